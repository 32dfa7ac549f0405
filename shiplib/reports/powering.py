"""The sections on a ship under way: resistance, power, speed, propeller and shaft."""

import warnings
from dataclasses import replace
from typing import Any

import numpy as np

from shiplib import propulsion, shafting
from shiplib._arrays import FloatArray
from shiplib.propulsion import KaSeries, OperatingPoint
from shiplib.ranges import RangeWarning, warn
from shiplib.reports.prediction import (
    Prediction,
    estimated_for_power,
    estimated_for_resistance,
    estimated_transmission,
)
from shiplib.reports.results import Chart, Findings, Value
from shiplib.ship import Powering, Ship
from shiplib.ship.files import lacking
from shiplib.similarity import froude_number
from shiplib.units import GRAVITY, KNOT, RPM, TONNE, TONNE_FORCE

# A section runs only when its keys are given, which `Any` spares each of them from proving again.
CompleteShip = Any
_METHODS = {"holtrop": "Holtrop (1984)", "van oortmerssen": "van Oortmerssen (1971)"}


def particulars(ship: Ship) -> Findings:
    hull = ship.hull
    values = {
        "length_waterline": Value("Waterline length", hull.length_waterline, "m"),
        "length_perpendiculars": Value("Between perpendiculars", hull.length_perpendiculars, "m"),
        "beam": Value("Beam", hull.beam, "m"),
        "draught": Value("Draught", hull.draught, "m"),
        "displacement": Value("Displacement", hull.displacement / TONNE, "t"),
        "block_coefficient": Value("Block coefficient", hull.block_coefficient),
    }
    if ship.service_speed:
        values["service_speed"] = Value("Service speed", ship.service_speed / KNOT, "kn")
        froude = froude_number(ship.service_speed, hull.length_waterline)
        values["froude_number"] = Value("Froude number", froude)
    alike = hull.length_waterline == hull.length_perpendiculars
    note = ("one length stands for the waterline and between perpendiculars",) if alike else ()
    return Findings("From her file, in sea water of 1025 kg/m³", values, estimated=note)


def resistance(ship: Ship) -> Findings:
    prediction, speeds, values = Prediction(ship), _speeds(ship), {}
    if service := ship.service_speed:
        force = prediction.resistance(service)
        values = {
            "resistance": Value("At service speed", force / 1000, "kN"),
            "effective_power": Value("Effective power", force * service / 1000, "kW"),
        }
        values |= _second_opinion(ship, prediction.method, service)
    force = prediction.resistance(speeds)
    table = {
        "speed": Value("Speed", speeds / KNOT, "kn"),
        "resistance": Value("Resistance", force / 1000, "kN"),
        "effective_power": Value("Effective power", force * speeds / 1000, "kW"),
    }
    chart = resistance_chart(prediction, speeds)
    return Findings(
        resistance_method(ship), values, table, estimated_for_resistance(ship), (chart,)
    )


def resistance_method(ship: Ship) -> str:
    margin = ship.powering.margin if ship.powering else 0
    allowed = f"a margin of {100 * margin:.3g}%" if margin else "no margin"
    return f"{_METHODS[Prediction(ship).method]}, in calm water, with {allowed}"


def _second_opinion(ship: Ship, method: str, speed: float) -> dict[str, Value]:
    """The other method, if she is wholly within its range."""
    (other,) = _METHODS.keys() - {method}
    by_other = replace(ship, powering=replace(ship.powering or Powering(), method=other))
    try:
        with warnings.catch_warnings(action="error", category=RangeWarning):
            force = Prediction(by_other).resistance(speed)
    except (RangeWarning, ValueError):
        return {}
    return {"second_opinion": Value(f"By {_METHODS[other]}", force / 1000, "kN")}


