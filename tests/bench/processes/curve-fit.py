"""Times SciPy's curve_fit on the peak in FILE, from the start that follows it."""
import json
import sys
import time

import numpy as np
from scipy.optimize import curve_fit

x, y = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, unpack=True)
start = [float(value) for value in sys.argv[2:]]
began = time.perf_counter()
for _ in range(500):
    curve_fit(lambda x, h, m, w, b: h * np.exp(-((x - m) ** 2) / (2 * w**2)) + b, x, y, start)
print(json.dumps({"ms": (time.perf_counter() - began) * 1e3 / 500}))
