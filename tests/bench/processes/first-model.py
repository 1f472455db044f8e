"""For each TRAIN TEST RESPONSE given, predicts TEST with a one-hot, imputed, scaled RidgeCV."""
import json
import sys

import numpy as np
import pandas as pd
from sklearn.compose import make_column_transformer
from sklearn.impute import SimpleImputer
from sklearn.linear_model import RidgeCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import OneHotEncoder, StandardScaler

for train, test, response in zip(*[iter(sys.argv[1:])] * 3):
    X, new = (pd.read_csv(file).drop(columns="id", errors="ignore") for file in (train, test))
    y = X.pop(response)
    numbers = list(X.select_dtypes("number"))
    texts = [name for name in X if name not in numbers]
    for table in (X, new):
        table[texts] = table[texts].fillna("missing")
    columns = make_column_transformer(
        (make_pipeline(SimpleImputer(strategy="median", add_indicator=True), StandardScaler()), numbers),
        (OneHotEncoder(handle_unknown="ignore"), texts),
        sparse_threshold=0,
    )
    model = make_pipeline(columns, RidgeCV(np.logspace(-3, 5, 50))).fit(X, y)
    print(json.dumps(model.predict(new[list(X)]).tolist()))
