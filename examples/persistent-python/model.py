"""Fits a cooling law to the temperatures of a cup of tea. It starts once, and then scores a point for each line."""

import json
import math
import sys

# Whatever is slow to load belongs here. These readings are made up: minutes, and °C.
READINGS = [(0, 90.1), (5, 74.4), (10, 62.6), (15, 53.0), (20, 45.8), (30, 35.5), (45, 27.5), (60, 23.4)]
print(f"Loaded {len(READINGS)} readings")  # Output that is no answer is passed over.


def squared_error(start, room, minutes):
    return sum((room + (start - room) * math.exp(-t / minutes) - seen) ** 2 for t, seen in READINGS)


for line in sys.stdin:
    point = json.loads(line)
    print(squared_error(**point), flush=True)
