"""Measured points from a CSV file, as a spreadsheet saves it."""

import csv
import io
import os
from dataclasses import dataclass
from itertools import islice, zip_longest
from pathlib import Path
from typing import TextIO

import numpy as np

from shiplib._arrays import FloatArray
from shiplib._files import fault_list, plain_lines, read_text
from shiplib.reports.cells import decimal_mark, number, readings
from shiplib.reports.headings import COLUMNS, Heading, read_heading

_Row = tuple[int, list[str]]  # its line in the file, and its cells
_BLANKS = ("", "-", "–", "—")
_MOST_ROWS, _LOWEST_HEADER, _MOST_COLUMNS = 10_000, 50, 200


@dataclass(frozen=True)
class Points:
    """One quantity, measured at several speeds."""

    speed: FloatArray  #: m/s.
    value: FloatArray  #: In SI units. A power is that of all her shafts together.


@dataclass(frozen=True)
class Measurements:
    """What `read_measurements` finds."""

    #: By quantity: ``"resistance"``, ``"brake_power"``, ``"delivered_power"``, ``"shaft_speed"``.
    points: dict[str, Points]
    ignored: tuple[str, ...] = ()  #: The headings of the columns that were not read.


def read_measurements(file: str | os.PathLike[str] | TextIO) -> Measurements:
    """Read a table with a column of speeds, and its units in the header.

    A `ValueError` lists all that is wrong with it.

    >>> from io import StringIO
    >>> read_measurements(StringIO("V (m/s);R (kN)\\n5,5;20")).points["resistance"]
    Points(speed=array([5.5]), value=array([20000.]))
    """
    name = file if isinstance(file, str | os.PathLike) else getattr(file, "name", "The table")
    try:
        if isinstance(file, str | os.PathLike):
            text = read_text(Path(file).expanduser())
        else:
            text = plain_lines(file.read())
        found, faults = _read(text)
    except (ValueError, csv.Error) as error:
        faults = [str(error)]
    if faults:
        raise ValueError(fault_list(f"{name} cannot be read as measurements:", faults))
    return found


def _read(text: str) -> tuple[Measurements, list[str]]:
    separator, (line, header), rows = _find_table(text)
    headings = {i: found for i, cell in enumerate(header) if (found := read_heading(cell))}
    faults = [f"line {line}: {fault}" for fault in _header_faults(header, headings)]
    # The other columns have no say: a date or a run's number may look like a decimal.
    mark = decimal_mark((row[i] for _, row in rows for i in headings if i < len(row)), separator)
    columns: dict[str, list[float]] = {heading.quantity: [] for heading in headings.values()}
    for line, row in rows:
        if any(row[len(header) :]):
            hint = ". Is a comma inside a number?" if separator == "," else ""
            faults.append(f"line {line} has more cells than the header{hint}")
            continue
        cells = {i: row[i] if i < len(row) else "" for i in headings}
        if all(cell in _BLANKS for cell in cells.values()):
            continue
        for index, heading in headings.items():
            try:
                columns[heading.quantity].append(_value(cells[index], heading, mark))
            except ValueError as error:
                faults.append(f"line {line}, {header[index]:.60}: {cells[index]!r:.40} {error}")
    points = {} if faults else _points({name: np.array(c) for name, c in columns.items()})
    if not points and not faults:
        faults.append("there are no points under its header")
    ignored = tuple(cell for i, cell in enumerate(header) if cell and i not in headings)
    return Measurements(points, ignored), faults


def _find_table(text: str) -> tuple[str, _Row, list[_Row]]:
    """The separator, the header and the rows under it. Titles and comments are passed over."""
    best: tuple[tuple[int, int], str, int] | None = None
    for separator in ";\t,|":
        for index, (_, cells) in enumerate(_rows(text, separator, _LOWEST_HEADER)):
            found = [each for each in map(read_heading, cells[:_MOST_COLUMNS]) if each]
            score = sum(each.to_si is not None for each in found), len(found)
            if any(h.quantity == "speed" for h in found) and (not best or score > best[0]):
                best = score, separator, index
    if best is None:
        raise ValueError(
            "no row names a column of speeds. It needs a header such as "
            "`Speed (kn), Resistance (kN), Brake power (kW)`"
        )
    _, separator, index = best
    (line, header), *rows = _rows(text, separator, _MOST_ROWS + 1)[index:]
    if index + 1 + len(rows) > _MOST_ROWS:
        raise ValueError(f"it has over {_MOST_ROWS} rows: keep only the steady runs")
    if len(header) > _MOST_COLUMNS and any(header[_MOST_COLUMNS:]):
        raise ValueError(f"it has over {_MOST_COLUMNS} columns")
    rows = [row for row in rows if row[1] != header]
    if rows and not any(map(readings, rows[0][1])):
        joined = [f"{a} {b}".strip() for a, b in zip_longest(header, rows[0][1], fillvalue="")]
        if any(h and h.to_si and h.quantity == "speed" for h in map(read_heading, joined)):
            header, rows = joined, rows[1:]  # the units have a row of their own
    while not header[-1]:
        header.pop()
    return separator, (line, header), rows


def _rows(text: str, separator: str, most: int) -> list[_Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    tidy = ((reader.line_num, [" ".join(cell.split()) for cell in row]) for row in reader)
    return list(islice((r for r in tidy if any(r[1]) and not r[1][0].startswith("# ")), most))


def _header_faults(header: list[str], headings: dict[int, Heading]) -> list[str]:
    faults, seen = [], set()
    for index, heading in headings.items():
        if heading.to_si is None:
            units = ", ".join(COLUMNS[heading.quantity][1])
            faults.append(f"`{header[index]}` needs its unit in brackets, one of {units}")
        if heading.quantity in seen:
            faults.append(f"the {heading.quantity.replace('_', ' ')} is given twice")
        seen.add(heading.quantity)
    if seen == {"speed"}:
        names = ", ".join(names[0] for names, _ in list(COLUMNS.values())[1:])
        faults.append(f"beside the speed it needs a column named one of {names}")
    return faults


def _value(cell: str, heading: Heading, mark: str | None) -> float:
    if cell in _BLANKS:
        if heading.quantity == "speed":
            raise ValueError("is empty, and each row needs its speed")
        return np.nan
    value = number(cell, mark)
    if value < 0:
        raise ValueError("cannot be negative")
    return value * (heading.to_si or 1)


def _points(columns: dict[str, FloatArray]) -> dict[str, Points]:
    speed = columns.pop("speed")
    if (effective := columns.pop("effective_power", None)) is not None:
        columns.setdefault("resistance", effective / np.where(speed > 0, speed, np.nan))
    known = {name: ~np.isnan(columns[name]) for name in COLUMNS if name in columns}
    return {name: Points(speed[at], columns[name][at]) for name, at in known.items() if at.any()}
