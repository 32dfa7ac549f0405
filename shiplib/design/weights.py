"""Weights, their centres, and the stability that they leave."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shiplib._arrays import FloatArray
from shiplib.ranges import finite, positive
from shiplib.ship import Hull


@dataclass(frozen=True)
class Weight:
    """A mass and its centre of gravity. A negative mass is one taken off."""

    mass: float  #: kg.
    height: float  #: Above the keel, m.
    x: float = 0.0  #: Forward of any one datum, m.

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            finite(name, value)


def total_weight(weights: Iterable[Weight]) -> Weight:
    """Their sum, at their common centre.

    >>> total_weight([Weight(3000, 2, 10), Weight(1000, 6, 50)])
    Weight(mass=4000.0, height=3.0, x=20.0)
    """
    mass, height, x = np.reshape([(w.mass, w.height, w.x) for w in weights], (-1, 3)).T
    whole = float(positive("the total mass", mass.sum()))
    return Weight(whole, float(mass @ height / whole), float(mass @ x / whole))


def steel_mass(hull: Hull, numeral: ArrayLike, coefficient: float = 0.023) -> FloatArray:
    r"""Watson's estimate of a hull's mild steel in kg, as given in Pascual Carrillo.

    .. math:: m = K E^{1.36} \, [1 + 0.5 \, (C_B' - 0.7)]

    in tonnes. The ``numeral`` :math:`E`, in m², measures her plating. :math:`K` is 0.023 for a
    frigate, and :math:`C_B'` is her block coefficient carried up to 0.8 of her depth.
    """
    if hull.depth is None:
        raise ValueError("the steel mass needs depth_m under [hull]")
    block = hull.block_coefficient
    block += (1 - block) * (0.8 * hull.depth - hull.draught) / (3 * hull.draught)
    standard = positive("coefficient", coefficient) * positive("numeral", numeral) ** 1.36
    return 1000 * standard * (1 + 0.5 * (block - 0.7))


def metacentre_height(hull: Hull) -> float:
    r"""An estimate of KM, the transverse metacentre's height above the keel, in m.

    .. math:: KB = T \, \frac{C_W}{C_W + C_B}
    .. math:: BM = \frac{C_W^3}{2 (1 + C_W)(1 + 2 C_W)} \, \frac{L B^3}{\nabla}

    These are exact if the waterplane's area grows as a power of the draught, and its breadth
    falls off as a power of the distance from midships. A wide transom makes BM larger.
    """
    waterplane = hull.waterplane_coefficient
    if waterplane is None:
        raise ValueError("the metacentre needs waterplane_coefficient under [hull]")
    buoyancy = hull.draught * waterplane / (waterplane + hull.block_coefficient)
    inertia = waterplane**3 / (2 * (1 + waterplane) * (1 + 2 * waterplane))
    return buoyancy + inertia * hull.length_waterline * hull.beam**3 / hull.volume
