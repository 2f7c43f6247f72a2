"""The Holt grid of search.bench.js in NumPy, Numba and statsmodels. Reads {values, grid} and prints a list, as JSON."""

import json
import sys
import timeit
import warnings

import numba
import numpy as np
from statsmodels.tsa.holtwinters import Holt

problem = json.load(sys.stdin)
y, grid = np.array(problem["values"]), np.array(problem["grid"])
alphas, betas = (axis.ravel() for axis in np.meshgrid(grid, grid, indexing="ij"))
STATSMODELS_PAIRS = 20


def with_numpy():
    level, trend, total = np.full(len(alphas), y[0]), np.zeros(len(alphas)), np.zeros(len(alphas))
    gains = alphas * betas
    for actual in y:
        level += trend
        error = actual - level
        total += np.abs(error) / (abs(actual) + np.abs(level))
        level += alphas * error
        trend += gains * error
    return 200 * total.min() / len(y)


@numba.njit(parallel=True, fastmath=True)
def numba_totals(y, alphas, betas):
    totals = np.empty(len(alphas))
    for i in numba.prange(len(alphas)):
        alpha, gain = alphas[i], alphas[i] * betas[i]
        level, trend, total = y[0], 0.0, 0.0
        for actual in y:
            forecast = level + trend
            error = actual - forecast
            total += abs(error) / (abs(actual) + abs(forecast))
            level = forecast + alpha * error
            trend += gain * error
        totals[i] = total
    return totals


def with_numba():
    return 200 * numba_totals(y, alphas, betas).min() / len(y)


def with_statsmodels():
    model = Holt(y, initialization_method="known", initial_level=y[0], initial_trend=0)
    for alpha, beta in zip(alphas[-STATSMODELS_PAIRS:], betas[-STATSMODELS_PAIRS:]):
        forecasts = model.fit(smoothing_level=alpha, smoothing_trend=beta, optimized=False).fittedvalues
        np.mean(200 * np.abs(y - forecasts) / (np.abs(y) + np.abs(forecasts)))


def timed(name, search, scale=1):
    score = search()
    return {"name": name, "ms": 1000 * scale * min(timeit.repeat(search, number=1, repeat=3)), "score": score}


warnings.simplefilter("ignore")
results = [
    timed("NumPy, all pairs at once", with_numpy),
    timed(f"Numba, {numba.get_num_threads()} threads", with_numba),
    timed(f"statsmodels, scaled up from {STATSMODELS_PAIRS} pairs", with_statsmodels, len(alphas) / STATSMODELS_PAIRS),
]
json.dump(results, sys.stdout)
