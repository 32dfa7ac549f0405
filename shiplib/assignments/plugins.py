"""nbgrader's own steps, changed where a student's accident would cost more than its exercise."""

import copy
import re
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import nbformat
from nbclient.exceptions import CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from nbgrader.converters import Autograde, NbGraderException
from nbgrader.coursedir import CourseDirectory
from nbgrader.plugins import CsvExportPlugin
from nbgrader.preprocessors import Execute, NbGraderPreprocessor
from nbgrader.utils import is_locked

from shiplib.assignments.marks import key_path


def install(c: Any) -> None:
    steps = Autograde.class_traits()
    c.Autograde.sanitize_preprocessors = [RestoreCells, *steps["sanitize_preprocessors"].default()]
    c.Autograde.autograde_preprocessors = [
        ExecuteWhatRuns if step is Execute else step
        for step in steps["autograde_preprocessors"].default()
    ]
    c.ExportApp.plugin_class = QuotedCsv


class RestoreCells(NbGraderPreprocessor):
    """Puts each locked cell back as it was set.

    nbgrader gives nothing for a deleted test, and full marks for one tagged to be skipped. Its
    `add_missing_cells` fails on a test that follows a locked cell.
    """

    def preprocess(self, nb: NotebookNode, resources: Any) -> tuple[NotebookNode, Any]:
        names = resources["nbgrader"]
        course = CourseDirectory(parent=self)
        folder = Path(course.format_path(course.source_directory, ".", names["assignment"]))
        source = nbformat.read(folder / f"{names['notebook']}.ipynb", as_version=4)
        key = key_path(Path(course.root), names["assignment"])
        if "shiplib" in source.metadata and not key.is_file():
            raise NbGraderException(f"{key} is missing: run the same `shiplib assign` again")

        known = {_name(cell) for cell in source.cells}
        for cell in nb.cells:
            if _name(cell) not in known:  # pasted from another assignment
                cell.metadata.pop("nbgrader", None)
        place = len(nb.cells)  # of the cell that follows this one in the source
        for original in reversed(source.cells):
            if not _name(original):
                continue
            found = [i for i, cell in enumerate(nb.cells) if _name(cell) == _name(original)]
            place = found[0] if found else place
            if is_locked(original):
                nb.cells = [cell for i, cell in enumerate(nb.cells) if i not in found]
                nb.cells.insert(place, original)
        nb.nbformat_minor = max(nb.nbformat_minor, source.nbformat_minor)
        for index, cell in enumerate(nb.cells):
            cell.id = f"cell-{index}"  # a restored cell may share its id with a damaged one
        return nb, resources


def _name(cell: NotebookNode) -> str | None:
    name: str | None = cell.metadata.get("nbgrader", {}).get("grade_id")
    return name


class ExecuteWhatRuns(Execute):
    """Starts again without a cell that hangs or ends the kernel.

    nbgrader gives up on a dead kernel, and its interrupt does not stop a loop that catches it.
    """

    def preprocess(self, nb: NotebookNode, resources: Any = None) -> tuple[NotebookNode, Any]:
        self.interrupt_on_timeout = False
        self.shutdown_kernel = "immediate"
        self._left_out: dict[int, str] = {}
        while True:
            self._suspect: int | None = None
            try:
                return super().preprocess(copy.deepcopy(nb), resources)  # type: ignore[no-any-return]
            except (CellTimeoutError, DeadKernelError) as error:
                if self._suspect is None:
                    raise
                slow = isinstance(error, CellTimeoutError)
                fault = f"ran for over {self.timeout} s" if slow else "stopped Python"
                self._left_out[self._suspect] = f"This cell {fault}, so it was left out."
                self.log.warning("Cell %d %s: marking without it", self._suspect + 1, fault)

    def preprocess_cell(self, cell: NotebookNode, resources: Any, index: int) -> Any:
        if why := self._left_out.get(index):
            cell.outputs = [
                nbformat.v4.new_output("error", ename="LeftOut", evalue=why, traceback=[why])
            ]
            return cell, resources
        if cell.cell_type == "code":
            self._suspect = index
        return super().preprocess_cell(cell, resources, index)

    def on_cell_executed(self, **details: Any) -> None:
        # After `exit()` the kernel lingers, and the next cell would take the blame.
        payloads = details["execute_reply"]["content"].get("payload", ())
        if any(each.get("source") == "ask_exit" for each in payloads):
            raise DeadKernelError("The cell asked the kernel to exit")
        super().on_cell_executed(**details)


class QuotedCsv(CsvExportPlugin):
    """nbgrader's CSV, which by itself splits a name with a comma between two columns."""

    student: Any  # nbgrader's trait: whom to export

    def export(self, gradebook: Any) -> None:
        ids = {_as_field(student.id): student.id for student in gradebook.students}
        self.student = [_as_field(str(each)) for each in self.student]
        fields = ("id", "last_name", "first_name", "email")
        quoted = SimpleNamespace(
            assignments=gradebook.assignments,
            students=[
                SimpleNamespace(**{name: _as_field(getattr(student, name)) for name in fields})
                for student in gradebook.students
            ],
            find_submission=lambda name, field: gradebook.find_submission(name, ids[field]),
        )
        super().export(quoted)


def _as_field(text: str | None) -> str:
    text = re.sub(r"^(?=[-=+@\t\r])", "'", text or "")  # or a spreadsheet takes it for a formula
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\r\n]', text) else text
