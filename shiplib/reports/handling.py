"""The sections on handling her: wind, current, station keeping, turning and the rudder."""

import numpy as np

from shiplib import loads, manoeuvring, propulsion
from shiplib.loads import Load
from shiplib.ranges import warn, warn_outside
from shiplib.reports.powering import CompleteShip
from shiplib.reports.results import Chart, Findings, Value
from shiplib.ship import Exposure, Ship
from shiplib.ship.files import lacking
from shiplib.similarity import froude_number
from shiplib.units import DEG, KNOT

_AROUND = np.arange(0, 181, 5) * DEG
_TABLED = slice(None, None, 6)
_MOST_THRUSTERS = 10


def wind(ship: Ship) -> Findings:
    speed = (ship.weather or Exposure()).wind
    method = f"ROM 3.1-99, simplified, in a wind of {speed / KNOT:.4g} kn"
    return _all_round(method, loads.wind_load(ship, speed, _AROUND))


def current(ship: Ship) -> Findings:
    weather = ship.weather or Exposure()
    load = loads.current_load(ship, weather.current, _AROUND, depth=weather.water_depth or np.inf)
    water = f"{weather.water_depth:g} m of water" if weather.water_depth else "deep water"
    method = f"ROM 3.1-99, in a current of {weather.current / KNOT:.4g} kn and {water}"
    guessed = ("the growth in shallow water, by the book's own law",) if weather.water_depth else ()
    return _all_round(method, load, guessed)


