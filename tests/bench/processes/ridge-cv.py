"""Times scikit-learn's RidgeCV and LassoCV on the table, folds and 100 values of λ in the given file."""
import json
import sys
import timeit

import numpy as np
from sklearn.linear_model import LassoCV, RidgeCV
from sklearn.model_selection import PredefinedSplit

numbers = np.fromfile(sys.argv[1])
lambdas, columns = numbers[:100], numbers[100:].reshape(22, -1)
folds, X, y = columns[0].astype(int), np.ascontiguousarray(columns[1:-1].T), columns[-1]
for model in [RidgeCV(np.logspace(0, 7, 100)), LassoCV(alphas=lambdas / (2 * len(y)), cv=PredefinedSplit(folds))]:
    print(json.dumps({"ms": 1e3 * float(np.median(timeit.repeat(lambda: model.fit(X, y), number=1, repeat=5)))}))
