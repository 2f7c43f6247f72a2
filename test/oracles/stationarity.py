"""Makes stationarity.json from the samples, with statsmodels."""
import json
import warnings
from pathlib import Path

import pandas
from statsmodels.tsa.seasonal import seasonal_decompose
from statsmodels.tsa.stattools import acf, adfuller, kpss, pacf

warnings.simplefilter("ignore")
here = Path(__file__).parent
cases = []
for file, column, rows, season in [
    ("sp500-2000.csv", "close", 5105, 5),
    ("seattle-weather.csv", "temp_max", 1461, 7),
    ("seattle-weather.csv", "wind", 30, 7),
    ("us-employment.csv", "nonfarm_change", 120, 12),
]:
    table = pandas.read_csv(here.parent.parent / "static" / "samples" / file).head(rows)
    values = table[column].to_numpy(float)
    parts = seasonal_decompose(values, period=season)
    other = table.columns[1]
    cases.append({
        "file": file, "column": column, "to": table.iloc[-1, 0], "season": season,
        "adf": list(adfuller(values)[:3]), "kpss": list(kpss(values)[:3]),
        "acf": acf(values, nlags=12)[12], "pacf": pacf(values, nlags=12, method="ldb")[12],
        "correlation": [other, table[other].corr(table[column])],
        "partsAtRow20": [parts.trend[20], parts.seasonal[20], parts.resid[20]],
    })
(here / "stationarity.json").write_text(json.dumps(cases))
