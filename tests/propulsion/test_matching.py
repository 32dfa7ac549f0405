from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shiplib import RangeWarning, load_ship
from shiplib.propulsion import (
    BSeries,
    Drive,
    EngineLimits,
    HullFactors,
    KaSeries,
    attainable_speed,
    best_propeller,
    bollard_pull,
    greatest_pull,
    hull_factors,
    operating_point,
)
from shiplib.ship import Propeller
from shiplib.units import KNOT, RPM
from shiplib.water import Water

EXAMPLE_1982 = load_ship(Path(__file__).parents[1] / "data/holtrop-1982.toml")
TUG = Drive(
    KaSeries(4, 0.70, 1.0),
    2.4,
    count=2,
    factors=HullFactors(0.0569, 0.1005, 0.9563),
    transmission=0.97 * 0.98,
    water=Water(1026),
)
MOTOR = EngineLimits(1.8e6, 225 * RPM)
drives = st.sampled_from([TUG, replace(TUG, series=BSeries(4, 0.55, 0.9), count=1)])


def test_holtrops_single_screw_factors():
    printed = hull_factors(EXAMPLE_1982, 25 * KNOT, year=1982)
    assert list(vars(printed).values()) == pytest.approx([0.2584, 0.1747, 0.9931], abs=5e-5)
    later = hull_factors(EXAMPLE_1982, 25 * KNOT)
    assert (later.wake, later.thrust_deduction) == pytest.approx((0.2752, 0.1984), abs=5e-5)


def test_twin_screw_factors_of_the_tug_are_the_commercial_programs():
    with pytest.warns(RangeWarning, match="length over beam"):
        factors = hull_factors(load_ship("tug"), 12 * KNOT)
    assert factors.thrust_deduction == pytest.approx(0.1005, abs=1e-4)
    assert factors.rotative_efficiency == pytest.approx(0.9563, abs=1e-4)
    assert factors.wake == pytest.approx(0.095, abs=1e-3)  # the program corrects it for the nozzle


def test_factors_name_what_they_lack():
    with pytest.raises(ValueError, match="diameter_m and pitch_ratio"):
        hull_factors(replace(load_ship("frigate"), propeller=Propeller(count=2, diameter=4.5)), 9)


def test_tug_at_12_knots_against_the_commercial_program():
    point = operating_point(TUG, 12 * KNOT, 103.11e3, shaft_speed=800 / 4.236 * RPM)
    assert point.advance_ratio == pytest.approx(0.7707, abs=1e-4)
    assert point.thrust == pytest.approx(57.31e3, abs=10)
    # Ka 4-70 stands in for Ka 4-55, which it matches within 2% at this loading.
    assert 2400 * point.pitch_ratio == pytest.approx(2757.5, rel=0.02)
    assert 2 * point.brake_power == pytest.approx(1294.2e3, rel=0.02)


def test_frigates_six_blades_meet_their_load_curve():
    thrust = 0.1525 * 1025 * 4.5**2 * 10**2
    point = operating_point(Drive(BSeries(6, 0.65, 1.276), 4.5), 10, thrust)
    assert (point.advance_ratio, point.efficiency) == pytest.approx((1.053, 0.719), abs=1e-3)


def test_torque_limited_bollard_pull_in_closed_form():
    drive = Drive(KaSeries(4, 0.70, 1.4), 2.4, count=2, factors=TUG.factors)
    torque = MOTOR.power / (2 * np.pi * MOTOR.shaft_speed)
    point = bollard_pull(drive, MOTOR, thrust_deduction=0.05)
    assert point.pull == pytest.approx(2 * 0.95 * torque / 2.4 * 0.8657 / 0.09330, rel=2e-4)
    assert point.shaft_speed < MOTOR.shaft_speed


def test_speed_limited_bollard_pull_in_closed_form():
    point = bollard_pull(Drive(KaSeries(4, 0.70, 0.6), 2.4), MOTOR, thrust_deduction=0)
    assert point.pull == pytest.approx(0.2336 * 1025 * 3.75**2 * 2.4**4, rel=2e-4)
    assert point.brake_power < MOTOR.power


def test_a_motor_with_a_top_speed_holds_its_power():
    point = greatest_pull(TUG, replace(MOTOR, top_speed=400 * RPM), 5)
    assert point.brake_power == pytest.approx(MOTOR.power) and point.shaft_speed > MOTOR.shaft_speed


@given(drives, st.floats(0, 7), st.floats(1e3, 4e5))
def test_chain_of_powers_closes_and_both_searches_agree(drive, speed, resistance):
    point = operating_point(drive, speed, resistance)
    chain = point.efficiency * drive.factors.hull_efficiency * 0.9563 * drive.transmission
    assert point.pull == pytest.approx(resistance)
    assert drive.count * point.brake_power * chain == pytest.approx(resistance * speed, abs=1e-3)
    again = operating_point(drive, speed, resistance, shaft_speed=point.shaft_speed)
    assert again.pitch_ratio == pytest.approx(drive.series.pitch_ratio)


