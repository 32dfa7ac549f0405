"""A section in words and rounded numbers, for the terminal, the page and the notebook alike."""

import textwrap
from collections.abc import Iterable
from typing import Any

import numpy as np

from shiplib._files import printable
from shiplib.reports.results import Section, Value

CAVEAT = "For learning and for checking your own work: not for design approval or a real operation."


def rounded(value: Any, beside: Iterable[Any] = ()) -> str:
    """To four figures, counted on the largest of the numbers ``beside`` it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return str(value)
    largest = max(abs(each) for each in (value, *beside))
    decimals = 3 - int(np.floor(np.log10(largest))) if largest >= 1 else 3
    if 0 < largest < 0.01:
        decimals = min(2 - int(np.floor(np.log10(largest))), 9)
    return f"{value:z.{max(decimals, 0)}f}"


def value_rows(section: Section) -> list[list[str]]:
    return [[each.label, rounded(each.value), each.unit] for each in section.values.values()]


def table_rows(section: Section) -> list[list[str]]:
    """The header, and then the rows."""
    return [list(row) for row in zip(*map(_column, section.table.values()), strict=True)]


def _column(column: Value) -> list[str]:
    values = column.value
    if all(isinstance(each, float) and abs(each - round(each)) < 1e-9 for each in values):
        values = [round(each) for each in values]
    heading = f"{column.label} ({column.unit})" if column.unit else column.label
    return [heading, *(rounded(each, values) for each in values)]


def notes(section: Section) -> list[tuple[str, str]]:
    """What must be said with its numbers, or in their place: a heading and a sentence each."""
    if section.missing:
        return [("Left out", f"it needs {', '.join(section.missing)}.")]
    if section.refusal:
        return [("No answer", f"{section.refusal}.")]
    said = [("Method", f"{section.method}. See chapter {section.chapter}.")]
    if section.estimated:
        said.append(("Estimated", f"{'; '.join(section.estimated)}."))
    return said + [("Caution", f"{text.rstrip('.')}.") for text in section.warnings]


def as_text(name: str, sections: Iterable[Section]) -> str:
    lines = [printable(name), "=" * min(len(name), 79), CAVEAT]
    for section in sections:
        lines += ["", section.title, "-" * len(section.title)]
        lines += [f"{a:<38}{b:>9} {unit}".rstrip() for a, b, unit in value_rows(section)]
        rows = table_rows(section)
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines += ["  " + "  ".join(map(str.rjust, row, widths)) for row in rows]
        for heading, text in notes(section):
            lines += textwrap.wrap(printable(f"{heading}: {text}"), 79, subsequent_indent="  ")
    return "\n".join(lines)
