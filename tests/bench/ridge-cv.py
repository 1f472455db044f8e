"""Times scikit-learn's RidgeCV on 100,000 rows by 20 columns, with 100 values of λ."""
import json
import timeit

import numpy as np
from sklearn.linear_model import RidgeCV

random = np.random.default_rng(1)
X = random.random((100_000, 20))
y = X.sum(axis=1) + random.random(100_000)
model = RidgeCV(np.logspace(0, 7, 100))
print(json.dumps({"ms": 1e3 * float(np.median(timeit.repeat(lambda: model.fit(X, y), number=1, repeat=5)))}))
