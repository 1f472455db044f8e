"""Times scikit-learn's SVD ridge, and its RidgeCV, on a table's standardized powers up to the 12th."""
import json
import sys
import timeit

import numpy as np
from sklearn.linear_model import Ridge, RidgeCV
from sklearn.preprocessing import scale

table = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
X, y = scale(np.hstack([column[:, None] ** np.arange(1, 13) for column in table.T[:-1]])), table[:, -1]
for model in [Ridge(1, solver="svd"), RidgeCV(np.logspace(-3, 7, 100))]:
    ms = 1e3 * float(np.median(timeit.repeat(lambda: model.fit(X, y), number=1, repeat=3)))
    print(json.dumps({"ms": ms, "sse": float(np.sum((model.predict(X) - y) ** 2))}))
