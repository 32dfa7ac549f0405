"""The criteria of IMO Resolution MSC.137(76), Standards for Ship Manoeuvrability."""

from dataclasses import dataclass

import numpy as np

from shiplib.manoeuvring.coefficients import ESTIMATED, as_model
from shiplib.manoeuvring.model import MmgModel
from shiplib.manoeuvring.stopping import crash_stop
from shiplib.manoeuvring.trials import turning_circle, zigzag
from shiplib.ship import Ship
from shiplib.units import DEG


@dataclass(frozen=True)
class Criterion:
    """One test, to whichever side is the worse."""

    name: str
    value: float  #: In m, or in radians for an overshoot.
    limit: float  #: The same.
    unit: str  #: ``"m"`` or ``"rad"``.

    @property
    def passed(self) -> bool:
        """Whether the value is within the limit."""
        return self.value <= self.limit


@dataclass(frozen=True)
class Assessment:
    """All the tests."""

    criteria: tuple[Criterion, ...]
    caution: str  #: What a reader of the verdict must be told.

    @property
    def passed(self) -> bool:
        """Whether every test is passed."""
        return all(each.passed for each in self.criteria)


def imo_assessment(
    ship: Ship | MmgModel, *, speed: float | None = None, stopping: bool = True
) -> Assessment:
    """Predict the IMO's trials in deep, calm water: for teaching, never for approval.

    The limits are meant for laden ships of 100 m and over, so scale a model up first. That on
    stopping is 15 lengths, which an administration may raise to 20 for a large ship. The stop
    assumes the slow reversal of a large diesel: leave it out with ``stopping=False``.
    """
    model = as_model(ship, speed)
    length, seconds = model.length, model.length / model.speed
    turns = [turning_circle(model, side * 35 * DEG) for side in (1, -1)]
    small, large = ([zigzag(model, side * helm * DEG) for side in (1, -1)] for helm in (10, 20))
    first, second = np.clip(5 + 0.5 * seconds, 10, 20), np.clip(17.5 + 0.75 * seconds, 25, 40)
    tests = [
        ("Advance", [t.advance for t in turns], 4.5 * length, "m"),
        ("Tactical diameter", [t.tactical_diameter for t in turns], 5 * length, "m"),
        ("Initial turning", [z.initial_run for z in small], 2.5 * length, "m"),
        ("10/10 first overshoot", [z.overshoots[0] for z in small], first * DEG, "rad"),
        ("10/10 second overshoot", [z.overshoots[1] for z in small], second * DEG, "rad"),
        ("20/20 first overshoot", [z.overshoots[0] for z in large], 25 * DEG, "rad"),
    ]
    caution = "Predicted overshoots fall short of measured ones."
    if ESTIMATED in model.estimated:
        caution = (
            "The coefficients are estimated from her particulars. Such estimates give overshoots "
            "far too small, so a pass errs on the unsafe side."
        )
    if stopping:
        tests.append(("Stopping", [crash_stop(model).track_reach], 15 * length, "m"))
        caution += " The stopping distance rests on an assumed engine."
    if length < 100:
        caution += " The limits are meant for ships of 100 m and over."
    criteria = (
        Criterion(name, float(np.max(values)), float(limit), unit)  # type: ignore[call-overload]
        for name, values, limit, unit in tests
    )
    return Assessment(tuple(criteria), caution)
