"""Explorers and exercises as HTML that needs no kernel. The scripts in `static/` drive it."""

import json
import math
import re
from dataclasses import asdict
from functools import cache
from html import escape
from importlib.resources import files

from shiplib.plots import picture
from shiplib.teaching.controls import Choice, Control, with_unit
from shiplib.teaching.exercises import Exercise, Values
from shiplib.teaching.explorers import Explorer
from shiplib.teaching.marking import MESSAGES, PATTERNS, Key

MOST_SETTINGS = 1000  # more would slow the build and swell the page
_INSIDE_A_QUANTITY = re.compile(
    r"(?<=\d)\s(?=(?:\d{3}|[ckmMG]?[mNW][²³]?|kWh|kn|[tsgh]|kgf?|[kMG]?Pa|rpm|rev|m?rad|Hz|°C)\b)"
)


@cache
def style_sheet() -> str:
    own = files(__package__).joinpath("static", "teaching.css").read_text(encoding="utf-8")
    return f"{picture.style_sheet()}<style>{' '.join(own.split())}</style>"


def bind_units(text: str) -> str:
    """Keep each number on one line with its thousands and its unit.

    >>> bind_units("21 301 kW in 2 shafts").replace("\N{NO-BREAK SPACE}", "_")
    '21_301_kW in 2 shafts'
    """
    return _INSIDE_A_QUANTITY.sub("\N{NO-BREAK SPACE}", text)


def readout_text(readout: str) -> str:
    """With true minus signs."""
    readout = bind_units(readout)
    return re.sub(r"(?<![\w.])-(?=\d)", "−", readout)


def readout_html(readout: str) -> str:
    return f'<p class="readout" role="status">{escape(readout_text(readout))}</p>'


def explorer_html(explorer: Explorer) -> str:
    """The first setting as a still, and every setting as data."""
    sizes = [len(control.values) for control in explorer.controls.values()]
    if math.prod(sizes) > MOST_SETTINGS:
        raise ValueError(
            f"this explorer has {math.prod(sizes)} settings, and the site takes at most "
            f"{MOST_SETTINGS}: offer fewer values"
        )
    # Most artists ignore some control, so each distinct piece is stored once, by number.
    numbers: dict[str, int] = {}
    frames, readouts = [], []
    for setting in explorer.settings():
        frame = explorer.frame(setting)
        frames.append([[numbers.setdefault(p, len(numbers)) for p in ps] for ps in frame.pieces])
        readouts.append(readout_text(frame.readout))
    data = {
        "texts": [control.texts for control in explorer.controls.values()],
        "pieces": list(numbers),
        "frames": frames,
        "readouts": readouts,
    }
    first = explorer.first_frame
    return (
        f'{style_sheet()}<form class="explorer ship-figure" autocomplete="off">'
        f"{explorer.picture.html(first.overlays)}"
        f'<fieldset class="controls" disabled>'
        f"{''.join(_control_html(*each) for each in explorer.controls.items())}</fieldset>"
        f"{readout_html(first.readout)}"
        '<noscript><p class="aside">With scripts off, this is a still.</p></noscript>'
        f"{_data_html(data)}</form>"
    )


def question_html(exercise: Exercise, values: Values) -> str:
    within = "" if exercise.options else f"Answer to within {100 * exercise.tolerance:g}%."
    return (
        f'<p class="question"><strong>Exercise {escape(exercise.number)}.</strong> '
        f'<span class="wording">{escape(bind_units(exercise.question(values)))}</span> '
        f'<span class="aside">{within}</span></p>'
    )


def answer_text(key: Key) -> str:
    if isinstance(key.value, str):
        return key.value
    return with_unit(f"{float(f'{key.value:.4g}'):.10g}", key.unit)


def answer_html(key: Key) -> str:
    return (
        '<details class="reveal"><summary>Show the answer</summary>'
        f"<p>{escape(answer_text(key))}</p></details>"
    )


def exercise_html(exercise: Exercise) -> str:
    keys = [exercise.key(values) for values in exercise.variants]
    variants = [
        asdict(key)
        | {"question": bind_units(exercise.question(values)), "answer": answer_text(key)}
        for values, key in zip(exercise.variants, keys, strict=True)
    ]
    if exercise.options:
        entry = f'<div class="options">{_radios("answer", exercise.options, None)}</div>'
    else:
        # `inputmode="decimal"` would leave an iPhone's keyboard without a minus sign.
        entry = (
            '<label class="typed">Your answer <input type="text" name="answer" size="10" '
            f'spellcheck="false" autocapitalize="off"> {escape(exercise.unit)}</label>'
        )
    other = '<button type="button" class="other">Other values</button>' * (len(variants) > 1)
    data = {"variants": variants, "messages": MESSAGES, "patterns": PATTERNS}
    return (
        f'{style_sheet()}<form class="exercise" autocomplete="off">'
        f"{question_html(exercise, exercise.variants[0])}"
        f'<fieldset class="entry" disabled>{entry}<button type="submit">Check</button>{other}'
        '</fieldset><p class="feedback" role="status"></p>'
        '<noscript><p class="aside">With scripts off, check your answer below.</p></noscript>'
        f"{answer_html(keys[0])}{_data_html(data)}</form>"
    )


def _control_html(name: str, control: Control) -> str:
    label, text = escape(control.label), escape(control.texts[control.start])
    if isinstance(control, Choice):
        return (
            f'<div class="control" role="radiogroup" aria-label="{label}"><span>{label}</span>'
            f'<span class="options">{_radios(name, control.texts, control.start)}</span></div>'
        )
    return (
        f'<label class="control"><span>{label}</span>'
        f'<input type="range" name="{name}" min="0" max="{len(control.values) - 1}" '
        f'value="{control.start}" aria-label="{label}" aria-valuetext="{text}">'
        f'<span class="value">{text}</span></label>'
    )


def _radios(name: str, texts: list[str] | tuple[str, ...], chosen: int | None) -> str:
    return "".join(
        f'<label><input type="radio" name="{name}" value="{escape(text)}"'
        f"{' checked' * (index == chosen)}> {escape(text)}</label>"
        for index, text in enumerate(texts)
    )


def _data_html(data: object) -> str:
    text = json.dumps(data, separators=(",", ":"), ensure_ascii=False)
    # Only these two sequences can end, or confuse the end of, a script element.
    text = text.replace("</", "<\\/").replace("<!", "\\u003c!")
    return f'<script type="application/json">{text}</script>'
