"""Showing a figure or a table in a notebook."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from IPython.display import display
from matplotlib.figure import Figure

from shiplib.plots.picture import Picture, style_sheet

_NUMBER = re.compile(r"[-+−]?\d[\d ,.]*(e[-+]?\d+)?\s?[%°]?|–|")


def show(fig: Figure, alt: str) -> None:
    """Show a figure so that it follows the page's theme and width. ``alt`` describes it."""
    picture = Picture(fig, alt)
    bundle = {
        "text/html": f'{style_sheet()}<div class="ship-figure">{picture.html()}</div>',
        "image/png": picture.png(),
        "text/plain": f"Figure: {alt}",
    }
    display(bundle, raw=True, metadata={"image/png": {"alt": alt}})


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Show a table. Round its numbers first: its text is what the tests compare."""
    body = [[str(cell) for cell in row] for row in rows]
    html = style_sheet() + table_html(header, body)
    columns = [
        [
            (cell.rjust if _is_numeric(column) else cell.ljust)(max(map(len, column)))
            for cell in column
        ]
        for column in zip(header, *body, strict=True)
    ]
    text = "\n".join("  ".join(line).rstrip() for line in zip(*columns, strict=True))
    display({"text/html": html, "text/plain": text}, raw=True)


def table_html(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    if any(len(row) != len(header) for row in rows):
        raise ValueError(f"each row of this table needs {len(header)} cells, like its header")
    numeric = [_is_numeric(column) for column in zip(header, *rows, strict=True)]

    def as_html(line: Sequence[str], tag: str) -> str:
        cells = [
            f'<{tag} class="number">{escape(re.sub("^-", "−", cell))}</{tag}>'
            if right
            else f"<{tag}>{escape(cell)}</{tag}>"
            for cell, right in zip(line, numeric, strict=True)
        ]
        return f"<tr>{''.join(cells)}</tr>"

    body = "".join(as_html(row, "td") for row in rows)
    inside = f"<thead>{as_html(header, 'th')}</thead><tbody>{body}</tbody>"
    # The class keeps MathJax from a cell with dollar signs, such as a ship's name.
    return (
        f'<div class="ship-table" tabindex="0"><table class="mathjax_ignore">{inside}</table></div>'
    )


def _is_numeric(column: Sequence[str]) -> bool:
    """Whether the cells under a heading are to be set to the right."""
    words = [cell for cell in column[1:] if not _NUMBER.fullmatch(cell)]
    return len(column) > 3 * len(words) + 1 or not words
