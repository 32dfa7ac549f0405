"""A full report with its page, beside merely importing what it needs.

python -m tests.benchmarks.reports
"""

import statistics
import subprocess
import sys
import tempfile
import time


def seconds(*arguments):
    times = []
    for _ in range(5):
        start = time.perf_counter()
        subprocess.run([sys.executable, *arguments], check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        whole = seconds("-m", "shiplib", "report", "example", "-o", f"{folder}/r.html", "--force")
    text = seconds("-m", "shiplib", "report", "example")
    peer = seconds("-c", "import shiplib.reports.pages")
    print(f"With its page {whole:.2f} s, text alone {text:.2f} s, the peer {peer:.2f} s")
    print(f"Ratios {whole / peer:.2f} and {text / peer:.2f}")
