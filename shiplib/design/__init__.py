"""A first design: dimensions from other ships, weights, stability and the choice of plant."""

from shiplib.design.plant import PrimeMover, fuel_flow
from shiplib.design.regression import Regression, regress
from shiplib.design.weights import Weight, metacentre_height, steel_mass, total_weight

__all__ = [
    "PrimeMover",
    "Regression",
    "Weight",
    "fuel_flow",
    "metacentre_height",
    "regress",
    "steel_mass",
    "total_weight",
]
