"""Writes tests/reference/scipy.json: SciPy's results from 100 seeded starts on each smooth problem.

Needs Debian's python3-scipy. Derivatives are taken by the complex step, and so owe nothing to ours.
"""
import json
import warnings
from pathlib import Path

import numpy as np
import scipy
from scipy.optimize import minimize

warnings.simplefilter("ignore")

# The chapter's ridge objective at λ = 1, from the data's moments: (n, means, covariance) by group.
GROUPS = [
    (5000, [63.70877360342507, 135.86009300746835], [7.269947493670128, 43.57640416460329, 361.854281404399]),
    (5000, [69.02634590621741, 187.0206206581932], [8.198843252520465, 48.87964899179646, 391.2940740160851]),
]


def ridge(a, b):
    sse = sum(n * (w - a - b * h) ** 2 + (n - 1) * (ww - 2 * b * hw + b * b * hh) for n, (h, w), (hh, hw, ww) in GROUPS)
    return sse + a * a + b * b


# Each has its function, its least value, and the box that the starts are drawn from.
PROBLEMS = {
    "ridge": (ridge, 1612442.197636, [(-500, 500), (-10, 10)]),
    "rosenbrock": (lambda x, y: (1 - x) ** 2 + 100 * (y - x * x) ** 2, 0, [(-2, 2), (-1, 3)]),
    "himmelblau": (lambda x, y: (x * x + y - 11) ** 2 + (x + y * y - 7) ** 2, 0, [(-5, 5), (-5, 5)]),
    "beale": (
        lambda x, y: (1.5 - x + x * y) ** 2 + (2.25 - x + x * y**2) ** 2 + (2.625 - x + x * y**3) ** 2,
        0,
        [(-4.5, 4.5), (-4.5, 4.5)],
    ),
}


def compare(function: callable, least: float, box: list) -> dict:
    def value(at):
        return function(*at)

    def gradient(at):
        return np.array([value(at + 1e-30j * unit).imag * 1e30 for unit in np.eye(2)])

    def hessian(at):
        return np.array([(gradient(at + 1e-5 * unit) - gradient(at - 1e-5 * unit)) / 2e-5 for unit in np.eye(2)])

    starts = np.random.default_rng(7).uniform(*np.transpose(box), size=(100, 2)).round(4)
    methods = {}
    for name, options in {
        "nelder-mead": dict(method="Nelder-Mead"),
        "newton-cg": dict(method="Newton-CG", jac=gradient),
        "newton-cg-hessian": dict(method="Newton-CG", jac=gradient, hess=hessian),
        "bfgs": dict(method="BFGS", jac=gradient),
        "l-bfgs": dict(method="L-BFGS-B", jac=gradient, options=dict(ftol=0)),
    }.items():
        results = [minimize(value, start, **options) for start in starts]
        methods[name] = {
            "converged": sum(bool(r.fun - least <= max(1e-6, 1e-9 * least)) for r in results),
            "medianEvaluations": float(np.median([r.nfev for r in results])),
        }
    return {"starts": starts.tolist(), "methods": methods}


reference = {"scipy": scipy.__version__, "problems": {name: compare(*problem) for name, problem in PROBLEMS.items()}}
(Path(__file__).parent.parent / "tests/reference/scipy.json").write_text(json.dumps(reference) + "\n")
