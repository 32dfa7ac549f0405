"""Marking against the course's key.

The key is a file, not a hidden test, since feedback pages show those. It is outside `source`,
since nbgrader releases every file there.
"""

import json
from pathlib import Path

from shiplib.assignments.sitting import (
    AssignmentError,
    as_text,
    marking_folder,
    read_answer,
    require_format,
)
from shiplib.teaching.exercises import draw
from shiplib.teaching.marking import Key


def key_path(course: Path, assignment: str) -> Path:
    return course / "keys" / f"{assignment}.json"


def mark_answer(number: str, answer: object) -> None:
    """The hidden test: fail unless the answer is right for the student being marked."""
    folder = marking_folder()  # COURSE/autograded/STUDENT/ASSIGNMENT
    path = key_path(folder.parent.parent.parent, folder.name)
    if not path.is_file():
        raise AssignmentError(f"There is no key at {path}. Only `nbgrader autograde` can mark.")
    stored = json.loads(path.read_bytes())
    require_format(stored["version"])
    exercise = stored["exercises"][number]
    key = Key(**exercise["keys"][draw(number, folder.parent.name, len(exercise["keys"]))])
    value = read_answer(answer, key.unit, exercise["options"])
    feedback = key.judge(value)
    if feedback.verdict != "right":
        hint = feedback.message.removeprefix("Not yet.") if feedback.verdict == "hint" else ""
        raise AssignmentError(f"Not right: {as_text(value, key.unit)}.{hint}")
    print(feedback.message)
