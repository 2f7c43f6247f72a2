"""Times scikit-learn's forest and XGBoost on the problem that learners.bench.js sends as JSON on standard input."""
import json
import os
import sys
import time

import numpy as np
import sklearn
import xgboost
from sklearn.ensemble import RandomForestRegressor

problem = json.load(sys.stdin)
features, target = np.array(problem["columns"]).T.copy(), np.array(problem["target"])
split = problem["trainingRows"]


def make(kind, settings, threads):
    shared = dict(n_estimators=settings["trees"], max_depth=settings["depth"], n_jobs=threads, random_state=1)
    if kind == "forest":
        return RandomForestRegressor(
            min_samples_leaf=settings["leafSize"], max_features=settings["featureShare"], **shared
        )
    return xgboost.XGBRegressor(
        tree_method="hist",
        max_bin=settings["bins"],
        learning_rate=settings["learningRate"],
        min_child_weight=settings["leafSize"],
        base_score=target[:split].mean(),
        **shared,
    )


def measure(kind, settings):
    """The quickest of three fits on every core and one on a single core, which can win on a small problem."""
    times = []
    for threads in [1] + 3 * [os.cpu_count()]:
        model = make(kind, settings, threads)
        start = time.perf_counter()
        model.fit(features[:split], target[:split])
        times.append(1000 * (time.perf_counter() - start))
    rmse = np.sqrt(np.mean((model.predict(features[split:]) - target[split:]) ** 2))
    name = f"scikit-learn {sklearn.__version__}" if kind == "forest" else f"XGBoost {xgboost.__version__}"
    return {"name": name, "ms": min(times), "rmse": float(rmse)}


json.dump([measure(**race) for race in problem["races"]], sys.stdout)
