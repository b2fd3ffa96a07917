"""The recorded figures, and how the handbook and the README show them."""

import json
import os
import platform
from dataclasses import asdict
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.figure import Comparison, Figure, Reading, rounded, with_spread

RESULTS = Path(__file__).with_name("results.json")
README = Path(__file__).parents[1] / "README.md"
README_MARK = "<!-- The figures between these marks are written by benchmarks/record.py. -->"
_COMPARISONS_HEAD = (
    "| What | rcbond | Peer | Ratio (spread) | Rounds | rcbond is |\n|---|--:|---|---|--:|---|"
)
_READINGS_HEAD = "| What | Measured |\n|---|---|"
_QUOTED = {
    (
        "page_start",
        "Cold load",
    ): "The splice calculator is live in {} the time that stock Pyodide needs just to start",
    ("closed_form", "A million Model Code 2010 splices, a case"): (
        "A million splices in arrays take {} the time of a loop over structuralcodes"
    ),
    ("closed_form", "One Model Code 2010 splice"): "A single call takes {} the time of structuralcodes",
    ("page_calculators", "A keystroke with its working"): "A keystroke with its working takes {}",
}


def _read() -> dict[str, Any]:
    return dict(json.loads(RESULTS.read_text("utf-8")))


def recorded(name: str) -> list[Figure]:
    """One benchmark's figures, or none if it has not been recorded."""
    figures = _read().get(name, {}).get("figures", [])
    return [Comparison(**one) if "peer" in one else Reading(**one) for one in figures]


def record(name: str, figures: list[Figure]) -> None:
    """Replace one benchmark's figures, here and in the README."""
    cores = f"{os.cpu_count()} {platform.machine()} cores"
    machine = f"{cores}, {platform.system()}, Python {platform.python_version()}"
    results = _read() | {name: {"machine": machine, "figures": list(map(asdict, figures))}}
    # Six digits are far more than any timing holds.
    results = json.loads(json.dumps(results), parse_float=lambda number: float(f"{float(number):.6g}"))
    RESULTS.write_text(json.dumps(results, indent=1, ensure_ascii=False) + "\n", "utf-8")
    before, _, after = README.read_text("utf-8").split(README_MARK)
    README.write_text(README_MARK.join([before, readme_figures(), after]), "utf-8")


def machines() -> str:
    """What the recorded figures were measured on."""
    return " and on ".join(sorted({benchmark["machine"] for benchmark in _read().values()}))


def tables(figures: list[Figure]) -> str:
    """Markdown: a table of the comparisons, then one of the readings."""
    comparisons = [
        f"| {one.what} | {rounded(median(one.ours))} {one.unit} "
        f"| {one.peer}: {rounded(median(one.theirs))} {one.unit} "
        f"| {with_spread(one.ratios, '×')} | {len(one.ratios)} | {one.verdict} |"
        for one in figures
        if isinstance(one, Comparison)
    ]
    readings = [f"| {one.what} | {one.value} |" for one in figures if isinstance(one, Reading)]
    headed = {_COMPARISONS_HEAD: comparisons, _READINGS_HEAD: readings}
    shown = ["\n".join([head, *rows]) for head, rows in headed.items() if rows]
    return "\n\n".join(shown) or "No figures are recorded."


def readme_figures() -> str:
    """What stands between the README's marks."""
    lines = []
    for (name, what), sentence in _QUOTED.items():
        figure = {one.what: one for one in recorded(name)}[what]
        if isinstance(figure, Comparison):
            lines.append(f"- {sentence.format(with_spread(figure.ratios, '×'))}: {figure.verdict}.")
        else:
            lines.append(f"- {sentence.format(figure.value)}.")
    return "\n".join(["", "", *lines, "", ""])
