import pytest

from shiplib.cli import main


@pytest.fixture(scope="session")
def pristine_course(tmp_path_factory):
    """Chapter 4 as `week4`, two marks an exercise. Copy it before changing it."""
    course = tmp_path_factory.mktemp("pristine") / "ship course"
    assert main(["assign", "week4", "4", "--points", "2", "--course", str(course)]) == 0
    return course
