import warnings
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shiplib import RangeWarning
from shiplib.shafting import Bearing, PointLoad, Segment, ShaftLine
from shiplib.units import GRAVITY

# The example was solved with g = 9.81, by pycba, anastruct and a stiffness method.
STEEL = {"density": 7850 * 9.81 / GRAVITY}
EXAMPLE = ShaftLine(
    [Segment(6.5, 0.36, **STEEL), Segment(8.5, 0.30, **STEEL)],
    [Bearing(x) for x in (0.9, 5.4, 10.5, 15)],
    [PointLoad(0, 60e3)],
)
PLAIN = Segment(8, 0.3, 0.1)
RIGIDITY = 206e9 * np.pi * (0.3**4 - 0.1**4) / 64
WEIGHT = 7850 * GRAVITY * np.pi * (0.3**2 - 0.1**2) / 4


def test_example_reactions():
    straight = [96.2301, 20.4591, 31.5682, 8.9618]
    assert EXAMPLE.reactions() / 1000 == pytest.approx(straight, abs=1e-4)
    lowered = EXAMPLE.with_offsets([0, 0, -0.5e-3, -1e-3]).reactions()
    assert lowered / 1000 == pytest.approx([95.2548, 22.4443, 30.3892, 9.1310], abs=1e-4)


def test_example_influence_numbers_droop_and_slope():
    printed = [[2.2870, -4.8092, 3.0937, -0.5715], [-4.8092, 11.0997, -8.6107, 2.3201]]
    printed += [[3.0937, -8.6107, 8.6759, -3.1589], [-0.5715, 2.3201, -3.1589, 1.4103]]
    assert EXAMPLE.influence() / 1e6 == pytest.approx(np.array(printed), abs=1e-4)
    assert 1000 * EXAMPLE.bending(0).deflection == pytest.approx(-0.4072, abs=1e-4)
    assert 1000 * EXAMPLE.bending(0.9).slope == pytest.approx(0.3529, abs=1e-4)


def test_simply_supported_span():
    state = ShaftLine([PLAIN], [Bearing(0), Bearing(8)]).bending([0, 4])
    assert state.deflection[1] == pytest.approx(-5 * WEIGHT * 8**4 / (384 * RIGIDITY))
    assert state.slope[0] == pytest.approx(-WEIGHT * 8**3 / (24 * RIGIDITY))
    assert state.shear[0] == pytest.approx(4 * WEIGHT)
    assert state.moment[1] == pytest.approx(8 * WEIGHT)
    assert state.stress[1] == pytest.approx(8 * WEIGHT * 0.15 * 206e9 / RIGIDITY)


def test_two_equal_spans_on_a_rigid_or_elastic_middle_bearing():
    rigid = ShaftLine([PLAIN], [Bearing(0), Bearing(4), Bearing(8)])
    assert rigid.reactions() == pytest.approx(np.array([3, 10, 3]) * WEIGHT / 2)
    as_stiff_as_the_shaft = Bearing(4, stiffness=48 * RIGIDITY / 8**3)
    elastic = replace(rigid, bearings=[Bearing(0), as_stiff_as_the_shaft, Bearing(8)])
    assert elastic.reactions()[1] == pytest.approx(2.5 * WEIGHT)


def test_a_moment_that_lifts_the_forward_end_unloads_the_forward_bearing():
    line = ShaftLine([PLAIN], [Bearing(0), Bearing(8)], [PointLoad(3, 0, moment=8000)])
    assert line.reactions() == pytest.approx(4 * WEIGHT + np.array([1000, -1000]))


