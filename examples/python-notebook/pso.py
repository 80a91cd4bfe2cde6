"""Optimize a Python function through `pso ask` and `pso tell`. It needs only the standard library."""

import json
import os
import shlex
import subprocess

COMMAND = shlex.split(os.environ.get("PSO", "pso"))


def _run(*arguments, text=None):
    done = subprocess.run([*COMMAND, *map(str, arguments), "--json"], input=text, capture_output=True, encoding="utf-8")
    if done.returncode:
        raise RuntimeError(done.stderr.strip())
    return json.loads(done.stdout)


def ask(job, count=1):
    """Up to `count` new trials, each with an "id" and its point "x". There are none once the budget is spent."""
    return _run("ask", job, "--count", count)


def tell(job, trial, outcome):
    """`outcome` is a number, an exception, or a dict with "value" and any "constraints" and "info"."""
    if isinstance(outcome, Exception):
        outcome = {"error": repr(outcome)}
    elif not isinstance(outcome, dict):
        outcome = {"value": float(outcome)}
    return _run("tell", job, text=json.dumps({**trial, **outcome}, default=float))


def minimize(f, job, evaluations=float("inf")):
    """Calls f(x) until the job's budget or `evaluations` is spent, and returns the best result in the journal."""
    status = _run("tell", job, text="[]")
    while evaluations > 0 and (trials := ask(job)):
        try:
            outcome = f(trials[0]["x"])
        except Exception as error:
            outcome = error
        except KeyboardInterrupt:
            _run("tell", job, "--id", trials[0]["id"], "--give-up")
            raise
        status = tell(job, trials[0], outcome)
        evaluations -= 1
    return status.get("best")
