"""Simulates an oven under a PID controller, and scores the controller. Usage: oven.py GAIN RESET_S RATE_S"""

import json
import sys
from collections import deque

ROOM, TARGET = 20.0, 180.0  # °C
FULL_POWER_RISE = 300.0  # °C above the room, once settled
ELEMENT_LAG, OVEN_LAG, SENSOR_DELAY = 40.0, 300.0, 15  # seconds
WARM_UP, DOOR_OPENS, DURATION = 300, 900, 1800  # seconds
MAX_OVERSHOOT = 2.0  # °C


def simulate(gain, reset, rate):
    """Yields the temperature for each second, from cold. Halfway, a door is left ajar."""
    element, oven, integral = 0.0, ROOM, 0.0
    readings = deque([ROOM] * (SENSOR_DELAY + 1), maxlen=SENSOR_DELAY + 1)
    for second in range(DURATION):
        error = TARGET - readings[1]
        demand = gain * (error + integral / reset - rate * (readings[1] - readings[0]))
        power = min(1.0, max(0.0, demand))
        if power == demand:  # The integral rests while the heater is at a limit.
            integral += error
        loss = 1.4 if second >= DOOR_OPENS else 1.0
        element += (power - element) / ELEMENT_LAG
        oven += (FULL_POWER_RISE * element - loss * (oven - ROOM)) / OVEN_LAG
        readings.append(oven)
        yield oven


if __name__ == "__main__":
    temperatures = list(simulate(*map(float, sys.argv[1:])))
    mean_error = sum(abs(TARGET - t) for t in temperatures[WARM_UP:]) / (DURATION - WARM_UP)
    overshoot = max(temperatures) - TARGET
    # The last line of output is the score. A bare number will do when there are no constraints.
    print(json.dumps({"value": mean_error, "constraints": [overshoot - MAX_OVERSHOOT]}))