@settings(max_examples=20)
@given(drives, st.floats(0, 4), st.floats(3e5, 3e6))
def test_controllable_pitch_is_within_limits_and_no_fixed_pitch_beats_it(drive, speed, power):
    engine = replace(MOTOR, power=power)
    best = greatest_pull(drive, engine, speed, controllable=True)
    assert best.shaft_speed <= engine.shaft_speed
    assert best.brake_power <= power * best.shaft_speed / engine.shaft_speed * (1 + 1e-9)
    for pitch in np.linspace(0.6, 1.4, 17):
        fixed = replace(drive, series=replace(drive.series, pitch_ratio=pitch))
        assert greatest_pull(fixed, engine, speed).pull <= best.pull * (1 + 1e-6)


@pytest.mark.parametrize("controllable", [False, True])
def test_attainable_speed_undoes_the_operating_point(controllable):
    point = operating_point(TUG, 6, 3000 * 6**2)
    engine = EngineLimits(point.brake_power, point.shaft_speed)
    found = attainable_speed(TUG, engine, lambda v: 3000 * v**2, controllable=controllable)
    assert found.speed == pytest.approx(6, rel=1e-5)


def test_attainable_speed_stops_at_the_first_hump():
    found = attainable_speed(TUG, MOTOR, lambda v: 1e6 * np.exp(-4 * (v - 3) ** 2) + 100 * v**2)
    assert 2 < found.speed < 3


def test_arrays_and_rest():
    drive = replace(TUG, factors=HullFactors(np.array([0.0, 0.1, 0.2])))
    point = operating_point(drive, [0, 5, 5], [0, 0, 5e4])
    assert point.brake_power[0] == 0 and point.thrust[1] == pytest.approx(0, abs=1e-3)
    assert point.advance_ratio[2] * point.shaft_speed[2] * 2.4 == pytest.approx(4)


@pytest.mark.parametrize(
    ("search", "cause"),
    [
        (lambda: operating_point(TUG, 6, 1e5, shaft_speed=1), "too slowly"),
        (lambda: operating_point(TUG, 1, 1e3, shaft_speed=9), "too fast"),
        (lambda: operating_point(TUG, -1, 1e3), "speed must be zero or more"),
        (lambda: greatest_pull(TUG, MOTOR, 15), "no thrust"),
        (lambda: attainable_speed(TUG, MOTOR, lambda v: 1e7), "cannot start"),
        (lambda: attainable_speed(TUG, MOTOR, lambda v: np.nan), "resistance must be finite"),
        (lambda: Drive(KaSeries(4, 0.55, 1), 2.4), "no torque"),
        (lambda: HullFactors(wake=25), "below 1"),
        (lambda: best_propeller(TUG.series, 5, thrust=1e5), "either diameter or shaft_speed"),
        (lambda: best_propeller(TUG.series, 9, power=10, diameter=3), "so little power"),
    ],
)
def test_a_search_with_no_solution_says_why(search, cause):
    with pytest.raises(ValueError, match=cause):
        search()


def test_rpm_for_revolutions_a_second_and_a_pitch_beyond_the_series_warn():
    with pytest.warns(RangeWarning, match="revolutions a second is 225"):
        EngineLimits(1e6, 225)
    with pytest.warns(RangeWarning, match="pitch ratio is 1.4"):
        operating_point(TUG, 13 * KNOT, 198.82e3, shaft_speed=189 * RPM)


@pytest.mark.parametrize("duty", [{"thrust": 1e5}, {"power": 9e5}])
@pytest.mark.parametrize("size", [{"diameter": 2.6}, {"shaft_speed": 3.5}])
def test_best_propeller_does_its_duty_and_beats_a_plain_search(duty, size):
    best = best_propeller(BSeries(4, 0.55, 1), 5, **duty, **size)
    check = operating_point(Drive(best.series, best.diameter), 5, best.thrust)
    assert (check.shaft_speed, check.delivered_power) == pytest.approx(
        (best.shaft_speed, best.power)
    )
    assert all(getattr(best, name) == pytest.approx(value) for name, value in (duty | size).items())
    rivals = []
    for pitch in np.linspace(0.5, 1.4, 46):
        series = BSeries(4, 0.55, pitch)
        advance = np.linspace(0.1, series.zero_thrust, 4000)
        diameter = size.get("diameter") or 5 / (advance * size["shaft_speed"])
        thrust = series.kt(advance) * 1025 * (5 * diameter / advance) ** 2
        power = 2 * np.pi * series.kq(advance) * 1025 * diameter**2 * (5 / advance) ** 3
        miss = thrust - 1e5 if "thrust" in duty else power - 9e5
        rivals.append(np.interp(0, -miss, series.efficiency(advance)))
    assert best.efficiency == pytest.approx(max(rivals), abs=1e-4)


def test_a_best_pitch_at_the_end_of_the_series_warns():
    with pytest.warns(RangeWarning, match="best pitch ratio is 1.40"):
        best_propeller(BSeries(4, 0.55, 1), 12, thrust=1e5, diameter=4)
