"""How long the book takes to build: from nothing, and after one notebook has changed.

python -m tests.benchmarks.build
"""

import shutil
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat

from shiplib.cli.book import build
from shiplib.site.execution import execute
from tests.support.contents import NOTEBOOKS, ROOT, notebook, pages_with, tagged


def write_changed(name, path):
    changed = notebook(name)
    changed.cells.append(nbformat.v4.new_code_cell(f"# {path.name}"))
    nbformat.write(changed, path)


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def measure(book):
    for name in ("book", "notebooks"):
        shutil.copytree(ROOT / name, book / name)
    for name in ("_config.yml", "_toc.yml"):
        shutil.copy(ROOT / name, book)
    chapters = pages_with("exercise")

    first = seconds(lambda: build(book, book, "--quiet"))
    changed = max(chapters, key=lambda name: len(tagged(name, "explorer")))
    write_changed(changed, book / f"{changed}.ipynb")
    second = seconds(lambda: build(book, book, "--quiet"))
    paths = [ROOT / f"{name}.ipynb" for name in NOTEBOOKS]
    serial = seconds(lambda: [execute(path, ROOT / "shiplib", static=True) for path in paths])

    explorers = sum(len(tagged(name, "explorer")) for name in NOTEBOOKS)
    print(f"{len(chapters)} chapters, {explorers} explorers")
    print(f"Running the notebooks one after another, with no site: {serial:.0f} s")
    print(f"First build: {first:.0f} s ({first / serial:.2f} of that)")
    print(f"Rebuild after one change: {second:.0f} s ({second / serial:.2f} of that)")


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        measure(Path(folder))
