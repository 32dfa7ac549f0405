"""What each page of the site loads, and its typography."""

from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from shiplib.site.execution import library_for
from shiplib.teaching.markup import bind_units


def _add_scripts(app: Sphinx, config: Any) -> None:
    static = library_for(Path(app.srcdir)) / "teaching" / "static"
    for script in sorted(static.glob("*.js")):
        config.html_static_path = [*config.html_static_path, str(script)]
        app.add_js_file(script.name)


def _bind_units(_app: Sphinx, doctree: nodes.document) -> None:
    for text in list(doctree.findall(nodes.Text)):
        if isinstance(text.parent, nodes.paragraph | nodes.strong | nodes.emphasis):
            text.parent.replace(text, nodes.Text(bind_units(text)))


def connect(app: Sphinx) -> None:
    app.connect("doctree-read", _bind_units)
    app.connect("config-inited", _add_scripts)
