"""The heading of a column of measurements: which quantity it names, and in what unit."""

import re
import unicodedata
from dataclasses import dataclass

from shiplib.units import GRAVITY, KNOT, RPM, TONNE_FORCE

_POWER = {"kW": 1e3, "W": 1.0, "MW": 1e6, "hp": 745.7, "bhp": 745.7, "CV": 735.5, "PS": 735.5}
_FORCE = {"kN": 1e3, "N": 1.0, "MN": 1e6, "kgf": GRAVITY, "t": TONNE_FORCE, "lbf": 4.448222}
#: For each quantity, the names of its column and its units.
COLUMNS: dict[str, tuple[tuple[str, ...], dict[str, float]]] = {
    "speed": (
        ("speed", "ship speed", "velocity", "V", "Vs", "STW", "velocidad"),
        {
            "kn": KNOT,
            "knots": KNOT,
            "kt": KNOT,
            "kts": KNOT,
            "nudos": KNOT,
            "m/s": 1.0,
            "km/h": 1 / 3.6,
        },
    ),
    "resistance": (
        ("resistance", "total resistance", "R", "RT", "resistencia", "resistencia total"),
        _FORCE | {"kg": GRAVITY, "tf": TONNE_FORCE},
    ),
    "effective_power": (("effective power", "PE", "potencia efectiva"), _POWER),
    "brake_power": (
        ("brake power", "power", "engine power", "P", "PB", "potencia", "potencia al freno"),
        _POWER,
    ),
    "delivered_power": (
        ("delivered power", "shaft power", "PD", "potencia entregada", "potencia en el eje"),
        _POWER,
    ),
    "shaft_speed": (
        ("shaft speed", "propeller speed", "shaft", "n", "rpm", "revoluciones"),
        {"rpm": RPM, "rev/min": RPM, "1/min": RPM, "rev/s": 1.0, "rps": 1.0},
    ),
}


@dataclass(frozen=True)
class Heading:
    quantity: str
    unit: str  # as it was written
    to_si: float | None  # None if the unit is missing or not known


def read_heading(text: str) -> Heading | None:
    """Of ``Speed (kn)``, ``speed_kn``, ``V [m/s]`` and the like. None for any other column.

    Letter case is ignored, so it is the name that tells knots from kilonewtons.
    """
    words = _words(text[:100])
    for cut in range(len(words), 0, -1):
        name, unit = "".join(words[:cut]), words[cut:]
        unit = unit[1:] if unit[:1] in (["in"], ["en"]) else unit
        for quantity, (names, units) in COLUMNS.items():
            if name not in ("".join(_words(each)) for each in names):
                continue
            unit = unit or ([name] if name == "rpm" else [])
            scale = next((v for k, v in units.items() if "".join(_words(k)) == "".join(unit)), None)
            # "Speed over ground (kn)" is some other column, and not a speed in a strange unit.
            if scale or not unit or _words(re.split(r"[(\[]", text)[0]) == words[:cut]:
                return Heading(quantity, "/".join(unit), scale)
    return None


def _words(text: str) -> list[str]:
    return re.findall(r"[a-z0-9]+", unicodedata.normalize("NFKD", text).lower())
