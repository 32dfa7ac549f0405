"""A report: every section that her file allows, each worked out apart from the others."""

import warnings
from collections.abc import Callable
from dataclasses import asdict, dataclass
from functools import partial
from typing import Any

import numpy as np

from shiplib.ranges import RangeWarning, one_of
from shiplib.reports import handling, powering
from shiplib.reports.comparison import comparison
from shiplib.reports.measurements import Measurements
from shiplib.reports.prediction import ENGINE, PROPELLER
from shiplib.reports.results import Findings, Section
from shiplib.reports.wording import as_text
from shiplib.ship import Ship
from shiplib.ship.files import lacking

_SPEED = "service_speed"
_WINDAGE = ("windage.frontal_area", "windage.lateral_area")
_RUDDER = ("rudder.area", "rudder.height")
_THRUSTERS = tuple(
    f"thrusters.{n}" for n in ("position_forward", "diameter", "shaft_depth", "power")
)
_IN_SERVICE = (_SPEED, *PROPELLER)
_Plan = tuple[str, int, Callable[[Any], Findings], tuple[str, ...]]  # title, chapter, work, needs
_PLANS: dict[str, _Plan] = {
    "particulars": ("Particulars", 1, powering.particulars, ()),
    "resistance": ("Resistance", 2, powering.resistance, ()),
    "power": ("Power", 3, powering.power, PROPELLER),
    "speed": ("Attainable speed", 14, powering.attainable_speed, PROPELLER + ENGINE),
    "propeller": ("Propeller at service speed", 3, powering.propeller, _IN_SERVICE),
    "cavitation": (
        "Cavitation at service speed",
        3,
        powering.cavitation,
        (*_IN_SERVICE, "propeller.shaft_depth"),
    ),
    "bollard_pull": ("Bollard pull", 15, powering.bollard_pull, PROPELLER + ENGINE),
    "wind": ("Wind", 5, handling.wind, _WINDAGE),
    "current": ("Current", 4, handling.current, ()),
    "station_keeping": ("Station keeping", 11, handling.station_keeping, _WINDAGE + _THRUSTERS),
    "manoeuvres": ("Turning and zig-zag", 8, handling.trials, (_SPEED, PROPELLER[0], *_RUDDER)),
    "rudder": ("Rudder", 6, handling.rudder, (_SPEED, *_RUDDER)),
    "shaft": ("Shaft", 19, powering.shaft, (*ENGINE, "shaft.tensile_strength")),
}


@dataclass(frozen=True)
class Report:
    """What `make_report` finds. ``print`` gives its main results."""

    name: str  #: The ship's.
    sections: dict[str, Section]  #: By name, such as ``"bollard_pull"``.

    def __str__(self) -> str:
        return as_text(self.name, self.sections.values())

    def as_dict(self) -> dict[str, Any]:
        """Everything but the figures, fit for `json.dumps`."""
        sections = {
            name: {key: value for key, value in asdict(section).items() if key != "_charts"}
            for name, section in self.sections.items()
        }
        return {"format": 1, "name": self.name, "sections": sections}

    def html(self) -> str:
        """One page with its figures, which needs no other file."""
        from shiplib.reports.pages import as_page  # matplotlib is slow to load

        return as_page(self.name, self.sections.values())

    def show(self, *names: str) -> None:
        """Show the named sections in a notebook, or else all of them."""
        from shiplib.reports.pages import show_section

        for name in names or self.sections:
            one_of("a section's name", name, self.sections)
            show_section(self.sections[name])


def make_report(ship: Ship, measured: Measurements | None = None) -> Report:
    """Work out all that her particulars allow, and compare it with any ``measured`` points.

    >>> from shiplib import load_ship
    >>> make_report(load_ship("seiner-1")).sections["wind"].missing
    ('[windage] frontal_area_m2', '[windage] lateral_area_m2')
    """
    plans = dict(_PLANS)
    measured = measured or Measurements({})
    for quantity in measured.points:
        plans[f"measured_{quantity}"] = (
            f"Measured {quantity.replace('_', ' ')}",
            22,
            partial(comparison, quantity=quantity, measured=measured),
            () if quantity == "resistance" else PROPELLER,
        )
    return Report(ship.name, {name: _section(ship, *plan) for name, plan in plans.items()})


def _section(
    ship: Ship, title: str, chapter: int, work: Callable[[Any], Findings], needs: tuple[str, ...]
) -> Section:
    if missing := lacking(ship, *needs):
        return Section(title, chapter, missing=missing)
    try:
        with (
            warnings.catch_warnings(record=True, action="always") as caught,
            np.errstate(all="ignore"),  # a `Value` refuses what is not finite
        ):
            found = work(ship)
    except ValueError as error:
        return Section(title, chapter, refusal=str(error))
    except Exception as error:  # whatever befalls one section, the reader keeps the others
        return Section(title, chapter, refusal=f"the calculation failed with {error!r}")
    cautions = [str(each.message) for each in caught if each.category is RangeWarning]
    # A method is called many times. Keep its first complaint about each quantity.
    firsts = {text.partition(" is ")[0].partition(" at ")[0]: text for text in cautions[::-1]}
    kept = tuple(text for text in dict.fromkeys(cautions) if text in firsts.values())
    results = found.method, found.values, found.table, found.estimated
    return Section(title, chapter, *results, warnings=kept, _charts=found.charts)
