"""Writes features.json from pandas, scikit-learn and SciPy. Run it from the project's root, after `npm ci`."""

import json
import re

import numpy as np
import pandas as pd
from scipy.stats import chi2_contingency
from sklearn.decomposition import PCA
from sklearn.feature_extraction.text import HashingVectorizer, TfidfTransformer
from sklearn.feature_selection import f_regression
from sklearn.preprocessing import MinMaxScaler, StandardScaler

TRAINING = 30


def listed(values):
    return [None if pd.isna(value) else float(f"{value:.11g}") for value in values]


bars = pd.read_csv("static/samples/aapl.csv", parse_dates=["Date"]).iloc[140:180].reset_index(drop=True)
close = bars.Close
window = close.rolling(7)
features = {
    "Close, mean of 7": window.mean(),
    "Close, variance of 7": window.var(),
    "Close, deviation of 7": window.std(),
    "Close, z-score of 7": (close - window.mean()) / window.std(),
    "Close, minimum of 7": window.min(),
    "Close, maximum of 7": window.max(),
    "Close change, sum of signs of 7": np.sign(close.diff()).rolling(7).sum(),
    "Close % change, deviation of 7": (100 * close.pct_change()).rolling(7).std(),
    "Close, lag 2": close.shift(2),
    "Close change": close.diff(),
    "Close second difference": close.diff().diff(),
    "Close % change, lag 1": 100 * close.pct_change().shift(1),
    "Close log ratio": np.log(close / close.shift()),
    "Close log": np.log(close),
    "Close sign of change": np.sign(close.diff()),
    "Open / Close": bars.Open / close,
    "Close × Volume": close * bars.Volume,
    "Is Friday": bars.Date.dt.day_name() == "Friday",
    "Is day 2 of the month": bars.Date.dt.day == 2,
    "Is week 1": bars.Date.dt.isocalendar().week == 1,
    "Is December": bars.Date.dt.month == 12,
    "Is quarter 1": bars.Date.dt.quarter == 1,
}

columns = bars[["Open", "High", "Low", "Volume"]]
training = columns[:TRAINING]
target = close.diff().shift(-1)[:TRAINING]
standard = StandardScaler().fit(training)
pca = PCA(2).fit(standard.transform(training))
signs = np.sign([weights[np.abs(weights).argmax()] for weights in pca.components_])
fitted = {
    "standard": standard.transform(columns).T,
    "min-max": MinMaxScaler().fit(training).transform(columns).T,
    "pca": (pca.transform(standard.transform(columns)) * signs).T,
}
scores = {
    "f-score": f_regression(training, target)[0],
    "chi-squared": [chi2_contingency(pd.crosstab(pd.qcut(training[name], 5), pd.qcut(target, 5)))[0] for name in training],
}

headlines = [
    "Markets rally as the strike ends",
    "Strike at the café spreads to Zürich, and markets slide",
    "Rain, rain and more rain for the harvest of 2024",
    "A record harvest lifts markets",
    "Unseen words arrive after the training rows",
]
with open("node_modules/stopword/src/stopwords_eng.js") as source:
    stop_words = re.findall(r"^  '(\w+)'", source.read(), re.MULTILINE)
counts = HashingVectorizer(n_features=8, alternate_sign=False, norm=None, stop_words=stop_words).transform(headlines)

with open("test/oracles/features.json", "w") as output:
    oracle = {
        "dates": list(bars.Date.dt.strftime("%Y-%m-%d")),
        "bars": {name: listed(bars[name]) for name in ["Close", *columns]},
        "training": TRAINING,
        "features": {name: listed(values) for name, values in features.items()},
        "fitted": {name: [listed(column) for column in matrix] for name, matrix in fitted.items()},
        "shares": listed(pca.explained_variance_ratio_),
        "scores": {name: dict(zip(columns, listed(values))) for name, values in scores.items()},
        "headlines": headlines,
        "tfIdf": [listed(column) for column in TfidfTransformer().fit(counts[:4]).transform(counts).toarray().T],
    }
    json.dump(oracle, output, separators=(",", ":"), ensure_ascii=False)
