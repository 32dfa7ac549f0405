"""Explorers and exercises: one cell serves JupyterLab, the static site and the tests."""

from shiplib.teaching.cells import exercise, explore, upload
from shiplib.teaching.controls import Choice, Slider
from shiplib.teaching.exercises import Answer, Given

__all__ = ["Answer", "Choice", "Given", "Slider", "exercise", "explore", "upload"]
