"""The book's calculations for a ship of your own, and your measurements beside them."""

from shiplib.reports.measurements import Measurements, Points, read_measurements
from shiplib.reports.prediction import Prediction
from shiplib.reports.results import Section, Value
from shiplib.reports.whole import Report, make_report

__all__ = [
    "Measurements",
    "Points",
    "Prediction",
    "Report",
    "Section",
    "Value",
    "make_report",
    "read_measurements",
]
