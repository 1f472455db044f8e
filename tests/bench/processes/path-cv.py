"""For each KIND ROWS FILE given, times LassoCV on our ten folds, or LogisticRegressionCV, on standardized terms."""
import json
import sys
import timeit
import warnings

import numpy as np
from sklearn.linear_model import LassoCV, LogisticRegressionCV
from sklearn.model_selection import PredefinedSplit
from sklearn.preprocessing import scale

warnings.simplefilter("ignore")
for kind, rows, file in zip(*[iter(sys.argv[1:])] * 3):
    columns = np.fromfile(file).reshape(-1, int(rows))
    folds, y, X = columns[0].astype(int), columns[1], scale(np.ascontiguousarray(columns[2:].T))
    model = LassoCV(cv=PredefinedSplit(folds)) if kind == "lasso" else LogisticRegressionCV()
    print(json.dumps({"ms": 1e3 * float(np.median(timeit.repeat(lambda: model.fit(X, y), number=1, repeat=3)))}))
