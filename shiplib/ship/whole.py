"""A ship as a whole."""

from dataclasses import dataclass, replace
from typing import TypeVar

from shiplib.ranges import positive
from shiplib.ship.keys import TEXT, Record, among, key
from shiplib.ship.parts import (
    Engine,
    Exposure,
    Hull,
    Powering,
    Propeller,
    Rudder,
    Shaft,
    Thruster,
    Windage,
)

_Screw = TypeVar("_Screw", Propeller, Thruster)


@dataclass(frozen=True, kw_only=True)
class Ship(Record):
    """A ship in one loading condition. A part that is not known is ``None``.

    Make a variant with `dataclasses.replace`, or with `at_draught`.
    """

    name: str = key("what she is called", rule=TEXT, default="Unnamed ship")
    type: str = key('such as "tanker", "fishing vessel", "tug" or "frigate"', rule=TEXT, default="")
    loading: str = key("her condition", rule=among("laden", "ballast"), default="laden")
    service_speed: float | None = key("her usual speed at sea", "kn")
    hull: Hull
    windage: Windage | None = None
    propeller: Propeller | None = None
    engine: Engine | None = None
    rudder: Rudder | None = None
    shaft: Shaft | None = None
    powering: Powering | None = None
    weather: Exposure | None = None
    thrusters: tuple[Thruster, ...] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        places = [("position_forward_m", each.position_forward) for each in self.thrusters]
        if self.windage:
            places.append(("centre_forward_m", self.windage.centre_forward))
        for name, place in places:
            # Midships is halfway between the perpendiculars, so one overhang may be the longer.
            if abs(place) > self.hull.length_overall - self.hull.length_perpendiculars / 2:
                raise ValueError(f"{name}, {place:g}, is off the ship: measure it from midships")

    def at_draught(self, draught: float, *, loading: str) -> "Ship":
        r"""An estimate of the same ship on an even keel at another draught, in m.

        ``loading`` is ``"laden"`` or ``"ballast"``: it chooses among the wind tables. The sides
        are taken as upright, so what leaves the water joins the windage. The volume follows

        .. math:: \nabla = \nabla_0 \, (T / T_0)^{C_W / C_B}

        with :math:`C_W = (1 + 2 C_B) / 3` if it is not known. The midship section keeps its
        bilges. What cannot be carried over (wetted surface, centre of buoyancy, angle of
        entrance, metacentric height) becomes ``None``; the bulb and transom areas are kept.

        >>> from shiplib import load_ship
        >>> light = load_ship("tanker").at_draught(8, loading="ballast")
        >>> print(f"{light.windage.lateral_area:.1f}")
        5001.8
        """
        draught = float(positive("draught", draught))
        if draught == self.hull.draught:
            return replace(self, loading=loading, hull=replace(self.hull, trim=0.0))
        rise = self.hull.draught - draught
        return replace(
            self,
            loading=loading,
            hull=_hull_at(self.hull, draught),
            windage=self.windage and _windage_after(self.windage, self.hull, rise),
            propeller=self.propeller and _screw_after(self.propeller, rise),
            thrusters=tuple(_screw_after(each, rise) for each in self.thrusters),
        )


def _hull_at(hull: Hull, draught: float) -> Hull:
    ratio, block = draught / hull.draught, hull.block_coefficient
    exponent = (hull.waterplane_coefficient or (1 + 2 * block) / 3) / block
    new_block = block * ratio ** (exponent - 1)
    midship, waterplane = hull.midship_coefficient, hull.waterplane_coefficient
    return replace(
        hull,
        draught=draught,
        trim=0.0,
        volume=hull.volume * ratio**exponent,
        midship_coefficient=midship and max(1 - (1 - midship) / ratio, new_block),
        waterplane_coefficient=waterplane and min(exponent * new_block, 1.0),
        lateral_area=hull.lateral_area and hull.lateral_area * ratio,
        wetted_surface=None,
        lcb=None,
        half_entrance_angle=None,
        metacentric_height=None,
    )


def _windage_after(windage: Windage, hull: Hull, rise: float) -> Windage:
    lateral = windage.lateral_area + rise * hull.length_perpendiculars
    frontal = windage.frontal_area + rise * hull.beam
    if min(lateral, frontal) <= 0:
        raise ValueError(f"at a draught of {hull.draught - rise:g} m nothing is left above water")
    centre = windage.centre_forward * windage.lateral_area / lateral
    return replace(windage, frontal_area=frontal, lateral_area=lateral, centre_forward=centre)


def _screw_after(screw: _Screw, rise: float) -> _Screw:
    if screw.shaft_depth is None:
        return screw
    if screw.shaft_depth <= rise:
        raise ValueError(
            f"rising {rise:g} m lifts the hub of a {type(screw).__name__.lower()}, "
            f"{screw.shaft_depth:g} m deep, out of the water"
        )
    return replace(screw, shaft_depth=screw.shaft_depth - rise)
