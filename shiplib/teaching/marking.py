"""Marking what a student types. `static/exercise.js` does the same on the site."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

MESSAGES = {
    "right": "Right.",
    "wrong": "Not yet. Check your working and try again.",
    "empty": "Type a number first.",
    "unchosen": "Choose an answer first.",
    "unreadable": "That is not a number. Type one number, such as 1.5 or 1,5.",
    "ambiguous": "That comma could mark decimals or thousands. Use a decimal point, or no comma.",
}
# The patterns are shared with the site, so they keep to what Python and JavaScript both read.
PATTERNS = {
    "ambiguous": r"^[-+]?[1-9][0-9]{0,2},[0-9]{3}$",
    "spaced": r"^[-+]?[0-9]{1,3}( [0-9]{3})+([.,][0-9]*)?$",
    "commas": r"^[-+]?[0-9]{1,3}((,[0-9]{3})+\.[0-9]*|(,[0-9]{3}){2,})$",
    "points": r"^[-+]?[0-9]{1,3}((\.[0-9]{3})+,[0-9]*|(\.[0-9]{3}){2,})$",
    "plain": r"^[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)(e[-+]?[0-9]+)?$",
}
_SEPARATORS = {"spaced": " ", "commas": ",", "points": "."}


@dataclass(frozen=True)
class Feedback:
    verdict: str  # "right", "hint", "wrong" or "invalid"
    message: str


@dataclass(frozen=True)
class Key:
    """The right answer to one question, and the wrong ones that earn a hint."""

    value: float | str
    slips: Mapping[str, float | str]
    unit: str = ""
    tolerance: float = 0.0

    def mark(self, typed: str) -> Feedback:
        """Judge an answer. It is read as a number or an option, and never evaluated."""
        answer: float | str = typed
        if not isinstance(self.value, str):
            try:
                answer = read_number(typed, self.unit)
            except ValueError as error:
                return Feedback("invalid", str(error))
        elif not typed:
            return Feedback("invalid", MESSAGES["unchosen"])
        return self.judge(answer)

    def judge(self, answer: float | str) -> Feedback:
        if agrees(answer, self.value, self.tolerance):
            return Feedback("right", MESSAGES["right"])
        for hint, slip in self.slips.items():
            if agrees(answer, slip, self.tolerance):
                return Feedback("hint", f"Not yet. {hint}")
        return Feedback("wrong", MESSAGES["wrong"])


def agrees(answer: float | str, target: float | str, tolerance: float) -> bool:
    if isinstance(answer, str) or isinstance(target, str):
        return answer == target
    return abs(answer - target) <= tolerance * abs(target) + 1e-12


def read_number(typed: str, unit: str = "") -> float:
    """A number as people write it, with its unit or without.

    >>> read_number("1,5"), read_number("−1 250.5 t", "t")
    (1.5, -1250.5)
    """
    text = re.sub("[−–]", "-", " ".join(typed.lower().split()))
    if not text:
        raise ValueError(MESSAGES["empty"])
    text = text.removesuffix(unit.lower()).strip()
    if re.match(PATTERNS["ambiguous"], text):
        raise ValueError(MESSAGES["ambiguous"])
    for name, separator in _SEPARATORS.items():
        if re.match(PATTERNS[name], text):
            text = text.replace(separator, "")
            break
    number = float(text.replace(",", ".")) if re.match(PATTERNS["plain"], text) else math.nan
    if not math.isfinite(number):
        raise ValueError(MESSAGES["unreadable"])
    return number
