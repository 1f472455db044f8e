"""Writes each table's fitted and kept rows as CSV into FOLDER, and scores gradient boosting on them."""
import json
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn import datasets
from sklearn.ensemble import HistGradientBoostingRegressor

random = np.random.RandomState(1)


def table(X, y):
    return pd.DataFrame(X).add_prefix("x").assign(y=y)


def bundled(load, response):
    return load(as_frame=True).frame.rename(columns={response: "y"})


def costs(rows):
    age, bmi = random.randint(18, 65, rows), random.normal(30, 6, rows)
    smoker, region = random.rand(rows) < 0.2, random.choice(list("NESW"), rows)
    y = 3.5 * age**2 + smoker * (13_000 + 20_000 / (1 + np.exp(30 - bmi))) + random.gamma(0.5, 6_000, rows)
    return pd.DataFrame({"age": age, "bmi": bmi, "smoker": np.where(smoker, "yes", "no"), "region": region, "y": y})


def friedman1(rows, columns):
    return table(*datasets.make_friedman1(rows, columns, noise=1, random_state=random))


TABLES = {
    "diabetes": bundled(datasets.load_diabetes, "target"),
    "wine": bundled(datasets.load_wine, "flavanoids"),
    "iris": bundled(datasets.load_iris, "petal width (cm)"),
    "cell nuclei": bundled(datasets.load_breast_cancer, "mean concavity"),
    "penguins": pd.read_csv("public/data/penguins.csv").dropna().rename(columns={"Body Mass (g)": "y"}),
    "Friedman 1": friedman1(1_000, 10),
    "Friedman 2": table(*datasets.make_friedman2(1_000, noise=125, random_state=random)),
    "Friedman 3": table(*datasets.make_friedman3(1_000, noise=0.1, random_state=random)),
    "simulated costs": costs(1_400),
    "linear": table(*datasets.make_regression(600, 8, n_informative=5, noise=80, random_state=random)),
    "5,000 × 15": friedman1(6_667, 15),
    "20,000 × 15": friedman1(26_667, 15),
    "5,000 × 200": friedman1(6_667, 200),
}

for number, (name, rows) in enumerate(TABLES.items()):
    rows = rows.sample(frac=1, random_state=random)
    cut = len(rows) * 3 // 4
    files = [str(Path(sys.argv[1]) / f"{number}-{part}.csv") for part in ("fitted", "kept")]
    rows[:cut].to_csv(files[0], index=False)
    rows[cut:].to_csv(files[1], index=False)
    X, y = pd.get_dummies(rows.drop(columns="y")).to_numpy(float), rows["y"].to_numpy()
    start = time.perf_counter()
    model = HistGradientBoostingRegressor(random_state=0).fit(X[:cut], y[:cut])
    ms = 1e3 * (time.perf_counter() - start)
    print(json.dumps({"name": name, "files": files, "ms": ms, "r2": model.score(X[cut:], y[cut:])}))
