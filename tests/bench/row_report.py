"""The report of two real sizes: its bytes, and how soon Chromium has drawn it."""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator

from harness import BUILD, ROOT, Row, duration, figures, number, optic_lobe, shared


def report_row(name: str, stem: Path, folder: Path) -> Row:
    """With weights, so that most arcs are edited. The time includes drawing the whole page."""
    subprocess.run([BUILD / "bin/qf", "repair", f"{stem}.tsv", "--weight", "weight", "--quiet",
                    "-o", folder], check=True, stdout=subprocess.DEVNULL)
    page = folder / "report.html"
    size = page.stat().st_size / 1e6
    times = figures(sys.executable, "-B", ROOT / "tests/cli/browser.py", page)
    wait, work = times["seconds"], times["processor_seconds"]
    return Row(f"Opening the report of {name} in Chromium", duration(wait), "", "",
               f"{number(size)} MB; {duration(work)} of processor time")


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        larva = shared("data/typed/larva.tsv").with_suffix("")
        yield report_row("the larva (2,952 neurons)", larva, folder)
        lobe = optic_lobe(folder, 15).with_suffix("")
        yield report_row("the optic lobe (45,000 cells)", lobe, folder)
