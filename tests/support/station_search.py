"""Station keeping by a plain search with linprog, written apart from the library's geometry."""

import itertools

import numpy as np
from scipy.optimize import linprog
from scipy.stats import norm

from shiplib.loads import dnv_load, dnv_weather


def thrust(ship, constant, kilowatts, screw, x, weather, angle):
    length, diameter = ship.hull.length_perpendiculars, screw.diameter
    nominal = constant * (diameter * kilowatts) ** (2 / 3)
    folded = np.arccos(np.cos(angle))
    waves = 0.85 * (1 + 0.38 * min(folded, np.pi - folded) / np.pi) * (1 + 0.4 * min(x, 0) / length)
    waves *= weather.significant_height * min(0.64 * length**0.5 * 1.4049 / weather.peak_period, 1)
    sigma = 0.25 * (waves + max((nominal / diameter**3) ** 0.5 / 15.2 - 1, 0))
    return 0.9 * nominal * norm.cdf(4 * screw.shaft_depth / diameter - 1.5 * sigma)


def choices(ship, weather, angle):
    """For each unit, its ways of working. Each is a list of (x, y, force ahead, force across)."""
    for unit in ship.thrusters:
        constant, step = (900 * 1.07, 180) if unit.kind == "tunnel" else (800, 10)
        x = unit.position_forward
        most = thrust(ship, constant, 0.93 * unit.power / 1000, unit, x, weather, angle)
        turns = np.radians(np.arange(90, 450, step))
        yield [[(x, 0, most * np.cos(turn), most * np.sin(turn)) for turn in turns]]
    if ship.engine:
        x, screw, blade = -ship.hull.length_perpendiculars / 2, ship.propeller, ship.rudder
        ahead, astern = (
            thrust(ship, constant, 0.97 * ship.engine.power / 1000, screw, x, weather, angle)
            for constant in (800, 720)
        )
        lift = 0.0126 * 1.1 * blade.area / blade.height / screw.diameter if blade else 0
        for y in [0] if screw.count == 1 else [-ship.hull.beam / 4, ship.hull.beam / 4]:
            helms = range(-30, 31, 5)
            turned = [(x, y, ahead * (1 - 0.02 * lift * a**2), ahead * lift * a) for a in helms]
            yield [turned, [(x, y, -astern, 0)]]


def utilisation(ship, beaufort, angle):
    weather = dnv_weather(beaufort)
    load, best = dnv_load(ship, weather, angle), np.inf
    for modes in itertools.product(*choices(ship, weather, angle)):
        x, y, ahead, across = np.vstack(modes).T
        owners = np.repeat(np.eye(len(modes)), [len(mode) for mode in modes], axis=1)
        found = linprog(
            np.r_[0 * x, 1],
            A_ub=np.c_[owners, -np.ones(len(modes))],
            b_ub=np.zeros(len(modes)),
            A_eq=np.c_[np.array([ahead, across, x * across - y * ahead]), np.zeros(3)] / 1000,
            b_eq=-1.25 * np.array([load.x, load.y, load.n]) / 1000,
        )
        best = min(best, found.fun if found.success else np.inf)
    return best


def beaufort(ship, angle):
    return next((n - 1 for n in range(1, 12) if utilisation(ship, n, angle) > 1), 11)
