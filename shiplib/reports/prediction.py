"""From a ship's file to her resistance, power and speed."""

import warnings
from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from shiplib import propulsion
from shiplib._arrays import FloatArray
from shiplib.propulsion import BSeries, Drive, EngineLimits, HullFactors, KaSeries, OperatingPoint
from shiplib.ranges import RangeWarning, warn
from shiplib.resistance import holtrop, ittc57, van_oortmerssen
from shiplib.resistance.form import Form
from shiplib.ship import Engine, Powering, Propeller, Ship
from shiplib.ship.files import lacking
from shiplib.similarity import reynolds_number
from shiplib.water import SEA_WATER

PROPELLER = tuple(f"propeller.{n}" for n in ("diameter", "blades", "area_ratio", "pitch_ratio"))
ENGINE = ("engine.power", "engine.speed")
_KA_AREAS = {3: 0.65, 4: 0.70, 5: 0.75}  # the screws whose torque is known
_TRANSMISSION = 0.97


class Prediction:
    """A ship in calm, deep water, by the methods of chapters 2 and 3. Speeds are in m/s.

    Her resistance is Holtrop's, unless she is under 80 m and too beamy or too fine for his range:
    then it is van Oortmerssen's, if she is not too full for that. Her file's ``[powering]`` can
    choose otherwise, add a margin, and replace Holtrop's hull factors.

    >>> from shiplib import load_ship
    >>> Prediction(load_ship("example")).method
    'holtrop'
    """

    def __init__(self, ship: Ship) -> None:
        self._ship, self._choices = ship, ship.powering or Powering()
        self._screw, self._engine = ship.propeller or Propeller(), ship.engine or Engine()
        form = Form(ship.hull, "")
        unlike_holtrops = form.length / form.beam < 3.9 or form.prismatic < 0.55
        small_and_fine = form.length < 80 and form.prismatic <= 0.73
        self.method = self._choices.method or (
            "van oortmerssen" if unlike_holtrops and small_and_fine else "holtrop"
        )  #: ``"holtrop"`` or ``"van oortmerssen"``.

    def resistance(self, speed: ArrayLike) -> FloatArray:
        """In N, with her appendages and her margin."""
        hull, speed = self._ship.hull, np.asarray(speed)
        if self.method == "holtrop":
            total = holtrop(self._ship, speed).total
        else:
            total = van_oortmerssen(self._ship, speed).total
            if hull.appendage_area:
                reynolds = np.maximum(reynolds_number(speed, hull.length_waterline), 1e5)
                shear = 0.5 * SEA_WATER.density * speed**2 * ittc57(reynolds)
                total = total + shear * hull.appendage_area * hull.appendage_factor
        if np.any(total < 0):
            raise ValueError(
                f"by {self.method.title()} her resistance is below zero: she is too unlike the "
                "hulls behind that method. Try the other, with method under [powering]"
            )
        return (1 + self._choices.margin) * total

    def drive(self, speed: ArrayLike) -> Drive:
        """Her propellers, with the hull factors for a speed."""
        given = {name: getattr(self._choices, name) for name in vars(HullFactors())}
        known = {name: value for name, value in given.items() if value is not None}
        drive = self._open_water
        if len(known) == len(given):
            return replace(drive, factors=HullFactors(**known))
        return replace(drive, factors=replace(propulsion.hull_factors(self._ship, speed), **known))

    def operating_point(self, speed: ArrayLike) -> OperatingPoint:
        """What a speed asks of each shaft, at her file's pitch, even beyond her engine."""
        return propulsion.operating_point(self.drive(speed), speed, self.resistance(speed))

    def top_speed(self) -> OperatingPoint:
        """Her state at full throttle, with the best pitch if that is controllable."""
        limits, free = self._limits, self._screw.controllable

        def with_factors_at(speed: ArrayLike) -> OperatingPoint:
            drive = self.drive(speed)
            return propulsion.attainable_speed(drive, limits, self.resistance, controllable=free)

        # The wake changes so little with speed that a second pass settles it.
        with warnings.catch_warnings(action="ignore", category=RangeWarning):
            first = with_factors_at(0.6 * self._ship.hull.length_waterline**0.5)
        return with_factors_at(first.speed)

    def bollard_pull(self) -> OperatingPoint:
        """Her state at rest at full throttle, by `shiplib.propulsion.bollard_pull`."""
        given = self._choices.bollard_deduction
        return propulsion.bollard_pull(
            self._open_water,
            self._limits,
            controllable=self._screw.controllable,
            **({} if given is None else {"thrust_deduction": given}),
        )

    @property
    def _open_water(self) -> Drive:
        blades, area, pitch, diameter = self._require(
            "propeller.blades", "propeller.area_ratio", "propeller.pitch_ratio", PROPELLER[0]
        )
        series = BSeries
        if self._screw.series == "Ka":
            nearest = min(max(round(blades), 3), 5)
            if (blades, area) != (nearest, _KA_AREAS[nearest]):
                warn(
                    f"Ka series: it has no torque for {blades} blades and an area ratio of "
                    f"{area:g}, so Ka {nearest}-{100 * _KA_AREAS[nearest]:.0f} stands in"
                )
            series, blades, area = KaSeries, nearest, _KA_AREAS[nearest]  # type: ignore[assignment]
        return Drive(
            series(int(blades), area, pitch),
            diameter,
            count=self._screw.count,
            transmission=self._engine.transmission or _TRANSMISSION,
        )

    @cached_property
    def _limits(self) -> EngineLimits:
        power, speed = self._require(*ENGINE)
        return EngineLimits(power, speed / self._engine.gear_ratio)

    def _require(self, *fields: str) -> list[float]:
        if missing := lacking(self._ship, *fields):
            raise ValueError(f"{self._ship.name} needs {', '.join(missing)}")
        pairs = (field.split(".") for field in fields)
        return [getattr(getattr(self._ship, part), name) for part, name in pairs]


def estimated_for_resistance(ship: Ship) -> tuple[str, ...]:
    method = holtrop if Prediction(ship).method == "holtrop" else van_oortmerssen
    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        unknown = method(ship, ship.hull.length_waterline**0.5 / 2).estimated
    notes = lacking(ship, *(f"hull.{name}" for name in unknown))
    if "bulb_area" in unknown:
        notes += ("[hull] bulb_area_m2, so her bulb is left out",)
    if not ship.hull.appendage_area:
        notes += ("[hull] appendage_area_m2, taken as none",)
    return notes


def estimated_for_power(ship: Ship) -> tuple[str, ...]:
    factors = lacking(ship, *(f"powering.{name}" for name in vars(HullFactors())))
    by_holtrop = (f"{key}, by Holtrop" for key in factors)
    return (*estimated_for_resistance(ship), *by_holtrop, *estimated_transmission(ship))


def estimated_transmission(ship: Ship) -> tuple[str, ...]:
    return tuple(f"{key}, taken as {_TRANSMISSION}" for key in lacking(ship, "engine.transmission"))
