"""The drag of a trawl net."""

import numpy as np
from numpy.typing import ArrayLike

from shiplib._arrays import FloatArray
from shiplib.ranges import non_negative, one_of, positive, warn_outside
from shiplib.units import KNOT, TONNE_FORCE


def trawl_drag(twine_area: ArrayLike, speed: ArrayLike, net: str = "bottom") -> FloatArray:
    r"""Drag in N of a net alone, without doors, warps or catch, for 2 to 5 kn.

    ``twine_area`` is the twine's length times its diameter, in m². These are fits to tows at sea,
    as given in the package trawlkit: ``"bottom"`` by MacLennan (1981), ``"semi-pelagic"`` by
    Robertson (1981) and ``"pelagic"`` by Reid (1977). With :math:`V` in knots, the first is

    .. math:: R = A_t \, \frac{61.2 + 46.6 \, V^2}{1 + 0.0641 \, V}

    >>> print(f"{trawl_drag(100, 3 * KNOT) / 1000:.2f} kN")
    40.31 kN
    """
    one_of("net", net, ("bottom", "semi-pelagic", "pelagic"))
    area, knots = positive("twine_area", twine_area), non_negative("speed", speed) / KNOT
    warn_outside("Trawl drag", speed_in_knots=(np.round(knots, 9), 2, 5))
    if net == "bottom":
        return area * (61.2 + 46.6 * knots**2) / (1 + 0.0641 * knots)
    slope, constant = (54.72, 115.2) if net == "pelagic" else (66.18, 41.5)
    return TONNE_FORCE * area * knots**2 / (slope * knots + constant)
