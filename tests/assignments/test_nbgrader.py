"""From release to exported marks, through nbgrader's own commands."""

import csv
import io
import json
import math
import os
import re
import shutil
import subprocess
import sys
from contextlib import redirect_stdout

import nbformat
import pytest
from nbgrader.api import Gradebook

from shiplib.cli import main

pytestmark = [pytest.mark.slow, pytest.mark.skipif(os.name == "nt", reason="no exchange there")]
KNOT, TONNE = 1852 / 3600, 9806.65


def nbgrader(course, *arguments, user="lecturer", folder=None):
    environment = os.environ | {
        "JUPYTER_DATA_DIR": str(course.parent / "data" / user),
        "JUPYTER_CONFIG_DIR": str(course.parent / "config"),
    }
    command = [sys.executable, "-m", "nbgrader", *arguments]
    done = subprocess.run(command, cwd=folder or course, env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()


def cell(notebook, name):
    return next(each for each in notebook.cells if each.id == name)


def sit(path, student):
    """Run a copy as a student would, and work the answers by hand from the values that it shows."""
    notebook = nbformat.read(path, as_version=4)
    cell(notebook, "student-id").source = f"student_id = {student!r}"
    with redirect_stdout(io.StringIO()) as printed:
        exec("\n".join(each.source for each in notebook.cells if each.cell_type == "code"), {})
    v1, v2, gap = map(float, re.findall(r"(?:speed|clearance): ([\d.]+)", printed.getvalue()))
    phi = math.atan(4384 / 768 * math.sqrt(3))
    side = (0.2 * 768 / 4 + 4384 * 3 / 4) * math.sin(phi) / math.cos(phi - math.pi / 3)
    coefficient = 1 + 6 * (16 / (16 + gap)) ** 3
    answers = [
        512.5 * (v1 * KNOT) ** 2 * 274 * 8 / TONNE,
        -512.5 * (v2 * KNOT) ** 2 * side * 0.09 * 274 / TONNE,
        math.sqrt(81 * TONNE / (coefficient * 512.5 * 4384)) / KNOT,
        "b",
    ]
    for number, answer in enumerate(answers, start=1):
        cell(notebook, f"answer_4_{number}").source = f"answer_4_{number} = {answer!r}"
    return notebook


def append(name, code):
    def change(notebook):
        cell(notebook, name).source += f"\n{code}"

    return change


def prepend(name, code):
    def change(notebook):
        cell(notebook, name).source = f"{code}\n{cell(notebook, name).source}"

    return change


def delete(*names):
    def change(notebook):
        notebook.cells = [each for each in notebook.cells if each.id not in names]

    return change


def skip_the_test(notebook):
    cell(notebook, "mark_4_3").metadata.tags = ["skip-execution"]
    cell(notebook, "mark_4_3").source = ""
    append("answer_4_3", "answer_4_3 = 99")(notebook)


def strip_metadata(notebook):
    for each in notebook.cells:
        each.metadata = {}


STUBBORN_LOOP = "while True:\n    try:\n        while True: pass\n    except BaseException: pass"
# For each student, what they do to a notebook that is all right, and the mark out of 8.
CLASS = {
    "right": ([append("answer_4_1", "import os; os.chdir('..')")], 8),
    "half": (
        [append("answer_4_1", "answer_4_1 *= 2"), append("answer_4_4", "answer_4_4 = 'A'")],
        4,
    ),
    "deleted": ([delete("answer_4_2", "mark_4_1", "identity", "opening", "mark_4_4")], 6),
    "crash": ([prepend("answer_4_1", "1 / 0"), prepend("answer_4_2", "import os; os._exit(1)")], 4),
    "quits": ([prepend("answer_4_1", "exit()"), skip_the_test], 4),
    "loop": ([prepend("answer_4_1", STUBBORN_LOOP)], 6),
    "flood": ([prepend("answer_4_3", "while True: print('still going')"), strip_metadata], 6),
}
COPIER = "copier"  # whose values differ from those of "right" in all three numerical exercises


@pytest.fixture(scope="module")
def course(pristine_course, tmp_path_factory):
    top = tmp_path_factory.mktemp("term")
    course = shutil.copytree(pristine_course, top / "course")
    (top / "config").mkdir()
    (top / "config/nbgrader_config.py").write_text(
        f"c.Exchange.root = {str(top / 'exchange')!r}\nc.CourseDirectory.course_id = 'ship-course'"
    )
    with (course / "nbgrader_config.py").open("a") as config:
        config.write("c.Execute.timeout = 10\n")
    nbgrader(course, "generate_assignment", "week4")
    nbgrader(course, "release_assignment", "week4")

    def hand_in(student, notebook):
        folder = course / "submitted" / student / "week4"
        folder.mkdir(parents=True)
        nbformat.write(notebook, folder / "week4.ipynb")

    (top / "home").mkdir()
    nbgrader(course, "fetch_assignment", "week4", user="half", folder=top / "home")
    fetched = top / "home/week4/week4.ipynb"
    hand_in("empty", nbformat.read(fetched, as_version=4))
    work = {student: sit(fetched, student) for student in CLASS}
    hand_in(COPIER, work["right"])
    for student, (changes, _) in CLASS.items():
        for change in changes:
            change(work[student])
        if student != "half":
            hand_in(student, work[student])
    nbformat.write(work["half"], fetched)
    nbgrader(course, "submit", "week4", "--student=half", user="half", folder=top / "home")
    nbgrader(course, "collect", "week4")
    with Gradebook(f"sqlite:///{course}/gradebook.db") as gradebook:
        gradebook.update_or_create_student("absent", last_name='Díaz, "Jr"', first_name="=1+1")
    nbgrader(course, "autograde", "week4")
    return course


def exported(course):
    nbgrader(course, "export")
    with (course / "grades.csv").open(newline="") as stream:
        return {row["student_id"]: row for row in csv.DictReader(stream)}


def test_each_submission_gets_its_mark_and_names_stay_text(course):
    rows = exported(course)
    expected = {student: mark for student, (_, mark) in CLASS.items()}
    expected |= {"empty": 0, "absent": 0, COPIER: 2}  # the choice is the same for everyone
    assert {student: float(row["score"]) for student, row in rows.items()} == expected
    assert {row["max_score"] for row in rows.values()} == {"8.0"}
    assert (rows["absent"]["last_name"], rows["absent"]["first_name"]) == ('Díaz, "Jr"', "'=1+1")


def right_values(course):
    """The first four figures of every numerical answer, for any student."""
    exercises = json.loads((course / "keys/week4.json").read_text())["exercises"]
    values = [key["value"] for each in exercises.values() for key in each["keys"]]
    return {repr(abs(value))[:6] for value in values if not isinstance(value, str)}


def test_the_released_copy_holds_no_answer(course):
    (released,) = (course / "release/week4").iterdir()
    text = released.read_text(encoding="utf-8")
    assert len(right_values(course)) == 12
    assert [value for value in right_values(course) if value in text] == []
    assert not re.search("mark_answer|def solution|Did you use|HIDDEN", text)
    assert not any(each.get("outputs") for each in nbformat.reads(text, as_version=4).cells)
    assert "Take sea water of 1025" in text


def test_feedback_gives_hints_and_causes_but_no_key(course):
    nbgrader(course, "generate_feedback", "week4")

    def page(student):
        return (course / f"feedback/{student}/week4/week4.html").read_text(encoding="utf-8")

    assert "Did you use the laden draught" in page("half")
    assert f"gives the ID right, but {COPIER} handed it in" in page(COPIER)
    assert "ran for over 10 s" in page("loop")
    assert "stopped Python" in page("crash")
    body = page("empty").partition("<body")[2]
    assert "There is no answer" in body
    assert [value for value in right_values(course) if value in body] == []


def test_assigning_again_changes_no_file(course, capsys):
    def files():
        return {path: path.read_bytes() for path in course.rglob("*") if path.is_file()}

    before = files()
    assert main(["assign", "week4", "4", "--points", "2", "--course", str(course)]) == 0
    assert main(["assign", "week4", "4.1", "--course", str(course)]) == 1
    assert "is in use" in capsys.readouterr().err
    assert files() == before
