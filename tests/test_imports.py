import subprocess
import sys


def test_physics_loads_no_plotting_and_no_widgets():
    code = """
import importlib, pkgutil, sys, shiplib
for part in pkgutil.iter_modules(shiplib.__path__):
    if part.name not in ("plots", "teaching", "assignments", "site", "cli", "__main__"):
        importlib.import_module(f"shiplib.{part.name}")
assert "shiplib.loads.wind" in sys.modules
print(sorted({"matplotlib", "ipywidgets", "IPython"} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
