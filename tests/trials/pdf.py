"""Make the whole PDF, and check it against the notebooks.

python -m tests.trials.pdf
"""

import sys

from pypdf import PdfReader

from shiplib.cli.book import build_pdf
from shiplib.cli.installation import CommandError
from tests.support.contents import ROOT
from tests.support.printed import pdf_faults

if __name__ == "__main__":
    try:
        pdf = build_pdf(ROOT, ROOT, "--warningiserror", "--keep-going")
    except CommandError as error:
        sys.exit(str(error))
    faults = pdf_faults(pdf, ROOT)
    print(*faults, f"{pdf}: {len(PdfReader(pdf).pages)} pages, {len(faults)} faults", sep="\n")
    sys.exit(bool(faults))
