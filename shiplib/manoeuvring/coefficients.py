"""A ship's MMG coefficients: from captive tests if there are any, else from her particulars."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from shiplib._arrays import read_table
from shiplib.manoeuvring.model import Coefficients, MmgModel, going_ahead_only
from shiplib.propulsion import BSeries, best_propeller, hull_factors
from shiplib.ranges import finite, one_of, warn_outside
from shiplib.resistance import holtrop
from shiplib.ship import Propeller, Ship, load_ship
from shiplib.units import DEG
from shiplib.water import SEA_WATER

ESTIMATED = "coefficients from particulars"
_RUDDER_RATE = 65 / 28 * DEG  # the usual least: from 35° on one side to 30° on the other in 28 s
_METHODS = ("kijima", "yoshimura")


def mmg_model(ship: Ship, *, speed: float | None = None, method: str | None = None) -> MmgModel:
    """Her model at an approach ``speed``, by default her service speed.

    KVLCC2 and her 7 m model get the coefficients of their captive tests. Any other ship, or any
    ship if a ``method`` is named, gets estimates. These turn about right but **overshoot far too
    little**. ``"kijima"`` (1990) is the default above a block coefficient of 0.65, and
    ``"yoshimura"`` (Yoshimura and Masumoto, 2011) below.

    An estimate takes its resistance and hull factors from Holtrop, and its thrust from the B
    series. If not given, the propeller has four blades, an area ratio of 0.55 and its best pitch,
    and the rudder moves at 2.3° a second, which is slow for a small ship.

    >>> from shiplib import load_ship
    >>> mmg_model(load_ship("tanker")).estimated
    ('coefficients from particulars',)
    """
    speed = ship.service_speed if speed is None else float(finite("speed", speed))
    screw, rudder, hull = ship.propeller, ship.rudder, ship.hull
    if not (
        speed is not None and screw and screw.diameter and rudder and rudder.area and rudder.height
    ):
        raise ValueError(
            f"to manoeuvre, {ship.name} needs service_speed_kn, diameter_m under [propeller], and "
            "area_m2 and height_m under [rudder]"
        )
    if speed <= 0:
        raise ValueError(going_ahead_only(f"a speed of {speed:g} m/s"))
    if screw.count != 1 or screw.series != "B":
        raise ValueError("the MMG model is for a ship with one open propeller and one rudder")
    tested = None if method else _tested().get((hull, screw, replace(rudder, rate=None)))
    if tested:
        values = dict(tested)
        rate, estimated = values.pop("rudder_rate") * DEG, ()
    else:
        values = _hull_terms(ship, method) | _propeller_terms(ship, screw, speed)
        values |= _rudder_terms(ship, rudder.height**2 / rudder.area, values["w_p0"])
        rate, estimated = _RUDDER_RATE, (ESTIMATED,)  # type: ignore[assignment]
    return MmgModel(
        ship=ship,
        length=hull.length_perpendiculars,
        draught=hull.draught,
        volume=hull.volume,
        diameter=screw.diameter,
        rudder_area=rudder.area,
        rudder_height=rudder.height,
        rudder_rate=rudder.rate or rate,
        speed=speed,
        coefficients=Coefficients(**values),
        estimated=estimated,
    )


def as_model(ship: Ship | MmgModel, speed: float | None) -> MmgModel:
    if isinstance(ship, Ship):
        return mmg_model(ship, speed=speed)
    return ship if speed is None else replace(ship, speed=float(speed))


@cache
def _tested() -> dict[object, dict[str, Any]]:
    """By hull, propeller and rudder: a ship changed in any of them is no longer the tested one."""
    rows = read_table(__package__, "kvlcc2.csv")
    ships = {name: load_ship(name) for name in ("kvlcc2", "kvlcc2-l7")}
    return {
        (ship.hull, ship.propeller, ship.rudder): {row["name"]: float(row[name]) for row in rows}
        for name, ship in ships.items()
    }


def _hull_terms(ship: Ship, method: str | None) -> dict[str, Any]:
    """Added masses are Clarke's and Söding's, and the surge terms Yoshimura and Masumoto's."""
    length, beam, draught = ship.hull.length_perpendiculars, ship.hull.beam, ship.hull.draught
    block, slimness, depth = _block(ship), length / beam, draught / beam
    method = method or ("kijima" if block > 0.65 else "yoshimura")
    one_of("method", method, _METHODS)
    k, c, e, f = 2 * draught / length, block / slimness, (1 - block) * depth, block * depth
    m_x = 2.7 * ship.hull.volume ** (5 / 3) / (0.5 * length**4 * draught)
    m_y = np.pi * k / 2 * (1 + 0.16 * block / depth - 5.1 / slimness**2)
    j_z = np.pi * k / 2 * (1 / 12 + 0.017 * block / depth - 0.33 / slimness)
    x_g = ship.hull.lcb or 0.0
    terms = {
        "x_g": x_g,
        "m_x": m_x,
        "m_y": m_y,
        "j_z": max(j_z, 0.0),  # Clarke's fit goes negative for very beamy hulls
        "x_vv": 1.15 * c - 0.18,
        "x_vr": 1.91 * c - 0.08 - m_y,
        "x_rr": 0.008 - 0.085 * c - x_g * m_y,
        "x_vvvv": 1.1 - 6.68 * c,
        "y_v": -(np.pi * k / 2 + 1.4 * c),
        "y_r": m_x + 0.5 * c,
        "n_v": -k,
        "n_r": k**2 - 0.54 * k,
    }
    if method == "kijima":
        spans = (4.5, 6.9), (0.16, 0.42), (0.49, 0.835)
        terms |= {
            "quadratic": True,
            "y_vvv": -(2.5 * e + 0.5),
            "y_vvr": 1.5 * f - 0.65,
            "y_vrr": -5.95 * e,
            "y_rrr": 0.343 * f - 0.07,
            "n_vvv": 0.96 * e - 0.066,
            "n_vvr": -(57.5 * c**2 - 18.4 * c + 1.6),
            "n_vrr": 0.5 * f - 0.05,
            "n_rrr": 0.5 * c - 0.09,
        }
    else:
        spans = (2.6, 7.1), (0.25, 0.46), (0.51, 0.65)
        terms |= {
            "y_vvv": -(0.185 * slimness + 0.48),
            "y_vvr": -0.75,
            "y_vrr": -(0.26 * (1 - block) * slimness + 0.11),
            "y_rrr": -0.051,
            "n_vvv": 0.69 * block - 0.66,
            "n_vvr": 1.55 * c - 0.76,
            "n_vrr": 0.098 - 0.075 * (1 - block) * slimness,
            "n_rrr": 0.25 * c - 0.056,
        }
    warn_outside(
        f"{method.capitalize()}'s coefficients",
        length_over_beam=(slimness, *spans[0]),
        draught_over_beam=(depth, *spans[1]),
        block_coefficient=(block, *spans[2]),
    )
    return terms


