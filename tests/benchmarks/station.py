"""A capability plot of 72 headings, beside a plain search with linprog.

python -m tests.benchmarks.station
"""

import time

import numpy as np

from shiplib.propulsion import station_keeping
from tests.benchmarks.propellers import milliseconds
from tests.propulsion.test_station import SHIPS
from tests.support import station_search

ANGLES = np.radians(np.arange(0, 360, 5))

if __name__ == "__main__":
    for name in ("two tunnels", "azimuth", "twin screws"):
        ship, start = SHIPS[name], time.perf_counter()
        searched = [station_search.beaufort(ship, angle) for angle in ANGLES]
        plain = 1000 * (time.perf_counter() - start)
        np.testing.assert_array_equal(station_keeping(ship, ANGLES).beaufort, searched)
        quick = milliseconds(lambda ship=ship: station_keeping(ship, ANGLES))
        print(f"{name}: {quick:.1f} ms, against {plain:.0f} ms ({quick / plain:.4f})")
