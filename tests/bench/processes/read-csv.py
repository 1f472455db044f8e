"""Times pandas and scikit-learn as they read the given CSV and fit its column y, in three rounds."""
import json
import sys
import timeit

import pandas as pd
from sklearn.linear_model import LinearRegression


def fit():
    table = pd.read_csv(sys.argv[1])
    y = table.pop("y")
    LinearRegression().fit(table, y)


print(json.dumps([1e3 * seconds for seconds in timeit.repeat(fit, number=1, repeat=3)]))
