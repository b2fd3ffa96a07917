"""Run every punching model on Siburg's workbook, and write the summary that the handbook shows.

python -m tests.punching.siburg Daten_Siburg.xlsx
"""

import json
import math
import sys
from functools import partial
from pathlib import Path
from statistics import fmean

import openpyxl

from rcbond.punching.comparison import RIVALS
from rcbond.studies.uncertainty.coverage import coverage
from rcbond.studies.uncertainty.lognormal import LognormalError
from rcbond.studies.validation import Specimen, validate_specimens

SUMMARY = Path(__file__).parents[2] / "rcbond" / "punching" / "scores" / "siburg_summary.py"
SHAPES = {"k": "round", "q": "square", "r": "rectangular"}
# Each input's column, and the factor from that column's unit to the input's.
COLUMNS = {
    "fc": ("fcm,cyl", 1),
    "d": ("d", 1),
    "rho": ("rho_l", 1),
    "column": ("c1", 1),
    "column_depth": ("c2", 1),
    "support_diameter": ("Lasteinleitung", 1000),
    "aggregate_size": ("dg", 1),
    "fy": ("fym", 1),
    "steel_modulus": ("Esm", 1000),
}
GROUPS = {
    "d ≤ 100 mm": ("d", 0, 100),
    "100 < d ≤ 250 mm": ("d", 100, 250),
    "d > 250 mm": ("d", 250, math.inf),
    "ρ ≤ 0.6 %": ("rho", 0, 0.6),
    "0.6 < ρ ≤ 1.5 %": ("rho", 0.6, 1.5),
    "ρ > 1.5 %": ("rho", 1.5, math.inf),
}


def specimens(workbook):
    """The tests, with the failure load in kN. A missing value is left to the model's default."""
    headings, *rows = openpyxl.load_workbook(workbook, data_only=True).active.iter_rows(values_only=True)
    found = []
    for cells in rows:
        row = dict(zip(headings, cells, strict=True))
        inputs = {name: row[heading] * k for name, (heading, k) in COLUMNS.items() if row[heading] != "-"}
        inputs["shape"] = SHAPES[row["Stütze"]]
        found.append(Specimen(f"{row['Forscher']} {row['Bez Vers.Ber']}", 1000 * row["V_test"], inputs))
    return found


def summarise(workbook, models):
    """The tables of the summary module, by name. A model is scored on the tests that it covers."""
    tests = specimens(workbook)
    validation = validate_specimens(models, tests, output="nominal_capacity")
    overall, bands = {}, {}
    groups = {label: {"tests": sum(is_in(label, test) for test in tests)} for label in GROUPS}
    for model in models:
        name, score = model.body.__name__, validation[model.name]
        covered = [pair for pair in zip(tests, score.predicted, strict=True) if pair[1] is not None]
        ratios = [(test, test.measured / predicted) for test, predicted in covered]
        figures = {key: getattr(score.statistics, key) for key in ("tests", "mean", "sd", "cov", "unsafe")}
        figures |= {"lowest": min(ratio for _, ratio in ratios), "warned": score.warned}
        overall[name] = row = {key: round(value, 4) for key, value in figures.items()}
        for label in GROUPS:
            if inside := [ratio for test, ratio in ratios if is_in(label, test)]:
                groups[label][name] = round(fmean(inside), 4)
        error = LognormalError.of_moments(
            "", "validation", "", row["tests"], row["mean"], row["sd"] / row["mean"]
        )
        pairs = [(test.measured, predicted) for test, predicted in covered]
        bands[name] = coverage(pairs, [error] * len(pairs))._asdict()
    return {"OVERALL": overall, "MEAN_BY_GROUP": groups, "BAND_COVERAGE": bands}


def is_in(group, test):
    name, low, high = GROUPS[group]
    return low < test.inputs[name] <= high


def source(tables):
    as_python = partial(json.dumps, ensure_ascii=False)
    lines = [
        '"""Test over nominal capacity on the punching tests compiled by Siburg (2014, RWTH Aachen).',
        "",
        "`BAND_COVERAGE` counts the tests below, inside and above each model's 90 % band.",
        "Written by `python -m tests.punching.siburg WORKBOOK`. Do not edit: a new model needs no row here.",
        '"""',
        "",
        "# ruff: noqa: E501",
    ]
    for name, table in tables.items():
        rows = "".join(f"    {as_python(key)}: {as_python(row)},\n" for key, row in table.items())
        lines += ["", f"{name}: dict[str, dict[str, float]] = {{\n{rows}}}  # fmt: skip"]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    SUMMARY.write_text(source(summarise(sys.argv[1], list(RIVALS.values()))), encoding="utf-8")
