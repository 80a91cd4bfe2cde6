"""Reads regression runs as JSON, and prints how many evaluations scipy's least_squares needs for each, or null."""
import json
import sys
import warnings

import numpy as np
from scipy.optimize import least_squares

FUNCTIONS = {"exp": np.exp, "log": np.log, "sin": np.sin, "cos": np.cos, "atan": np.arctan, "pi": np.pi}


class Stop(Exception):
    pass


def evaluations_to_solve(row, target, budget, seed, from_start):
    model = compile(row["model"].replace("^", "**"), row["name"], "eval")
    x, y = np.array(row["x"], float), np.array(row["y"], float)
    lower, upper = np.array(row["bounds"], float).T
    random = np.random.default_rng(seed)
    count, solved_at = 0, None

    def residuals(parameters):
        nonlocal count, solved_at
        count += 1
        names = {f"b{i + 1}": value for i, value in enumerate(parameters)}
        misses = eval(model, {"__builtins__": {}, "x": x, **FUNCTIONS, **names}) - y
        if misses @ misses <= target:
            solved_at = count
        if solved_at or count >= budget:
            raise Stop
        return misses

    # Its default tolerances would end a run short of the target.
    options = {"ftol": 1e-15, "xtol": 1e-15, "gtol": 1e-15}
    try:
        while True:
            try:
                if from_start:
                    least_squares(residuals, row["start"], max_nfev=budget, **options)
                    return None
                least_squares(residuals, random.uniform(lower, upper), bounds=(lower, upper), **options)
            except (ValueError, np.linalg.LinAlgError):
                # The model is not finite at this start.
                if from_start:
                    return None
    except Stop:
        return solved_at


warnings.simplefilter("ignore")
print(json.dumps([evaluations_to_solve(**run) for run in json.load(sys.stdin)]))