def _all_round(method: str, load: Load, estimated: tuple[str, ...] = ()) -> Findings:
    # Rounding turns the 1e-13 that sin(π) leaves into a plain zero.
    x, y, n = (np.round(each / 1000, 9) + 0.0 for each in (load.x, load.y, load.n))
    values = {
        "ahead": Value("Force, from ahead", abs(x[0]), "kN"),
        "abeam": Value("Force, from abeam", abs(y[len(y) // 2]), "kN"),
        "greatest_moment": Value("Greatest yaw moment", np.abs(n).max(), "kN·m"),
    }
    degrees = np.round(_AROUND / DEG).astype(int)
    table = {
        "angle": Value("From the bow", degrees[_TABLED], "°"),
        "x": Value("X, ahead", x[_TABLED], "kN"),
        "y": Value("Y, to starboard", y[_TABLED], "kN"),
        "n": Value("N, to starboard", n[_TABLED], "kN·m"),
    }
    side = "From the bow, to starboard (°)"
    charts = (
        Chart("Forces by direction.", side, "Force (kN)", {"X": (degrees, x), "Y": (degrees, y)}),
        Chart("Yaw moment by direction.", side, "Yaw moment (kN·m)", {"N": (degrees, n)}),
    )
    return Findings(method, values, table, estimated, charts)


def station_keeping(ship: Ship) -> Findings:
    if len(ship.thrusters) > _MOST_THRUSTERS:
        raise ValueError(f"it takes at most {_MOST_THRUSTERS} thrusters")
    around = np.arange(0, 361, 5) * DEG
    found = propulsion.station_keeping(ship, around)
    held = found.beaufort[: len(_AROUND)]
    if not np.isfinite(found.utilisation[1]).all():
        warn("From some sides no power would do: she needs sideways thrust at both ends")
    values = {"least": Value("Beaufort number held from any side", held.min())}
    table = {
        "angle": Value("From the bow", np.round(_AROUND[_TABLED] / DEG).astype(int), "°"),
        "beaufort": Value("Beaufort number held", held[_TABLED]),
    }
    estimated = lacking(ship, *(f"hull.{name}" for name in found.estimated))
    for field, effect in (("engine.power", "main propellers"), ("rudder.area", "rudder")):
        estimated += tuple(f"{key}, so her {effect} gives no help" for key in lacking(ship, field))
    curve = {"held": (around, found.beaufort)}
    chart = Chart("The capability plot.", "", "Beaufort number held", curve, kind="polar")
    return Findings("DNV-ST-0111, level 1, all intact", values, table, estimated, (chart,))


def trials(ship: CompleteShip) -> Findings:
    length = ship.hull.length_perpendiculars
    froude = froude_number(ship.service_speed, length)
    if length < 1 or froude > 1 or (ship.rudder.rate or DEG) < 0.1 * DEG:
        raise ValueError("it needs a ship of 1 m or more that does not plane, and a working helm")
    warn_outside("MMG model, which has no heel", Froude_number=(froude, 0, 0.35))
    model = manoeuvring.mmg_model(ship)
    verdict = manoeuvring.imo_assessment(model, stopping=False)
    warn(verdict.caution)
    turn, zigzag = manoeuvring.turning_circle(model, 35 * DEG), manoeuvring.zigzag(model, 20 * DEG)
    values = {
        "advance": Value("Advance, 35° to starboard", turn.advance, "m"),
        "tactical_diameter": Value("Tactical diameter", turn.tactical_diameter, "m"),
        "passes": Value("Within all the limits below", verdict.passed),
    }
    criteria = verdict.criteria
    scales = np.array([length if each.unit == "m" else DEG for each in criteria])
    table = {
        "trial": Value("Trial, to the worse side", [each.name for each in criteria]),
        "result": Value("Result", [each.value for each in criteria] / scales),
        "limit": Value("Limit", [each.limit for each in criteria] / scales),
        "unit": Value("In", ["lengths" if each.unit == "m" else "degrees" for each in criteria]),
        "passed": Value("Passed", [each.passed for each in criteria]),
    }
    track, weave = turn.track, zigzag.track
    charts = (
        Chart(
            "Her track with 35° of helm.",
            "To starboard (m)",
            "Ahead (m)",
            {"track": (track.y, track.x)},
            kind="track",
        ),
        Chart(
            "Heading and helm in the 20/20 zig-zag.",
            "Time (s)",
            "Angle (°)",
            {"heading": (weave.time, weave.heading / DEG), "helm": (weave.time, weave.helm / DEG)},
        ),
    )
    estimated: tuple[str, ...] = ()
    if model.estimated:
        rate = f"taken as {model.rudder_rate / DEG:.1f}"
        rate += ", which is slow for her size and swells the overshoots" if length < 100 else ""
        estimated = (
            "the MMG coefficients, with Holtrop's resistance and wake",
            *lacking(ship, "propeller.blades", "propeller.area_ratio", "propeller.pitch_ratio"),
            *(f"{key}, {rate}" for key in lacking(ship, "rudder.rate")),
        )
    method = "The MMG model at service speed, against IMO Resolution MSC.137(76)"
    return Findings(method, values, table, estimated, charts)


def rudder(ship: CompleteShip) -> Findings:
    blade, speed = ship.rudder, ship.service_speed
    ducted = ship.propeller and ship.propeller.series == "Ka"
    balance, position = blade.balance or 0.0, "nozzle" if ducted else "race"
    values = {}
    for name, at in (("ahead", speed), ("astern", speed / 2)):
        load = manoeuvring.rule_load(
            blade.area, blade.height, at, astern=at < speed, balance=balance, position=position
        )
        values[f"force_{name}"] = Value(f"Force, {name}", load.force / 1000, "kN")
        values[f"torque_{name}"] = Value(f"Torque, {name}", load.torque / 1000, "kN·m")
    joessel = manoeuvring.joessel(blade.area, speed, 35 * DEG)
    values["joessel"] = Value("Force at 35° by Joessel, with no jet", joessel / 1000, "kN")
    estimated = (
        "a NACA blade in the propeller's jet, and half her speed astern",
        *(f"{key}, taken as none" for key in lacking(ship, "rudder.balance")),
    )
    return Findings("IACS UR S10 at service speed, at second hand", values, estimated=estimated)
