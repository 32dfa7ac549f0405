"""Alignment beside pycba, torsional modes beside opentorsion, and how the solve grows.

pip install --no-deps pycba==1.0.2 opentorsion==0.3.2
python -m tests.benchmarks.shafts
"""

import timeit

import numpy as np
import opentorsion
import pycba

from shiplib.shafting import Bearing, PointLoad, Segment, ShaftLine, torsional_frequencies
from shiplib.units import GRAVITY

INERTIAS, STIFFNESSES = [1200.0] * 6 + [3000.0, 16000.0], [400e6] * 5 + [500e6, 12e6]


def our_alignment():
    segments = [Segment(6.5, 0.36), Segment(8.5, 0.30)]
    bearings = [Bearing(x) for x in (0.9, 5.4, 10.5, 15.0)]
    return ShaftLine(segments, bearings, [PointLoad(0.0, 60e3)]).reactions()


def their_alignment():
    spans, diameters = [0.9, 4.5, 1.1, 4.0, 4.5], np.array([0.36] * 3 + [0.30] * 2)
    weights = 7850 * GRAVITY * np.pi * diameters**2 / 4
    loads = [[span, 1, weight] for span, weight in enumerate(weights, 1)] + [[1, 2, 60e3, 0]]
    held = [0, 0, -1, 0, -1, 0, 0, 0, -1, 0, -1, 0]
    beam = pycba.BeamAnalysis(spans, list(206e9 * np.pi * diameters**4 / 64), held, loads)
    beam.analyze(npts=4)  # as few points along each span as it takes
    return beam.beam_results.R


def our_modes():
    return torsional_frequencies(INERTIAS, STIFFNESSES)


def their_modes():
    shafts = [opentorsion.Shaft(n, n + 1, k=k, I=0) for n, k in enumerate(STIFFNESSES)]
    disks = [opentorsion.Disk(n, I=inertia) for n, inertia in enumerate(INERTIAS)]
    squares, _ = opentorsion.Assembly(shafts, disk_elements=disks).undamped_modal_analysis()
    return np.sqrt(np.sort(squares.real)[1:]) / (2 * np.pi)


def long_line(elements):
    segments = [Segment(0.5, 0.3 + 0.01 * (n % 3)) for n in range(elements)]
    bearings = [
        Bearing(x, stiffness=2e9) for x in np.linspace(0, elements / 2, elements // 10 + 1).tolist()
    ]
    return ShaftLine(segments, bearings).reactions()


def microseconds(action):
    return 1e6 * min(timeit.repeat(action, number=20, repeat=15)) / 20


if __name__ == "__main__":
    for name, ours, theirs in (
        ("Alignment", our_alignment, their_alignment),
        ("Torsional modes", our_modes, their_modes),
    ):
        np.testing.assert_allclose(ours(), theirs(), rtol=1e-8)
        quick, peer = microseconds(ours), microseconds(theirs)
        print(f"{name}: {quick:.0f} µs, against {peer:.0f} µs ({peer / quick:.1f} times as fast)")
    times = [microseconds(lambda n=n: long_line(n)) for n in (50, 500, 5000)]
    print("50, 500 and 5000 elements:", ", ".join(f"{each:.0f} µs" for each in times))
