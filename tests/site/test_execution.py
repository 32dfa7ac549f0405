"""Builds of a small book with its own copy of the library."""

import shutil

import nbformat
import pytest

from shiplib.cli.book import build
from shiplib.cli.installation import CommandError
from shiplib.site.execution import execute
from tests.support.contents import ROOT

pytestmark = pytest.mark.slow


def write(path, code, prose="Some prose."):
    cells = [nbformat.v4.new_markdown_cell(f"# Title\n\n{prose}"), nbformat.v4.new_code_cell(code)]
    language = {"name": "python", "pygments_lexer": "ipython3"}
    nbformat.write(
        nbformat.v4.new_notebook(cells=cells, metadata={"language_info": language}), path
    )


def test_only_what_has_changed_runs_again(tmp_path, capfd):
    for name in ("shiplib", "book"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "_config.yml", tmp_path)
    contents = "format: jb-book\nroot: notebooks/a\nchapters:\n- file: notebooks/b\n"
    (tmp_path / "_toc.yml").write_text(contents)
    (tmp_path / "notebooks").mkdir()
    first, second = tmp_path / "notebooks/a.ipynb", tmp_path / "notebooks/b.ipynb"
    code = "from shiplib.units import TONNE\nprint(f'tonne-{TONNE:.0f}')"
    write(first, code)
    write(second, "print(1)")

    def rebuild():
        page = build(tmp_path, tmp_path) / "notebooks/a.html"
        return page.read_text(encoding="utf-8"), capfd.readouterr().out

    page, log = rebuild()
    assert "2 to run" in log and "tonne-1000" in page

    write(first, code, prose="Better prose.")
    write(second, "print(2)")
    page, log = rebuild()
    assert "1 to run" in log and "ran b.ipynb" in log
    assert "Better prose." in page and "tonne-1000" in page

    with (tmp_path / "shiplib/units.py").open("a") as units:
        units.write("TONNE = 1016.0\n")
    page, log = rebuild()
    assert "2 to run" in log and "tonne-1016" in page

    write(second, "1 / 0")
    with pytest.raises(CommandError):
        rebuild()
    report = capfd.readouterr().err
    assert "b.ipynb failed" in report and "ZeroDivisionError" in report


def test_printed_text_keeps_its_place_among_the_figures(tmp_path):
    write(tmp_path / "a.ipynb", "print(1, flush=True); print(2); display('figure'); print(3)")
    outputs = execute(tmp_path / "a.ipynb", ROOT / "shiplib", static=True).cells[1].outputs
    assert [output.get("text") for output in outputs] == ["1\n2\n", None, "3\n"]
