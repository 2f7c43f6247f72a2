"""Damped trend, Theta and the choice of an AR order, by statsmodels, on the series in classical.json.

Run from the project's root after classical.R: writes classical-statsmodels.json.
"""
import json

import numpy as np
from statsmodels.tsa.ar_model import AutoReg, ar_select_order
from statsmodels.tsa.forecasting.theta import ThetaModel
from statsmodels.tsa.holtwinters import Holt

y = np.array(json.load(open("test/oracles/classical.json"))["values"], dtype=float)
damped = Holt(y, damped_trend=True, initialization_method="known", initial_level=y[0], initial_trend=0).fit(
    smoothing_level=0.6, smoothing_trend=0.2, damping_trend=0.9, optimized=False
)
noisy = np.round(y + np.random.default_rng(1).normal(0, 300, len(y)))
theta = ThetaModel(noisy, period=12).fit()
order = int(max(ar_select_order(y, maxlag=20, ic="bic").ar_lags))

result = {
    "damped": {"rmse": np.sqrt(damped.sse / len(y)), "forecast": damped.forecast(14).tolist()},
    "theta": {"values": noisy.tolist(), "alpha": theta.params["alpha"], "forecast": theta.forecast(14).tolist()},
    "ar": {"order": order, "weights": AutoReg(y, order).fit().params.tolist()},
}
json.dump(result, open("test/oracles/classical-statsmodels.json", "w"), separators=(",", ":"))
