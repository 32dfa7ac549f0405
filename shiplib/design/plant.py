"""The fuel that a plant of several engines burns."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shiplib._arrays import FloatArray
from shiplib.ranges import non_negative, positive, warn_outside


@dataclass(frozen=True)
class PrimeMover:
    r"""A diesel or a gas turbine, whose fuel flow is a straight line in its power.

    .. math:: \dot m = b \, [f P_r + (1 - f) P]
    """

    power: float  #: Rated, W.
    consumption: float  #: b, at that power, kg/J. 200 g/kWh is ``0.2 / 3.6e6``.
    idling: float  #: f, the share of its full flow that it burns at no load.
    transmission: float = 1.0  #: What is left of its power after any generator and motor.

    def __post_init__(self) -> None:
        positive("power", self.power)
        grams = 3.6e9 * positive("consumption", self.consumption)
        warn_outside("Prime mover", consumption_in_grams_per_kWh=(grams, 140, 600))
        if non_negative("idling", self.idling) >= 1:
            raise ValueError(f"idling is a share below 1, not {self.idling}")
        if positive("transmission", self.transmission) > 1:
            raise ValueError(f"transmission is an efficiency, at most 1, not {self.transmission}")


def fuel_flow(modes: Sequence[Sequence[PrimeMover]], power: ArrayLike) -> FloatArray:
    """Fuel in kg/s for ``power`` in W, in the thriftiest of the plant's ``modes`` that can give it.

    A mode is a set of engines that can run together, each at the same share of its rating. So
    CODOG is ``[[diesel], [turbine]]``, and CODAG adds ``[diesel, turbine]``.
    """
    power = non_negative("power", power)
    if not modes or not all(modes):
        raise ValueError("a plant needs at least one mode, and each mode an engine")
    ratings = [sum(engine.power * engine.transmission for engine in mode) for mode in modes]
    if np.any(power > max(ratings) * (1 + 1e-12)):
        raise ValueError(
            f"the plant gives at most {max(ratings) / 1000:.0f} kW, not {power.max() / 1000:.0f} kW"
        )
    flows = []
    for mode, rating in zip(modes, ratings, strict=True):
        load = power / rating
        flow = sum(e.consumption * e.power * (e.idling + (1 - e.idling) * load) for e in mode)
        flows.append(np.where(load <= 1 + 1e-12, flow, np.inf))
    return np.min(flows, axis=0)
