"""Writes tests/reference/sklearn-lasso.json: scikit-learn's lasso on small awkward tables.

Needs Debian's python3-sklearn.
"""
import json
from pathlib import Path

import numpy as np
import sklearn
from sklearn.linear_model import Lasso

LAMBDAS = [0.3, 3, 30]
random = np.random.default_rng(1)


def table(rows, columns):
    X = random.normal(size=(rows, columns)) * random.uniform(0.5, 3, columns) + 2
    return X, X[:, :3] @ [2, -1, 0.5] + random.normal(size=rows)


X, y = table(30, 5)
tables = {
    "plain": (X, y),
    "nearly collinear": (np.c_[X, X[:, 0] + 0.01 * random.normal(size=30)], y),
    "constant": (np.c_[np.full(30, 4.0), X], y),
    "repeated": (np.c_[X, X[:, 0]], y),
    "wide": table(8, 20),
}

cases = []
for name, (X, y) in tables.items():
    X, y = X.round(4), y.round(4)
    fits = {}
    for standardize in (False, True):
        scale = np.where(X.std(axis=0) > 0, X.std(axis=0), 1) if standardize else 1
        models = [Lasso(lam / (2 * len(y)), tol=1e-14, max_iter=10**7).fit(X / scale, y) for lam in LAMBDAS]
        fits["standardized" if standardize else "raw"] = [[m.intercept_, *(m.coef_ / scale)] for m in models]
    cases.append({"name": name, "columns": X.T.tolist(), "y": y.tolist(), **fits})

reference = {"sklearn": sklearn.__version__, "lambdas": LAMBDAS, "cases": cases}
(Path(__file__).parent.parent / "tests/reference/sklearn-lasso.json").write_text(json.dumps(reference) + "\n")
