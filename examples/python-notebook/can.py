"""The can of 330 ml that needs the least metal."""

from math import pi

from pso import minimize


def can(x):
    area = 2 * pi * x["radius"] * (x["radius"] + x["height"])
    volume = pi * x["radius"] ** 2 * x["height"]
    return {"value": area, "constraints": {"volume": 330 - volume}}


best = minimize(can, "job.yaml")
print(f"Radius {best['x']['radius']:.2f} cm, height {best['x']['height']:.2f} cm, area {best['value']:.1f} cm²")
