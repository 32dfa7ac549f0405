"""Numbers that the studies print and that are right, where no other test has them.

Those that a chapter or the page of corrections works out for itself are held by nbval.
"""

import numpy as np
import pytest

from shiplib import load_ship
from shiplib.loads import drift_force
from shiplib.manoeuvring import joessel
from shiplib.propulsion import Drive, EngineLimits, KaSeries, bollard_pull
from shiplib.shafting import Bearing, Segment, ShaftLine, flange_coupling, rule_diameter
from shiplib.units import DEG, GRAVITY, KNOT, RPM
from shiplib.water import Water

FRIGATE = 21301e3, 207 * RPM


def span(length):
    return ShaftLine([Segment(length, 0.45)], [Bearing(0), Bearing(length)])


@pytest.mark.parametrize(("diameter", "printed"), [(0.45, 54.92), (0.5, 40.04), (0.6, 23.17)])
def test_frigates_shear_stress(diameter, printed):
    torque = FRIGATE[0] / (2 * np.pi * FRIGATE[1])
    polar_moment = 2 * Segment(1, diameter).second_moment
    assert torque * diameter / 2 / polar_moment / 1e6 == pytest.approx(printed, abs=0.005)


def test_frigates_spans():
    assert abs(span(12.55).bending(12.55 / 2).stress) == pytest.approx(26.94e6, rel=1e-3)
    assert span(12.55).critical_speeds()[0] == pytest.approx(5.747, rel=1e-3)
    assert (
        span(6.045).critical_speeds()[0] < 1.2 * 6 * FRIGATE[1] < span(6.035).critical_speeds()[0]
    )


@pytest.mark.parametrize(("circle", "printed"), [(0.928, 64.48), (0.856, 67.14)])
def test_frigates_bolts(circle, printed):
    diameter = rule_diameter(*FRIGATE, 600e6)
    sizes = flange_coupling(diameter, 600e6, bolts=10, pitch_circle=circle, bolt_strength=640e6)
    rounding = 240 / (0.65**2 * 560)  # the study's rule has 240 for this product
    assert 1000 * sizes.bolt_diameter * rounding**0.5 == pytest.approx(printed, abs=0.005)


def test_trawlers_wetted_surface():
    hull = load_ship("trawler").hull
    girth = 1.36 * hull.draught + 1.13 * hull.block_coefficient * hull.beam
    assert hull.wetted_surface == pytest.approx(hull.length_waterline * girth, abs=0.05)


def test_trawlers_nozzle_at_the_bollard():
    engine, series = load_ship("trawler").engine, KaSeries(4, 0.70, 1.0)
    drive = Drive(series, 1.46, transmission=engine.transmission, water=Water(104 * GRAVITY))
    limits = EngineLimits(engine.power, engine.speed / engine.gear_ratio)
    point = bollard_pull(drive, limits, thrust_deduction=0.175)
    # Torque limits both, so the series' result scales to the coefficients of the study's chart.
    thrust, torque = 0.45 / series.kt(0), 0.038 / series.kq(0)
    assert point.shaft_speed / torque**0.5 == pytest.approx(4.63, abs=0.005)
    assert point.pull / GRAVITY * thrust / torque == pytest.approx(3760, rel=2e-3)


def test_tankers_turning_moment_by_equation_2_19():
    force = joessel(77.7, 13 * KNOT, 25 * DEG, constant=5.3) / GRAVITY
    assert force / 5.3 * 274 * 2 * np.cos(25 * DEG) == pytest.approx(8_434_309, abs=1)


def test_tankers_rudder_and_windage_by_the_studys_formulas():
    hull = load_ship("tanker").hull
    assert hull.length_perpendiculars * 17.02 / 60 == pytest.approx(77.7, abs=0.05)
    assert hull.beam * (hull.depth - hull.draught + 20) == pytest.approx(1329.6)


def test_seiners_agree_better_by_area_than_by_length_in_the_highest_sea():
    ships = [load_ship(f"seiner-{number}") for number in (1, 2, 3)]
    by_area = np.array([drift_force(s, 1.01) / s.hull.lateral_area for s in ships])
    by_length = np.array([drift_force(s, 1.01) / s.hull.length_waterline for s in ships])
    assert by_area.max() / by_area.min() < by_length.max() / by_length.min()
