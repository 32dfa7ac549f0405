"""The public names are a promise: a later release may add to them, but not take any away.

To list a new one: python -m tests.test_public_names
"""

import argparse
import dataclasses
import importlib
import inspect
import re

from shiplib.cli import _parser
from tests.support.contents import ROOT

LISTED = ROOT / "tests/data/public-names.txt"


def arguments(function):
    def bare(each):
        default = each.empty if each.default is each.empty else ...
        return each.replace(annotation=each.empty, default=default)

    found = inspect.signature(function).parameters.values()
    kept = [bare(each) for each in found if each.name != "self" and each.name[0] != "_"]
    return str(inspect.Signature(kept)).replace("Ellipsis", "…")


def described(name, thing):
    if inspect.isfunction(thing):
        yield name + arguments(thing)
    elif not inspect.isclass(thing) or issubclass(thing, Exception):
        yield name
    else:
        yield name + arguments(thing)
        fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
        for member in sorted(set(dir(thing)) - set(dir(tuple)) - {each.name for each in fields}):
            if not member.startswith("_"):
                yield from described(f"{name}.{member}", getattr(thing, member))


def public_names():
    reference = (ROOT / "book/reference.md").read_text(encoding="utf-8")
    for name in ["shiplib", *sorted(re.findall(r"automodule:: (\S+)", reference))]:
        module = importlib.import_module(name)
        for member in sorted(module.__all__):
            yield from described(f"{name}.{member}", getattr(module, member))
    commands = next(a for a in _parser()._actions if isinstance(a, argparse._SubParsersAction))
    for command, parser in commands.choices.items():
        for action in parser._actions:
            if action.dest != "help":
                yield f"shiplib {command} {' '.join(action.option_strings) or action.dest.upper()}"


def test_the_public_names_are_those_listed():
    assert list(public_names()) == LISTED.read_text(encoding="utf-8").splitlines()


if __name__ == "__main__":
    LISTED.write_text("".join(f"{line}\n" for line in public_names()), encoding="utf-8")