def _speeds(ship: Ship) -> FloatArray:
    """Round numbers of knots, from about half of her usual speed to a little above it."""
    froude = 0.18 if ship.hull.block_coefficient > 0.7 else 0.25
    usual = (ship.service_speed or froude * (GRAVITY * ship.hull.length_waterline) ** 0.5) / KNOT
    decade = 10 ** np.floor(np.log10(usual / 15))
    step = next(decade * each for each in (1, 2, 5, 10) if decade * each >= usual / 15)
    return np.arange(np.ceil(0.5 * usual / step), np.ceil(1.1 * usual / step) + 1) * step * KNOT


def resistance_chart(prediction: Prediction, speeds: FloatArray) -> Chart:
    speeds = np.linspace(speeds.min(), speeds.max(), 40)
    curves = {"predicted": (speeds / KNOT, prediction.resistance(speeds) / 1000)}
    return Chart("Resistance against speed.", "Speed (kn)", "Resistance (kN)", curves)


def power(ship: CompleteShip) -> Findings:
    prediction, speeds = Prediction(ship), _speeds(ship)
    point, count = prediction.operating_point(speeds), ship.propeller.count
    table = {
        "speed": Value("Speed", speeds / KNOT, "kn"),
        "shaft_speed": Value("Shaft speed", point.shaft_speed / RPM, "rpm"),
        "brake_power": Value("Brake power, all shafts", count * point.brake_power / 1000, "kW"),
    }
    fine = np.linspace(speeds[0], speeds[-1], 40)
    curves = {"needed": (fine / KNOT, count * prediction.operating_point(fine).brake_power / 1000)}
    if ship.engine and ship.engine.power:
        curves["installed"] = fine / KNOT, np.full_like(fine, count * ship.engine.power / 1000)
    chart = Chart("Brake power against speed.", "Speed (kn)", "Brake power (kW)", curves)
    return Findings(power_method(ship), {}, table, estimated_for_power(ship), (chart,))


def power_method(ship: CompleteShip) -> str:
    return f"{resistance_method(ship)}, and {_series_name(ship)} at her file's pitch"


def _series_name(ship: CompleteShip) -> str:
    return "the B series" if ship.propeller.series == "B" else "the Ka series in nozzle 19A"


def attainable_speed(ship: CompleteShip) -> Findings:
    point = Prediction(ship).top_speed()
    if ship.service_speed and point.speed < ship.service_speed:
        warn(f"She does not reach her service speed of {ship.service_speed / KNOT:.4g} kn")
    values = {"speed": Value("Attainable speed", point.speed / KNOT, "kn")}
    method = f"{resistance_method(ship)}, against the pull of {_series_name(ship)} at full throttle"
    return Findings(method, values | _at_full_throttle(ship, point), {}, estimated_for_power(ship))


def bollard_pull(ship: CompleteShip) -> Findings:
    point = Prediction(ship).bollard_pull()
    assumed = lacking(ship, "powering.bollard_deduction")
    values = {"pull": Value("Bollard pull", point.pull / TONNE_FORCE, "t")}
    return Findings(
        f"Thrust at rest by {_series_name(ship)}, within the engine's limits, with no cavitation",
        values | _at_full_throttle(ship, point),
        estimated=(*(f"{key}, taken as 0.04" for key in assumed), *estimated_transmission(ship)),
    )


def _at_full_throttle(ship: CompleteShip, point: OperatingPoint) -> dict[str, Value]:
    engine = ship.engine
    share = point.shaft_speed * engine.gear_ratio / engine.speed
    return {
        "shaft_speed": Value("Shaft speed", point.shaft_speed / RPM, "rpm"),
        "pitch_ratio": Value("Pitch ratio", point.pitch_ratio),
        "brake_power": Value("Brake power, each shaft", point.brake_power / 1000, "kW"),
        "load": Value("Share of the rated power", 100 * point.brake_power / engine.power, "%"),
        "limit": Value("Engine held by its", "torque" if share < 0.999 else "speed"),
    }


