from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import linregress, t

from shiplib import RangeWarning, datasets, load_ship
from shiplib.design import (
    PrimeMover,
    Weight,
    fuel_flow,
    metacentre_height,
    regress,
    steel_mass,
    total_weight,
)

FRIGATES = datasets.columns("frigates")
SIDE = np.cbrt(FRIGATES["displacement_t"] / 1.025)
BOX = FRIGATES["length_m"] * FRIGATES["beam_m"] * FRIGATES["draught_m"]


@pytest.mark.parametrize(
    ("x", "y", "printed", "digits"),
    [
        (FRIGATES["length_m"], SIDE, (0.1133, 1.1147, 0.8492), (4, 4, 4)),
        (FRIGATES["beam_m"], FRIGATES["displacement_t"], (508.65, -3585.5, 0.7909), (2, 1, 4)),
        (SIDE, BOX, (1567.7, -14053, 0.6207), (1, 0, 4)),
    ],
)
def test_the_studys_three_lines(x, y, printed, digits):
    line = regress(x, y)
    assert tuple(map(round, (line.slope, line.intercept, line.r_squared), digits)) == printed


def test_prediction_band_against_scipys_errors():
    line, theirs = regress(FRIGATES["length_m"], SIDE), linregress(FRIGATES["length_m"], SIDE)
    at_zero = t.ppf(0.975, 26) * np.hypot(theirs.intercept_stderr, line.scatter)
    assert line.margin(0) == pytest.approx(at_zero)
    with pytest.warns(RangeWarning, match="x is 200"):
        line.predict(200)


def test_watsons_steel_for_the_frigate():
    def tonnes(block, draught):
        hull = replace(load_ship("frigate").hull, draught=draught, midship_coefficient=None)
        hull = replace(hull, volume=block * hull.length_waterline * hull.beam * draught)
        return steel_mass(hull, 3388.356) / 1000

    assert tonnes(0.7, 0.8 * 9.37) == pytest.approx(1453.83, abs=0.005)
    # The study does not say for which hull it corrects this. These are the two that it lists.
    assert tonnes(0.514, 5.361) < 1367.5 < tonnes(0.527, 5.42)


def test_metacentre_of_a_box_and_of_a_wigley_waterplane():
    box = replace(
        load_ship("frigate").hull,
        beam=10,
        draught=4,
        length_waterline=100,
        volume=4000,
        midship_coefficient=1,
        waterplane_coefficient=1,
    )
    assert metacentre_height(box) == pytest.approx(2 + 100 / 48)
    parabolic = replace(box, volume=4000 * 2 / 3, waterplane_coefficient=2 / 3)
    assert metacentre_height(parabolic) == pytest.approx(2 + 4 / 105 * 1e5 / parabolic.volume)


def test_taking_a_weight_off_undoes_putting_it_on():
    ship, load = Weight(100, 5, 20), Weight(30, 9, 2)
    back = total_weight([total_weight([ship, load]), replace(load, mass=-30)])
    assert vars(back) == pytest.approx(vars(ship))


def test_plant_runs_the_thriftiest_mode_that_can_do_it():
    diesel, turbine = PrimeMover(1e6, 0.2 / 3.6e6, 0.1), PrimeMover(5e6, 0.24 / 3.6e6, 0.25)
    flows = 3600 * fuel_flow([[diesel], [turbine], [diesel, turbine]], [1e6, 2.5e6, 6e6])
    assert flows == pytest.approx([200, 750, 1400])
    with pytest.raises(ValueError, match="at most 5000 kW, not 6000"):
        fuel_flow([[diesel], [turbine]], 6e6)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: regress([1, 2], [1, 2]), "three values or more"),
        (lambda: regress([1, 1, 1], [1, 2, 3]), "nothing to fit"),
        (lambda: total_weight([]), "total mass must be above zero"),
        (lambda: steel_mass(load_ship("trawler").hull, 500), "depth_m"),
        (lambda: fuel_flow([], 1), "at least one mode"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
