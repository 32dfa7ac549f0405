"""The section that lays measured points over the prediction."""

import numpy as np

from shiplib._arrays import FloatArray
from shiplib.ranges import warn
from shiplib.reports import prediction as estimates
from shiplib.reports.measurements import Measurements, Points
from shiplib.reports.powering import CompleteShip, power_method, resistance_method
from shiplib.reports.prediction import Prediction
from shiplib.reports.results import Chart, Findings, Value
from shiplib.units import KNOT, RPM

_UNITS = {"resistance": ("kN", 1e3), "shaft_speed": ("rpm", RPM)}


def comparison(ship: CompleteShip, quantity: str, measured: Measurements) -> Findings:
    if measured.ignored:
        warn(f"These columns were not read: {', '.join(measured.ignored)}")
    return _compared(ship, quantity, measured.points[quantity])


def _compared(ship: CompleteShip, quantity: str, points: Points) -> Findings:
    prediction, (unit, scale) = Prediction(ship), _UNITS.get(quantity, ("kW", 1e3))

    def predicted(speed: FloatArray) -> FloatArray:
        if quantity == "resistance":
            return prediction.resistance(speed) / scale
        shafts = 1 if quantity == "shaft_speed" else ship.propeller.count
        return shafts * getattr(prediction.operating_point(speed), quantity) / scale

    speed, measured = points.speed[points.speed > 0], points.value[points.speed > 0] / scale
    if not speed.size:
        raise ValueError("all the points are at rest")
    if speed.size > 1000:
        raise ValueError(f"{speed.size} points are too many: average them, to at most 1000")
    expected = predicted(speed)
    excess = 100 * (measured / expected - 1)
    values = {"mean_excess": Value("Measured above predicted, on average", excess.mean(), "%")}
    table = {
        "speed": Value("Speed", speed / KNOT, "kn"),
        "measured": Value("Measured", measured, unit),
        "predicted": Value("Predicted", expected, unit),
        "excess": Value("Excess", excess, "%"),
    }
    fine, name = np.linspace(0.95 * speed.min(), 1.02 * speed.max(), 40), quantity.replace("_", " ")
    chart = Chart(
        f"Measured points over the predicted {name}.",
        "Speed (kn)",
        f"{name.capitalize()} ({unit})",
        {"predicted": (fine / KNOT, predicted(fine))},
        {"measured": (speed / KNOT, measured)},
    )
    if quantity == "resistance":
        basis = resistance_method(ship), estimates.estimated_for_resistance(ship)
    else:
        basis = power_method(ship), estimates.estimated_for_power(ship)
    return Findings(basis[0], values, table, basis[1], (chart,))