@st.composite
def lines(draw):
    sizes = st.tuples(st.floats(0.5, 6), st.floats(0.1, 0.7), st.floats(0, 0.6))
    segments = [Segment(a, d, b * d) for a, d, b in draw(st.lists(sizes, min_size=1, max_size=5))]
    length = sum(segment.length for segment in segments)
    places = draw(st.lists(st.integers(0, 12), min_size=2, max_size=7, unique=True))
    stiffness, offset = st.sampled_from([np.inf, 1e8, 3e9]), st.floats(-2e-3, 2e-3)
    bearings = [Bearing(length * n / 12, draw(offset), draw(stiffness)) for n in places]
    pushes = draw(st.lists(st.tuples(st.floats(0, 1), st.floats(0, 1e5)), max_size=3))
    return ShaftLine(segments, bearings, [PointLoad(length * s, f, moment=f) for s, f in pushes])


@given(lines())
def test_laws_of_any_line(line):
    x, offsets, stiffness = np.array([list(vars(each).values()) for each in line.bearings]).T
    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        forces = line.reactions()
        tilted = line.with_offsets(offsets + 3e-3 - 2e-4 * x).reactions()
    influence, small = line.influence(), 1e-7 * np.abs(forces).max()
    weight = sum(7850 * GRAVITY * s.area * s.length for s in line.segments)
    assert forces.sum() == pytest.approx(weight + sum(p.force for p in line.loads), abs=small)
    assert tilted == pytest.approx(forces, abs=small + 1e-10 * np.abs(influence).max())
    assert influence == pytest.approx(influence.T, abs=1e-8 * np.abs(influence).max())
    assert line.bending(x).deflection == pytest.approx(offsets - forces / stiffness, abs=1e-8)


@pytest.mark.parametrize("hair", [0, 1e-15, -1e-12, 1e-9, -1e-7])
def test_neither_mesh_nor_a_hair_from_a_step_matters(hair):
    def line(pieces, shift):
        segments = [
            replace(s, length=s.length / pieces) for s in EXAMPLE.segments for _ in range(pieces)
        ]
        bearings = [Bearing(x) for x in (0.9, 6.5 + shift, 15 - abs(shift))]
        return ShaftLine(segments, bearings, [PointLoad(6.5 - shift, 1e4, mass=900)])

    plain = line(1, 0)
    for other in (line(1, hair), line(70, hair)):
        assert other.reactions() == pytest.approx(plain.reactions(), rel=1e-6)
        assert other.whirl().forward[:3] == pytest.approx(plain.whirl().forward[:3], rel=1e-5)


def test_a_bearing_that_would_pull_down_is_flagged():
    with pytest.warns(RangeWarning, match=r"bearing 2, at x = 5.4 m, would have to pull down"):
        assert EXAMPLE.with_offsets([0, -3e-3, 0, 0]).reactions()[1] < 0


def test_an_offset_in_millimetres_is_flagged():
    with pytest.warns(RangeWarning, match="For millimetres, write -0.5e-3"):
        Bearing(3, -0.5)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ShaftLine([PLAIN], [Bearing(1)]), "two bearings or more"),
        (lambda: ShaftLine([], EXAMPLE.bearings), "at least one segment"),
        (lambda: ShaftLine([PLAIN], [0, 8]), "must be a Bearing"),
        (lambda: ShaftLine([PLAIN], [Bearing(1), Bearing(9)]), "x = 9 m is off the shaft"),
        (lambda: ShaftLine([PLAIN], [Bearing(1), Bearing(1)]), "two bearings stand at"),
        (lambda: replace(EXAMPLE, loads=[PointLoad(-1, 5)]), "PointLoad at x = -1"),
        (lambda: Segment(5, 0.3, 0.3), "must be less than the diameter"),
        (lambda: Segment(5, 300), "not millimetres"),
        (lambda: Segment(5000, 0.3), "not millimetres"),
        (lambda: Segment(0.0, 0.3), "length must be above zero"),
        (lambda: Bearing(np.nan), "x must be finite"),
        (lambda: Bearing(1, stiffness=0), "stiffness must be above zero"),
        (lambda: EXAMPLE.with_offsets([0, 0]), "each of the 4 bearings"),
        (lambda: EXAMPLE.bending(16), "on the shaft"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
