"""The tested columns, as sets of inputs."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from rcbond.core.units import INCH, PSI
from rcbond.data import load

_KSI = 1000 * PSI


class ColumnTest(NamedTuple):
    """A test's inputs, peak shear (kN), and drifts (%) at the peak and at 80 % of it afterwards."""

    inputs: dict[str, float]
    peak_shear: float
    drift_at_peak: float
    drift_at_strength_loss: float


def _measured(row: Mapping[str, Any]) -> ColumnTest:
    inputs = {name: value for name, value in row.items() if name != "specimen" and "_test" not in name}
    return ColumnTest(inputs, *(row[f"{name}_test"] for name in ColumnTest._fields[1:]))


MELEK_WALLACE = {row["specimen"]: _measured(row) for row in load("column_melek_wallace").rows}


def _in_si(inches: dict[str, float], ksi: dict[str, float], **rest: float) -> dict[str, float]:
    lengths = {"h": 18, "db": 1, "cover": 1.5, "tie_diameter": 0.375} | inches
    return (
        {name: round(value * INCH, 3) for name, value in lengths.items()}
        | {name: round(value * _KSI, 2) for name, value in ksi.items()}
        | rest
    )


def _aboutaha(b: float, fc: float, bars_per_face: int, tie_legs: int) -> dict[str, float]:
    inches = {"b": b, "height": 108, "lap_length": 24, "tie_spacing": 16}
    ksi = {"fc": fc, "fy": 63, "fyh": 58}
    return _in_si(inches, ksi, bars_per_face=bars_per_face, side_bars=0, tie_legs=tie_legs, axial_load=0)


def _melek(axial_ratio: float) -> dict[str, float]:
    inches: dict[str, float] = {"b": 18, "height": 72, "lap_length": 20, "tie_spacing": 12}
    load = round(axial_ratio * 5.26 * _KSI * (18 * INCH) ** 2 / 1000)
    return _in_si(
        inches, {"fc": 5.26, "fy": 74, "fyh": 69}, bars_per_face=3, side_bars=2, tie_legs=2, axial_load=load
    )


PAPER = {
    "FC1": _aboutaha(36, 4.7, 8, 8),
    "FC4": _aboutaha(36, 2.85, 8, 5),
    "FC5": _aboutaha(36, 2.98, 8, 8),
    "FC14": _aboutaha(27, 4.17, 6, 4),
    "FC15": _aboutaha(18, 4.17, 4, 2),
    "S10MI": _melek(0.1),
    "S20MI": _melek(0.2),
    "S30MI": _melek(0.3),
}
"""Table 2 of Tariverdilo & Farjadi. The cover, the tie legs and the bars per face are those that give its
Table 3. FC1 to FC15 were tested by Aboutaha, Engelhardt, Jirsa & Kreger (1996)."""

TABLE_3 = {
    "FC1": (1.00, 0.39, 0.003),
    "FC4": (0.79, 0.25, 0.00265),
    "FC5": (0.81, 0.39, 0.0027),
    "FC14": (0.95, 0.26, 0.003),
    "FC15": (0.95, 0.20, 0.003),
    **dict.fromkeys(["S10MI", "S20MI", "S30MI"], (0.78, 0.26, 0.00325)),
}
"""The f_s,max/f_y, f_r/f_yh and ε_s that it prints for them. Its ε_r is 0.022 throughout."""

PRESETS = {f"Melek & Wallace {name}, as tested": test.inputs for name, test in MELEK_WALLACE.items()} | {
    f"{'Aboutaha' if name.startswith('FC') else 'Melek & Wallace'} {name}, as in the paper": inputs
    for name, inputs in PAPER.items()
}

_FULL = {"physics": "full", "compare": False}
_TIED = {"b": 400, "h": 500, "db": 22, "bars_per_face": 4, "side_bars": 4, "cover": 35, "fc": 30, "fy": 450}
_HOOPS = {"tie_diameter": 10, "tie_spacing": 100, "tie_legs": 4, "fyh": 420}
_SPARSE = {"tie_diameter": 8, "tie_spacing": 250, "tie_legs": 2, "fyh": 300}
_PIER = {"shape": "round", "h": 1200, "height": 6000, "bars": 28, "db": 32, "cover": 50, "fc": 35, "fy": 470}
_SPIRAL = {"transverse": "spiral", "tie_diameter": 16, "tie_spacing": 100, "fyh": 420}

EXAMPLES: dict[str, Mapping[str, Any]] = {
    **{
        f"Melek & Wallace {name}, by the full model": {**test.inputs, **_FULL, "overlay": True}
        for name, test in MELEK_WALLACE.items()
    },
    "A well-tied column with continuous bars": _FULL
    | _TIED
    | _HOOPS
    | {"height": 2200, "axial_load": 1500, "max_drift": 10},
    "A short column with sparse ties": _FULL
    | _TIED
    | _SPARSE
    | {"height": 1400, "axial_load": 900, "overlay": True},
    "A round pier with a spiral": _FULL
    | _PIER
    | _SPIRAL
    | {"axial_load": 4000, "p_delta": True, "max_drift": 8},
    **PRESETS,
}
