"""What a chapter's cells call, and the output that each gives."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from IPython.display import display
from matplotlib.figure import Figure

from shiplib.teaching import markup
from shiplib.teaching.controls import Control
from shiplib.teaching.exercises import Answer, Exercise, Given
from shiplib.teaching.explorers import Explorer
from shiplib.teaching.uploads import UploadWidget
from shiplib.teaching.widgets import ExerciseWidget, ExplorerWidget

_WIDGET = "application/vnd.jupyter.widget-view+json"
# No front end shows this type. The PDF prints it, and nbval compares it.
ANSWER = "application/vnd.shiplib.answer+json"


def explore(
    fig: Figure, alt: str, /, **controls: Control
) -> Callable[[Callable[..., str | None]], Explorer]:
    """Give a figure sliders. Use it as a decorator on the function that draws what moves.

    Whatever is on ``fig`` already stays as it is, and ``alt`` describes the whole. The function
    takes the figure's axes, then the value of each control by name. It draws with ordinary
    matplotlib, and may return a line of text to show under the controls::

        fig, ax = figure()
        ax.set(xlim=(0, 3), ylim=(0, 9), xlabel="Speed (kn)", ylabel="Speed squared (kn²)")

        @explore(fig, "A point on a parabola.", speed=Slider("Speed", range(4), "kn"))
        def square(ax, speed):
            ax.plot(speed, speed**2, "o")
            return f"The square is {speed**2} kn²."
    """

    def decorate(draw: Callable[..., str | None]) -> Explorer:
        explorer = Explorer(fig, alt, draw, controls)
        lines = [
            f"Explorer: {alt}",
            explorer.describe(explorer.start),
            explorer.first_frame.readout,
        ]
        bundle: dict[str, Any] = {"text/plain": "\n".join(lines), "image/png": explorer.still()}
        if _for_the_site():
            bundle["text/html"] = markup.explorer_html(explorer)
        else:
            bundle[_WIDGET] = _view_of(ExplorerWidget(explorer))
        display(bundle, raw=True, metadata={"image/png": {"alt": alt}})
        return explorer

    return decorate


def exercise(
    number: str,
    question: str,
    /,
    *,
    unit: str = "",
    tolerance: float = 0.01,
    options: Sequence[str] = (),
    **given: Given,
) -> Callable[[Callable[..., Answer | float | str]], Exercise]:
    """Set a question. Use it as a decorator on the worked solution.

    The solution takes each `Given` by name, in the unit that the reader sees. It returns the
    answer in ``unit``, or one of ``options``, or an `Answer` that also lists slips. An answer
    is right within ``tolerance``, a share of the true value::

        @exercise("0.1", "How far does she run in an hour at {speed}?", unit="m",
                  speed=Given(12, "kn", others=[10, 15]))
        def solution(speed):
            return speed * KNOT * 3600

    A wrong sign, an answer in a neighbouring unit, and knots, degrees or rpm left unconverted
    get their hints without being listed.
    """

    def decorate(solution: Callable[..., Answer | float | str]) -> Exercise:
        made = Exercise(number, question, solution, given, unit, tolerance, options)
        values = made.variants[0]
        lines = [f"Exercise {number}. {made.question(values)}", *(f"- {o}" for o in options)]
        bundle: dict[str, Any] = {"text/plain": "\n".join(lines)}
        if _for_the_site():
            bundle["text/html"] = markup.exercise_html(made)
        else:
            bundle[_WIDGET] = _view_of(ExerciseWidget(made))
        bundle[ANSWER] = {"answer": markup.answer_text(made.key(values))}
        display(bundle, raw=True)
        return made

    return decorate


def upload() -> None:
    """Show a button that saves a ship file or a table beside the notebook, overwriting nothing."""
    bundle: dict[str, Any] = {"text/plain": "In JupyterLab, an Upload button stands here."}
    if not _for_the_site():
        bundle[_WIDGET] = _view_of(UploadWidget(Path.cwd()))
    display(bundle, raw=True)


def _for_the_site() -> bool:
    """The build sets this in the kernels that it starts."""
    return os.environ.get("SHIPLIB_STATIC") == "1"


def _view_of(widget: Any) -> dict[str, Any]:
    view: dict[str, Any] = widget._repr_mimebundle_()[_WIDGET]
    return view
