import shutil

import nbformat
import pytest

from shiplib.site.execution import execute
from tests.support.contents import ROOT

CELLS = [
    (None, "# 1 Trial\n\nBold $\\boldsymbol{q}$, plain $w$ and the [welcome](welcome.md)."),
    ("setup", "from shiplib.plots import figure, table\nfrom shiplib.teaching import *"),
    ("table", "table(['Text', 'Number'], [['50% of a_b | *c* & $d$ ' * 9, -1.5]] * 30)"),
    (
        "explorer",
        "fig, ax = figure()\n"
        "@explore(fig, 'A point.', gap=Slider('Gap', [0.2, 0.4], 'm', start=0.4))\n"
        "def point(ax, gap):\n    ax.plot(gap, gap, 'o')\n    return 'It is near.'",
    ),
    (
        "exercise",
        "@exercise('1.1', 'What is twice {gap}?', unit='m', gap=Given(21, 'm'))\n"
        "def solution(gap):\n    return gap + gap",
    ),
]


@pytest.fixture
def small_book(tmp_path):
    """The book's own configuration, round one short chapter."""
    book = tmp_path / "small book"
    shutil.copytree(ROOT / "book", book / "book", ignore=shutil.ignore_patterns("*.md"))
    shutil.copy(ROOT / "_config.yml", book)
    (book / "_toc.yml").write_text(
        "format: jb-book\nroot: book/welcome\nchapters:\n- file: book/trial\n"
    )
    (book / "book/welcome.md").write_text("# Welcome\n\nSee [the chapter](trial.ipynb).\n")
    cells = [
        nbformat.v4.new_code_cell(source, metadata={"tags": [tag]})
        if tag
        else nbformat.v4.new_markdown_cell(source)
        for tag, source in CELLS
    ]
    path = book / "book/trial.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=cells), path)
    nbformat.write(execute(path, ROOT / "shiplib", static=False), path)
    return book
