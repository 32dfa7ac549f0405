"""The book's figures: their style, their display, and drawings that several chapters share."""

from shiplib.plots.display import show, table
from shiplib.plots.hulls import draw_plan, draw_profile
from shiplib.plots.marks import arc, arrow, dimension, label
from shiplib.plots.style import (
    BLUE,
    GREEN,
    GREY,
    HULL,
    INK,
    ORANGE,
    PURPLE,
    SEA,
    figure,
    sketch,
)

__all__ = [
    "BLUE",
    "GREEN",
    "GREY",
    "HULL",
    "INK",
    "ORANGE",
    "PURPLE",
    "SEA",
    "arc",
    "arrow",
    "dimension",
    "draw_plan",
    "draw_profile",
    "figure",
    "label",
    "show",
    "sketch",
    "table",
]
