"""The load of a current, by ROM 3.1-99."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shiplib._arrays import FloatArray
from shiplib.loads import rom
from shiplib.loads.load import Load
from shiplib.ranges import non_negative, positive, radians, warn_outside
from shiplib.ship import Ship
from shiplib.water import SEA_WATER, Water


@dataclass(frozen=True)
class CurrentLoad(Load):
    """The whole load of a current, and its two parts."""

    pressure: Load  #: From the difference in pressure across the hull.
    friction: Load  #: From water sliding along the plating. It has no moment.


def depth_factor(depth_ratio: ArrayLike, exponent: float = 3.0) -> FloatArray:
    r"""Transverse pressure coefficient, from water depth over draught.

    .. math:: C_Y = 1 + 6 \, (T / h)^k

    ROM 3.1-99 gives 1 in deep water and 7 with no water under the keel. The law between those
    ends, and its exponent :math:`k`, are the book's assumption.

    >>> print(depth_factor([1, 2, np.inf]))
    [7.   1.75 1.  ]
    """
    ratio = np.asarray(depth_ratio, dtype=float)
    if not np.all(ratio >= 1):
        raise ValueError(
            f"water depth over draught must be 1 or more, not {ratio.min():.3g}, or she is "
            "aground. Depth is measured from the surface, not from the keel"
        )
    return 1 + 6 * ratio ** -positive("exponent", exponent)


def current_load(
    ship: Ship,
    speed: ArrayLike,
    angle: ArrayLike,
    *,
    depth: ArrayLike = np.inf,
    depth_exponent: float = 3.0,
    friction_coefficient: float = 0.004,
    water: Water = SEA_WATER,
) -> CurrentLoad:
    r"""Load of a steady current, by ROM 3.1-99 as given in Avella Torrens (2024).

    Pressure gives a resultant at :math:`\phi` to the centreline:

    .. math:: R = q \, \frac{C_X A_F \cos^2\alpha + C_Y A_L \sin^2\alpha}{\cos(\phi - \alpha)}
    .. math:: \tan\phi = \frac{A_L}{A_F} \tan\alpha

    :math:`A_F` is beam × draught. :math:`A_L` is the hull's ``lateral_area`` if known, or else
    length between perpendiculars × draught. :math:`C_X` is 0.2 with a bulb and 0.6 without.
    :math:`C_Y` is `depth_factor`, for water ``depth`` metres from surface to bed.
    ``friction_coefficient`` runs from 0.001 for a new hull to 0.004 for one in service.

    >>> from shiplib import load_ship
    >>> from shiplib.units import DEG, KNOT, TONNE_FORCE
    >>> load = current_load(load_ship("tanker"), 1 * KNOT, 90 * DEG)
    >>> print(f"{load.y / TONNE_FORCE:.1f} t")
    -61.4 t
    """
    hull = ship.hull
    length, beam, draught = hull.length_perpendiculars, hull.beam, hull.draught
    transverse = depth_factor(np.asarray(depth, dtype=float) / draught, depth_exponent)
    speed, angle, transverse = np.broadcast_arrays(
        non_negative("speed", speed), radians("angle", angle), transverse
    )
    non_negative("friction_coefficient", friction_coefficient)
    warn_outside("ROM 3.1-99", friction_coefficient=(friction_coefficient, 0.001, 0.004))
    dynamic_pressure = 0.5 * water.density * speed**2
    cos, sin = np.cos(angle), np.sin(angle)

    frontal, lateral = beam * draught, hull.lateral_area or length * draught
    longitudinal = 0.2 if hull.has_bulb else 0.6
    drag = dynamic_pressure * (longitudinal * frontal * cos**2 + transverse * lateral * sin**2)
    resultant = rom.resultant_of_drag(drag, frontal, lateral, angle)
    pressure = rom.resolve(resultant, frontal, lateral, angle, rom.lever("current", angle, length))

    shear = friction_coefficient * dynamic_pressure
    friction = Load(
        x=-shear * (beam + 2 * draught) * length * cos * np.abs(cos),
        y=-shear * (length + 2 * draught) * beam * sin * np.abs(sin),
        n=0.0 * shear,
    )
    total = pressure + friction
    return CurrentLoad(total.x, total.y, total.n, pressure, friction)
