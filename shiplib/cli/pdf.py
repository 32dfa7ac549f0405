"""`shiplib book --pdf`: typeset the LaTeX that Jupyter Book wrote, and doubt the result."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from shiplib.cli.installation import CommandError

NAME = "ship-manoeuvring-and-propulsion"  # as in _config.yml
HOW_TO_GET_LATEX = """\
On Debian or Ubuntu:
  sudo apt-get install --no-install-recommends latexmk texlive-xetex texlive-latex-extra \\
    texlive-fonts-recommended fonts-freefont-otf
Elsewhere, install the whole of TeX Live (MacTeX on a Mac)."""

# LaTeX ends happily after each of these, and prints "??" or nothing at all.
_SILENT_FAULTS = re.compile(
    r"^(?:LaTeX Warning: (?:Hyper r|R)eference .*undefined|Missing character: There is no \S+).*",
    re.MULTILINE,
)


def missing_programs() -> list[str]:
    return [name for name in ("latexmk", "xelatex") if not shutil.which(name)]


def require_latex() -> None:
    if missing := missing_programs():
        raise CommandError(
            f"a PDF needs LaTeX: {' and '.join(missing)} not found. {HOW_TO_GET_LATEX}"
        )


def typeset(folder: Path) -> Path:
    """Run LaTeX in the folder that the `latex` builder filled, and give the PDF."""
    print("Running LaTeX.", flush=True)
    for stale in folder.glob(f"{NAME}.*"):  # what a failed run left can fail the next
        if stale.suffix != ".tex":
            stale.unlink()
    command = ["latexmk", "-pdfxe", "-interaction=nonstopmode", "-halt-on-error", f"{NAME}.tex"]
    environment = os.environ | {"max_print_line": "10000"}  # or the log breaks its lines
    done = subprocess.run(
        command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True
    )
    path = folder / f"{NAME}.log"
    log = (path.read_bytes() if path.exists() else done.stderr).decode(errors="replace")
    if done.returncode:
        error = re.search(r"^!.*(?:\n.*){0,6}", log, re.MULTILINE)
        cause = error[0].strip() if error else done.stderr.decode(errors="replace")[-800:]
        lacking = re.search("not found|cannot be found", cause)
        remedy = f"Part of LaTeX is missing. {HOW_TO_GET_LATEX}" if lacking else f"See {path}"
        raise CommandError(f"LaTeX stopped:\n{cause}\n{remedy}")
    if faults := dict.fromkeys(_SILENT_FAULTS.findall(log)):
        raise CommandError("\n  ".join([f"{folder / NAME}.pdf has gaps in its text:", *faults]))
    return folder / f"{NAME}.pdf"
