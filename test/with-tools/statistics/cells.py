"""Reads [SciPy's name, arguments] as JSON, a line at a time. For each, prints some edges, out to the
far tails, and the chance of lying at or below each edge."""
import json
import sys

import numpy as np
from scipy import stats

TAIL = np.array([1e-5, 1e-4, 1e-3, 0.003, 0.01, 0.03, *np.arange(0.05, 0.51, 0.025)])


def edges_of(name, law):
    if name in ("poisson", "binom", "bernoulli", "nbinom", "randint"):
        return np.floor(law.mean() + law.std() * np.arange(-6, 9, 0.125))
    edges = [*law.ppf(TAIL), *law.isf(TAIL)]
    if name in ("gamma", "beta"):
        # Tiny shapes put most of their weight where doubles run out.
        edges = [x for x in [*edges, 1e-300, 1e-100, 1e-20, 1e-3] if x >= 1e-300]
    if name == "beta":
        edges = [x for x in [*edges, 1 - 1e-9] if x <= 1 - 1e-9]
    return edges


def cells(name, arguments):
    law = getattr(stats, name)(*arguments)
    edges = np.unique(edges_of(name, law))
    return {"edges": edges.tolist(), "cdf": law.cdf(edges).tolist()}


for line in sys.stdin:
    print(json.dumps(cells(*json.loads(line))), flush=True)
