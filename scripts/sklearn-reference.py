"""Writes tests/reference/sklearn.json: scikit-learn's ridge fits of the shipped examples.

Needs Debian's python3-sklearn and python3-pandas.
"""
import json
from pathlib import Path

import numpy as np
import pandas as pd
import sklearn
from sklearn.linear_model import Ridge, RidgeCV

ROOT = Path(__file__).parent.parent
LAMBDAS = [0.01, 1, 100]
PENGUIN_PREDICTORS = ["Species", "Beak Length (mm)", "Beak Depth (mm)", "Flipper Length (mm)"]
EXAMPLES = [
    ("diabetes", "progression", None, 1),
    ("longley", "TOTEMP", None, 1),
    ("penguins", "Body Mass (g)", PENGUIN_PREDICTORS, 1),
    ("curve", "y", None, 12),
]

cases = []
for example, response, predictors, degree in EXAMPLES:
    table = pd.read_csv(ROOT / f"public/data/{example}.csv")
    predictors = predictors or [name for name in table if name != response]
    table = table[[response, *predictors]].dropna()
    terms = [
        pd.get_dummies(table[name], drop_first=True) if table[name].dtype == object else np.vander(table[name], degree + 1, True)[:, 1:]
        for name in predictors
    ]
    X, y = np.hstack(terms).astype(float), table[response].to_numpy(float)
    for standardize in (False, True):
        scale = X.std(axis=0) if standardize else 1
        fits = [Ridge(alpha, solver="svd").fit(X / scale, y) for alpha in LAMBDAS]
        errors = RidgeCV(LAMBDAS, store_cv_values=True, gcv_mode="svd").fit(X / scale, y).cv_values_
        cases.append({
            "example": example,
            "choice": {"response": response, "predictors": predictors, "degree": degree, "standardize": standardize},
            "coefficients": [[fit.intercept_, *(fit.coef_ / scale)] for fit in fits],
            "errors": errors.mean(axis=0).tolist(),
        })

reference = {"sklearn": sklearn.__version__, "lambdas": LAMBDAS, "cases": cases}
(ROOT / "tests/reference/sklearn.json").write_text(json.dumps(reference) + "\n")
