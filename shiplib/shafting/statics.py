"""A shaft as a continuous beam, by the equation of three moments.

The unknowns are one moment at each inner bearing. Steps in diameter and loads enter only through
exact integrals, so there is no mesh, and a very short stretch does no harm.
"""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from scipy.interpolate import PPoly
from scipy.linalg.lapack import dpbsv

from shiplib._arrays import FloatArray
from shiplib.shafting.parts import Bearing, PointLoad, Segment
from shiplib.units import GRAVITY


class Stretch(NamedTuple):
    """A length with no step, bearing or load in it, and what the loads alone do at its aft end."""

    start: float
    length: float
    rigidity: float
    weight: float  # per metre
    shear: float
    moment: float


class Beam:
    """``bearings`` are in order from aft. Sagging moments are positive."""

    def __init__(
        self, segments: Sequence[Segment], bearings: Sequence[Bearing], loads: Sequence[PointLoad]
    ) -> None:
        self.places = [bearing.x for bearing in bearings]
        self.give = [1 / bearing.stiffness for bearing in bearings]
        self.stretches, self.weight, end, moment = _walk(segments, self.places, loads)
        # The reactions' moment is linear between bearings, and beyond the last cancels the loads'.
        self.last_moment = -moment - self.weight * (end - self.places[-1])
        self.inverse_spans = [0.0, *(1 / (b - a) for a, b in pairwise(self.places)), 0.0]
        self._integrate()

    def _integrate(self) -> None:
        """The kink at each bearing from the loads, and from unit moments at it and the next."""
        places, count = self.places, len(self.places)
        self.own, self.next, self.kinks = [0.0] * count, [0.0] * count, [0.0] * count
        span = 0
        for start, length, rigidity, weight, shear, moment in self.stretches:
            if not places[0] <= start < places[-1]:
                continue
            while start >= places[span + 1]:
                span += 1
            # Simpson's rule is exact here: a moment is at most quadratic, and a share is linear.
            step, inverse = length / (6 * rigidity), self.inverse_spans[span + 1]
            for along, part in ((0.0, step), (length / 2, 4 * step), (length, step)):
                forward = (start + along - places[span]) * inverse
                aft, bending = 1 - forward, part * (moment + along * (shear - weight * along / 2))
                self.own[span] += part * aft * aft
                self.own[span + 1] += part * forward * forward
                self.next[span] += part * aft * forward
                self.kinks[span] += bending * aft
                self.kinks[span + 1] += bending * forward

    def _bends(self, values: Sequence[float]) -> list[float]:
        """The change of slope at each bearing, of a line through these values."""
        rises = zip(pairwise(values), self.inverse_spans[1:], strict=False)
        slopes = [0.0, *((b - a) * inverse for (a, b), inverse in rises), 0.0]
        return [b - a for a, b in pairwise(slopes)]

    def reactions(self, offsets: Sequence[float], *, loaded: bool = True) -> list[float]:
        count, inverse, give = len(self.places), self.inverse_spans, self.give
        moments = [0.0] * (count - 1) + [self.last_moment * loaded]

        def from_moments() -> list[float]:
            forces = self._bends(moments)
            forces[-1] += self.weight * loaded
            return forces

        if count == 2:
            return from_moments()
        sunk = zip(offsets, give, from_moments(), strict=True)
        kinks = self._bends([offset - soft * force for offset, soft, force in sunk])
        inner = range(1, count - 1)
        right = [kinks[i] - self.kinks[i] * loaded for i in inner]
        right[-1] -= self.next[-2] * moments[-1]
        both = [a + b for a, b in pairwise(inverse)]
        bands = [
            (
                self.own[i]
                + give[i - 1] * inverse[i] ** 2
                + give[i] * both[i] ** 2
                + give[i + 1] * inverse[i + 1] ** 2,
                self.next[i] - inverse[i + 1] * (give[i] * both[i] + give[i + 1] * both[i + 1]),
                give[i + 1] * inverse[i + 1] * inverse[i + 2],
            )
            for i in inner
        ]
        _, solved, failed = dpbsv(np.array(bands).T, right, lower=1)
        if failed:
            raise ValueError("the bearings are too soft for the shaft: give stiffness in N/m")
        moments[1:-1] = solved.tolist()
        return from_moments()

    def curves(self, offsets: Sequence[float]) -> tuple[PPoly, PPoly]:
        """Deflection and moment along the shaft."""
        places, forces = np.array(self.places), np.array(self.reactions(offsets))
        start, length, rigidity, weight, shear, moment = np.array(self.stretches).T
        passed = np.searchsorted(places, start, side="right")
        lift, turn = (np.r_[0, np.cumsum(each)][passed] for each in (forces, forces * places))
        terms = np.array([-weight / 2, shear + lift, moment + lift * start - turn])
        breaks = np.r_[start, start[-1] + length[-1]]
        deflection = PPoly(terms / rigidity, breaks).antiderivative(2)
        ends: FloatArray = places[[0, -1]]
        missing = (np.array(offsets) - np.array(self.give) * forces)[[0, -1]] - deflection(ends)
        tilt = (missing[1] - missing[0]) / (ends[1] - ends[0])
        deflection.c[-2] += tilt
        deflection.c[-1] += missing[0] + tilt * (start - ends[0])
        return deflection, PPoly(terms, breaks)


def _walk(
    segments: Sequence[Segment], places: Sequence[float], loads: Sequence[PointLoad]
) -> tuple[list[Stretch], float, float, float]:
    """From aft to forward: the stretches, then the whole load, the length and the end's moment."""
    ends = list(accumulate(segment.length for segment in segments))
    stops = [(x, 0.0, 0.0) for x in (*ends, *places)]
    stops += [(load.x, load.force, load.moment) for load in loads]
    stretches, index, here, shear, moment = [], 0, 0.0, 0.0, 0.0
    for x, force, couple in sorted(stops):
        if x > here:
            while ends[index] <= here and index < len(ends) - 1:
                index += 1
            segment, length = segments[index], x - here
            weight = segment.density * GRAVITY * segment.area
            rigidity = segment.youngs_modulus * segment.second_moment
            stretches.append(Stretch(here, length, rigidity, weight, shear, moment))
            moment += length * (shear - weight * length / 2)
            shear, here = shear - weight * length, x
        shear, moment = shear - force, moment - couple
    return stretches, -shear, here, moment
