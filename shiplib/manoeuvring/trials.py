"""The standard trials: the turning circle and the zig-zag."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from shiplib._arrays import FloatArray
from shiplib.manoeuvring.coefficients import as_model
from shiplib.manoeuvring.model import MmgModel
from shiplib.manoeuvring.simulation import CALM, STEP, Conditions, Run, Track, checked_helm
from shiplib.ranges import positive
from shiplib.ship import Ship

_PATIENCE = 300  # ship lengths to wait for a change of heading
_TIME, _YAW_RATE, _HEADING, _HELM = 0, 3, 6, 7  # places in a row of a `Run`


@dataclass(frozen=True)
class Turn:
    """A turning circle. Distances are of midships over the ground, from the order, and positive."""

    advance: FloatArray  #: Along her first course, when the heading has changed by 90°, m.
    transfer: FloatArray  #: Across it at that moment, m.
    tactical_diameter: FloatArray  #: Across it, when the heading has changed by 180°, m.
    track: Track  #: The whole run.

    @property
    def estimated(self) -> tuple[str, ...]:
        """What in the model is not from tests."""
        return self.track.estimated


def turning_circle(
    ship: Ship | MmgModel,
    helm: ArrayLike,
    *,
    speed: float | None = None,
    conditions: Conditions = CALM,
    duration: float | None = None,
    step: float = STEP,
) -> Turn:
    """Put the ``helm`` over and hold it, for a turn and a half or for ``duration`` seconds.

    An array of helm angles is run as one sweep, far quicker than one by one. The other keywords
    are those of `simulate`.

    >>> from shiplib import load_ship
    >>> turn = turning_circle(load_ship("kvlcc2-l7"), np.radians(35))
    >>> print(f"{turn.advance / 7:.2f} lengths")
    3.28 lengths
    """
    angles = checked_helm(helm)
    if np.any(angles == 0):
        raise ValueError("a turning circle needs some helm")
    order: Any = angles if angles.ndim else float(angles)
    run = Run(as_model(ship, speed), conditions, step, angles.shape)
    moving, side = abs(order) / run.model.rudder_rate, np.sign(order)
    run.leg(moving, order)
    if duration is not None:
        if positive("duration", duration) < np.max(moving):
            raise ValueError(f"in {duration:g} s the rudder is not yet over")
        run.leg(duration - moving)
    else:
        length_time = run.model.length / run.model.speed
        for _ in range(_PATIENCE // 2):
            if np.all(side * run.rows[-1][_HEADING] >= 3 * np.pi):
                break
            run.leg(2 * length_time)
    track = run.track()
    if np.any((side * track.heading).max(axis=0) < np.pi):
        cause = "the duration is too short" if duration else "the helm is too small for the weather"
        raise ValueError(f"her heading did not change by 180°: {cause}")
    advance, transfer = _position_at(run, track, side * np.pi / 2)
    return Turn(abs(advance), abs(transfer), abs(_position_at(run, track, side * np.pi)[1]), track)


def _position_at(run: Run, track: Track, heading: Any) -> tuple[Any, Any]:
    """x and y when she first reaches a heading, by cubic interpolation within the step."""
    after = np.expand_dims(np.argmax(np.sign(heading) * (track.heading - heading) >= 0, axis=0), 0)
    columns = (track.surge, track.sway, track.yaw_rate, track.x, track.y, track.heading)
    ends = []
    for index in (after - 1, after):
        u, v, r, x, y, psi = (np.take_along_axis(each, index, 0)[0] for each in columns)
        dx, dy = run.rates(u, v, r, psi, 0.0, 1.0)[3:]
        ends.append((psi, np.array([x, y]), np.array([dx, dy]) / r))
    (psi0, at0, slope0), (psi1, at1, slope1) = ends
    span = psi1 - psi0
    s = (heading - psi0) / span
    bend = (1 - s) * (span * slope0 - (at1 - at0)) - s * (span * slope1 - (at1 - at0))
    x, y = at0 + s * (at1 - at0) + s * (1 - s) * bend
    return x, y


@dataclass(frozen=True)
class Zigzag:
    """A zig-zag trial."""

    overshoots: tuple[float, float]  #: First and second, in radians, positive.
    initial_run: float  #: Distance run through the water before the first reversal, m.
    track: Track  #: The whole run.

    @property
    def estimated(self) -> tuple[str, ...]:
        """What in the model is not from tests."""
        return self.track.estimated


def zigzag(
    ship: Ship | MmgModel,
    helm: float,
    *,
    speed: float | None = None,
    conditions: Conditions = CALM,
    step: float = STEP,
) -> Zigzag:
    """Put the ``helm`` over, and reverse it each time that her heading has changed by as much.

    A positive helm starts to starboard. The keywords are those of `simulate`.

    >>> from shiplib import load_ship
    >>> first, second = zigzag(load_ship("kvlcc2-l7"), np.radians(10)).overshoots
    >>> print(f"{np.degrees(first):.1f}°, {np.degrees(second):.1f}°")
    5.6°, 15.9°
    """
    if np.ndim(helm) or (helm := float(checked_helm(helm))) == 0:
        raise ValueError("a zig-zag needs one helm angle, other than zero")
    run = Run(as_model(ship, speed), conditions, step)
    _steer_until(run, helm, _HEADING, helm)
    first = run.track()
    initial_run = float(np.trapezoid(np.hypot(first.surge, first.sway), first.time))
    overshoots = []
    for order in (-helm, helm):
        _steer_until(run, order, _YAW_RATE, 0.0)
        overshoots.append(abs(run.rows[-1][_HEADING]) - abs(helm))
        _steer_until(run, order, _HEADING, order)
    return Zigzag((overshoots[0], overshoots[1]), initial_run, run.track())


def _steer_until(run: Run, order: float, column: int, target: float) -> None:
    """Steer for `order` until the yaw rate or the heading comes round to `target`."""
    rate, side = run.model.rudder_rate, math.copysign(1, order)

    def advance(seconds: float) -> float:
        angle = run.rows[-1][_HELM]
        run.leg(seconds, angle + side * min(rate * seconds, abs(order - angle)))
        return float(side * (run.rows[-1][column] - target))

    def trial(seconds: float) -> float:
        excess = advance(seconds)
        run.rows.pop()
        return excess

    deadline = run.rows[-1][_TIME] + _PATIENCE * run.model.length / run.model.speed
    while side * (run.rows[-1][column] - target) < 0:
        if run.rows[-1][_TIME] > deadline:
            raise ValueError("she does not answer this much helm, so the zig-zag has no end")
        to_go = abs(order - run.rows[-1][_HELM]) / rate
        seconds = to_go if 1e-9 * run.step < to_go < run.step else run.step
        if advance(seconds) >= 0:
            run.rows.pop()
            advance(brentq(trial, 0, seconds))
            return
