"""An exercise: a question, and the worked solution that is also its key."""

import hashlib
import itertools
import math
import unicodedata
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from shiplib.teaching.controls import with_unit
from shiplib.teaching.marking import Key, agrees
from shiplib.units import DEG, GRAVITY, KNOT, RPM

Values = dict[str, float]

# A given in one of these units: its factor to SI, and the hint for one who leaves the factor out.
_UNCONVERTED = {
    "kn": (KNOT, "It looks as if you used knots where the formula needs m/s: 1 kn is 0.5144 m/s."),
    "°": (DEG, "It looks as if your calculator took the degrees for radians."),
    "rpm": (RPM, "It looks as if you used rpm where the formula needs revolutions a second."),
}
# An answer asked for in one of these units: what it is multiplied by when left in another.
_OTHER_UNITS: dict[str, dict[str, float]] = {
    "t": {"kN": GRAVITY, "newtons": 1000 * GRAVITY, "kilograms": 1000},
    "t·m": {"kN·m": GRAVITY, "N·m": 1000 * GRAVITY},
    "kN": {"newtons": 1000, "tonnes": 1 / GRAVITY},
    "kW": {"watts": 1000},
    "kn": {"m/s": KNOT},
    "m/s": {"knots": 1 / KNOT},
    "°": {"radians": DEG},
    "rpm": {"revolutions a second": RPM},
}
_SIGN = "The size is right, but the sign is not. Check which way is positive."


@dataclass(frozen=True)
class Given:
    """A value in a question: the one in the book, its unit, and others that may be drawn."""

    value: float
    unit: str = ""
    others: Sequence[float] = ()


@dataclass(frozen=True)
class Answer:
    """What a solution returns: the right value, and for each hint the wrong value that earns it."""

    value: float | str
    slips: Mapping[str, float | str] = field(default_factory=dict)


def draw(number: str, student: str, count: int) -> int:
    """Which of an exercise's variants is this student's. Assignments in use depend on it."""
    name = unicodedata.normalize("NFC", student.strip().casefold())
    return int.from_bytes(hashlib.sha256(f"{number}/{name}".encode()).digest()[:8]) % count


class Exercise:
    def __init__(
        self,
        number: str,
        question: str,
        solution: Callable[..., Answer | float | str],
        given: Mapping[str, Given],
        unit: str = "",
        tolerance: float = 0.01,
        options: Sequence[str] = (),
    ) -> None:
        for name, each in given.items():
            if not isinstance(each, Given):
                raise TypeError(f"exercise {number}: {name} must be a Given, not {each!r}")
            if f"{{{name}}}" not in question:
                raise ValueError(f"exercise {number}: the question never shows {{{name}}}")
        self.number, self.solution, self.given = number, solution, dict(given)
        self.unit, self.tolerance, self.options = unit, tolerance, tuple(options)
        self.wording = " ".join(question.split())
        offers = [(each.value, *each.others) for each in given.values()]
        #: Every set of given values. The book's own comes first.
        self.variants = [dict(zip(given, v, strict=True)) for v in itertools.product(*offers)]

    def question(self, values: Values) -> str:
        return self.wording.format_map({name: self.shown(name, values[name]) for name in values})

    def shown(self, name: str, value: float) -> str:
        return with_unit(f"{value:.10g}", self.given[name].unit)

    def key(self, values: Values) -> Key:
        """Run the solution, and gather the slips that can be told from its answer."""
        answer = self._solve(values)
        if self.options:
            return self._choice_key(answer)
        right = float(answer.value)
        if not math.isfinite(right):
            raise ValueError(f"exercise {self.number}: the solution gives {right} for {values}")
        slips: dict[str, float | str] = {}
        taken = [right]
        own = [(hint, float(value)) for hint, value in answer.slips.items()]
        for hint, value in own + self._usual_slips(right, values):
            if math.isfinite(value) and not any(
                agrees(value, t, 2 * self.tolerance) for t in taken
            ):
                slips[hint] = value
                taken.append(value)
            elif hint in answer.slips:
                raise ValueError(
                    f'exercise {self.number}: the slip "{hint}" gives {value:.4g} for {values}, '
                    "which cannot be told from the answer or from another slip"
                )
        return Key(right, slips, self.unit, self.tolerance)

    def _choice_key(self, answer: Answer) -> Key:
        named = [answer.value, *answer.slips.values()]
        if len(set(named)) < len(named) or not set(named) <= set(self.options):
            raise ValueError(f"exercise {self.number}: {named} must be different options")
        return Key(answer.value, dict(answer.slips))

    def _solve(self, values: Values) -> Answer:
        result = self.solution(**values)
        return result if isinstance(result, Answer) else Answer(result)

    def _usual_slips(self, right: float, values: Values) -> list[tuple[str, float]]:
        slips = [(_SIGN, -right)]
        for other, factor in _OTHER_UNITS.get(self.unit, {}).items():
            asked = "degrees" if self.unit == "°" else self.unit
            slips.append(
                (f"That looks like {other}. The question asks for {asked}.", right * factor)
            )
        for unit, (factor, hint) in _UNCONVERTED.items():
            # Dividing first undoes the solution's own conversion.
            raw = {n: v / factor for n, v in values.items() if self.given[n].unit == unit}
            if raw:
                try:
                    with warnings.catch_warnings(action="ignore"):
                        slips.append((hint, float(self._solve(values | raw).value)))
                except (ValueError, ArithmeticError):
                    continue  # with this slip there is no answer to recognise
        return slips