def propeller(ship: CompleteShip) -> Findings:
    prediction, speed = Prediction(ship), ship.service_speed
    drive, point = prediction.drive(speed), prediction.operating_point(speed)
    values = {
        "wake": Value("Wake fraction", drive.factors.wake),
        "thrust_deduction": Value("Thrust deduction", drive.factors.thrust_deduction),
        "rotative_efficiency": Value("Rotative efficiency", drive.factors.rotative_efficiency),
        "advance_ratio": Value("Advance ratio", point.advance_ratio),
        "efficiency": Value("Open-water efficiency", point.efficiency),
        "shaft_speed": Value("Shaft speed", point.shaft_speed / RPM, "rpm"),
        "thrust": Value("Thrust, each shaft", point.thrust / 1000, "kN"),
        "torque": Value("Torque, each shaft", point.torque / 1000, "kN·m"),
        "brake_power": Value("Brake power, each shaft", point.brake_power / 1000, "kW"),
    }
    series, advance = drive.series, np.linspace(0, drive.series.zero_thrust, 60)
    chart = Chart(
        "The open-water diagram, with her point at service speed.",
        "Advance ratio",
        "Coefficient",
        {
            "thrust": (advance, series.kt(advance)),
            "10 × torque": (advance, 10 * series.kq(advance)),
            "efficiency": (advance, series.efficiency(advance)),
        },
        {"in service": (point.advance_ratio, point.efficiency)},
    )
    return Findings(power_method(ship), values, {}, estimated_for_power(ship), (chart,))


def cavitation(ship: CompleteShip) -> Findings:
    prediction, speed, screw = Prediction(ship), ship.service_speed, ship.propeller
    drive, point = prediction.drive(speed), prediction.operating_point(speed)
    thrust, series, advance = point.thrust, drive.series, point.advance_ratio
    if isinstance(series, KaSeries):
        thrust = thrust * (1 - series.kt_nozzle(advance) / series.kt(advance))
    fast = ship.type in ("frigate", "destroyer")
    allowance = 0.2 if screw.count == 1 else 0.0 if fast else 0.1
    needed = propulsion.keller_area_ratio(
        thrust, screw.diameter, screw.blades, screw.shaft_depth, allowance=allowance
    )
    loading = propulsion.burrill(
        series,
        screw.diameter,
        thrust=thrust * series.area_ratio / screw.area_ratio,  # a stand-in's area is not hers
        advance_speed=speed * (1 - drive.factors.wake),
        shaft_speed=point.shaft_speed,
        shaft_depth=screw.shaft_depth,
    )
    limit = propulsion.burrill_limit(loading.cavitation_number)
    values = {
        "area_ratio": Value("Blade area ratio", screw.area_ratio),
        "keller_area_ratio": Value("Least area ratio, by Keller", needed),
        "passes_keller": Value("Enough for Keller", screw.area_ratio >= needed),
        "cavitation_number": Value("Cavitation number", loading.cavitation_number),
        "thrust_loading": Value("Thrust loading", loading.thrust_loading),
        "burrill_limit": Value("Burrill's line for 5% of the back", limit),
        "passes_burrill": Value("Below that line", loading.thrust_loading <= limit),
    }
    method = f"Keller's criterion, with an allowance of {allowance:g}, and Burrill's chart"
    return Findings(method, values, {}, estimated_for_power(ship))


def shaft(ship: CompleteShip) -> Findings:
    engine, steel = ship.engine, ship.shaft
    speed = engine.speed / engine.gear_ratio

    def diameter(label: str, k: float, factor: float = 100) -> Value:
        size = shafting.rule_diameter(
            engine.power, speed, steel.tensile_strength, k, plant_factor=factor, bore=steel.bore
        )
        return Value(f"{label} (F {factor:g}, k {k:g})", 1000 * size, "mm")

    values = {
        "torque": Value("Rated torque", engine.power / (2 * np.pi * speed) / 1000, "kN·m"),
        "intermediate": diameter("Intermediate", 1, 100 if engine.kind == "diesel" else 95),
        "stern_tube": diameter("In the stern tube", 1.15),
        "tail": diameter("At the propeller", 1.26 if steel.keyed else 1.22),
    }
    return Findings("Least diameters by IACS UR M68, at second hand", values)
