"""Usage: scipy_search.py METHOD DIMENSION SEED. Searches [-5, 5]^D, with restarts, until its input is closed.

It writes each point to standard output and reads its value from standard input, as raw doubles.
"""

import itertools
import os
import struct
import sys

from scipy import optimize

method, dimension, seed = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
# The default relative tolerance would stop differential evolution early wherever the optimum is far from 0.
options = {"tol": 1e-12} if method == "differential_evolution" else {}


def remote(x):
    os.write(1, x.tobytes())
    answer = os.read(0, 8)
    if not answer:
        os._exit(0)
    return struct.unpack("d", answer)[0]


for restart in itertools.count(1000 * seed):
    getattr(optimize, method)(remote, [(-5, 5)] * dimension, seed=restart, **options)