def _propeller_terms(ship: Ship, screw: Propeller, speed: float) -> dict[str, Any]:
    # Holtrop's allowance and wake are those of ships, and overload a model's propeller.
    warn_outside("Estimated propulsion", length=(ship.hull.length_waterline, 10, np.inf))
    area_ratio = screw.area_ratio or 0.55
    factors = hull_factors(replace(ship, propeller=replace(screw, area_ratio=area_ratio)), speed)
    wake, deduction = float(factors.wake), float(factors.thrust_deduction)
    resistance = float(holtrop(ship, speed).total)
    series = BSeries(screw.blades or 4, area_ratio, screw.pitch_ratio or 1.0)
    if screw.pitch_ratio is None:
        duty: dict[str, Any] = {"thrust": resistance / (1 - deduction), "diameter": screw.diameter}
        series = best_propeller(series, speed * (1 - wake), **duty).series  # type: ignore[assignment]
    advance = np.linspace(0, 0.8 * series.zero_thrust, 20)
    k2, k1, k0 = np.polyfit(advance, series.kt(advance), 2).tolist()
    area = ship.hull.length_perpendiculars * ship.hull.draught
    r0 = resistance / (0.5 * SEA_WATER.density * area * speed**2)
    return {"r0": r0, "k0": k0, "k1": k1, "k2": k2, "w_p0": wake, "t_p": deduction}


def _rudder_terms(ship: Ship, aspect_ratio: float, wake: float) -> dict[str, Any]:
    """Fujii's lift slope, and Yoshimura and Masumoto's interaction with the hull."""
    c = _block(ship) * ship.hull.beam / ship.hull.length_perpendiculars
    epsilon = 2.26 - 1.82 * (1 - wake)
    return {
        "f_alpha": 6.13 * aspect_ratio / (aspect_ratio + 2.25),
        "t_r": 0.39,
        "a_h": 3.6 * c,
        "x_h": -0.4,
        "l_r": -0.9,
        "gamma_plus": 2.06 * c + 0.14,
        "gamma_minus": 2.06 * c + 0.14,
        "epsilon": epsilon,
        "kappa": 0.55 / epsilon,
    }


def _block(ship: Ship) -> float:
    """On the length between perpendiculars, as these regressions take it."""
    return ship.hull.volume / (ship.hull.length_perpendiculars * ship.hull.beam * ship.hull.draught)
