"""Grid searches by statsmodels, one fit for each candidate. Run from the project's root: writes smoothing-grid.json."""
import itertools
import json
import warnings

import numpy as np
import pandas as pd
from statsmodels.tsa.holtwinters import ExponentialSmoothing

warnings.simplefilter("ignore")
GRID = [i / 10 for i in range(1, 10)]
PHIS = [0.8, 0.9, 0.98]
y = pd.read_csv("static/samples/aapl.csv")["Close"].to_numpy()[::10].round(2)


def scores(form, alpha, beta, phi):
    trend = {} if form == "ses" else {"trend": "add", "damped_trend": form == "damped", "initial_trend": 0}
    model = ExponentialSmoothing(y, initialization_method="known", initial_level=y[0], **trend)
    fitted = model.fit(smoothing_level=alpha, smoothing_trend=beta, damping_trend=phi, optimized=False)
    f = fitted.fittedvalues
    errors = np.abs(f - y)
    return {
        "smape": np.mean(200 * errors / (np.abs(f) + np.abs(y))),
        "rmse": np.sqrt(np.mean(errors**2)),
        "mae": np.mean(errors),
        "forecast": list(fitted.forecast(3)),
    }


cases = []
for form in ["ses", "holt", "damped"]:
    grid = itertools.product(GRID, [None] if form == "ses" else GRID, PHIS if form == "damped" else [None])
    results = [(params, scores(form, *params)) for params in grid]
    for metric in ["smape", "rmse", "mae"]:
        params, result = min(results, key=lambda pair: pair[1][metric])
        best = {name: value for name, value in zip(["alpha", "beta", "phi"], params) if value is not None}
        cases.append({"form": form, "metric": metric, "best": best, "score": result[metric], "forecast": result["forecast"]})

with open("test/oracles/smoothing-grid.json", "w") as file:
    json.dump({"values": list(y), "season": 1, "cases": cases}, file)
