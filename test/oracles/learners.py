"""Writes learners.json: scikit-learn's linear models, trees and folds on a small seeded problem."""
import json
from pathlib import Path

import numpy as np
from sklearn.ensemble import GradientBoostingRegressor
from sklearn.linear_model import ElasticNet, Lasso, LinearRegression, Ridge
from sklearn.model_selection import TimeSeriesSplit
from sklearn.preprocessing import StandardScaler
from sklearn.tree import DecisionTreeRegressor

ROWS = 120
random = np.random.default_rng(5)
# Whole numbers with fewer distinct values than bins, so that a histogram tree is an exact tree.
features = random.integers(0, 30, (ROWS, 5))
features[:, 4] += features[:, 0]
target = np.round(features @ [1, -0.5, 0, 0.2, 0.3] + 8 * (features[:, 2] > 20) + random.normal(0, 2, ROWS), 3)
# A copy, a sum of two others and a constant.
collinear = np.column_stack([features, features[:, 0], features[:, 1] + features[:, 2], np.full(ROWS, 7)])


def listed(values):
    return [float(f"{value:.10g}") for value in values]


def linear(model, settings, inputs):
    scaled = StandardScaler().fit_transform(inputs)
    model.fit(scaled, (target - target.mean()) / target.std())
    predictions = target.mean() + target.std() * model.predict(scaled[:5])
    return {
        "settings": settings,
        "collinear": inputs is collinear,
        "coefficients": listed(model.coef_),
        "predictions": listed(predictions),
    }


def trees(model, kind, settings):
    model.fit(features, target)
    return {
        "kind": kind,
        "settings": settings,
        "importance": listed(model.feature_importances_),
        "predictions": listed(model.predict(features)),
    }


exact = dict(tol=1e-14, max_iter=1_000_000)
net = {"penalty": "elastic-net", "strength": 0.1, "l1Share": 0.4}
values = {
    "columns": collinear.T.tolist(),
    "target": target.tolist(),
    "linear": [
        *(linear(LinearRegression(), {"penalty": "none"}, x) for x in (features, collinear)),
        # Ridge sums the squared errors, where the others take their mean.
        *(linear(Ridge(0.3 * ROWS), {"penalty": "ridge", "strength": 0.3}, x) for x in (features, collinear)),
        linear(Lasso(0.08, **exact), {"penalty": "lasso", "strength": 0.08}, features),
        *(linear(ElasticNet(0.1, l1_ratio=0.4, **exact), net, x) for x in (features, collinear)),
    ],
    "trees": [
        trees(DecisionTreeRegressor(max_depth=4, min_samples_leaf=6, random_state=0), "tree", {"depth": 4, "leafSize": 6}),
        trees(
            GradientBoostingRegressor(n_estimators=20, max_depth=2, min_samples_leaf=8, learning_rate=0.3, random_state=0),
            "boosting",
            {"trees": 20, "depth": 2, "leafSize": 8, "learningRate": 0.3, "subsample": 1},
        ),
    ],
    # 103 rows with a gap of 5: the last training row, then the first and last validation rows.
    "folds": [
        [int(train[-1]), int(test[0]), int(test[-1])] for train, test in TimeSeriesSplit(3, gap=5).split(range(103))
    ],
}
Path(__file__).with_suffix(".json").write_text(json.dumps(values, separators=(",", ":")) + "\n")
