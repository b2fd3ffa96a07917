"""Cases to start from. None of them is a test of the chain."""

from typing import Any

_LAP = {
    "db": 20,
    "length": 550,
    "fc": 28,
    "fy": 400,
    "side_cover": 45,
    "bottom_cover": 40,
    "clear_spacing": 70,
    "stirrup_area": "Φ10",
    "stirrup_spacing": 150,
}
_BEAM = {"b": 350, "bars": 3, "d": 500, "top_steel_area": "2Φ16", "d_top": 48}
_COLUMN = {
    "db": 25.4,
    "length": 508,
    "fc": 36.2,
    "fy": 510,
    "side_cover": 47.5,
    "bottom_cover": 47.5,
    "clear_spacing": 143,
    "stirrup_area": "#3",
    "stirrup_spacing": 300,
    "b": 457,
    "bars": 3,
    "height": 1829,
    "h": 457,
    "axial_load": 534,
    "side_bars": 2,
    "fyh": 481,
    "max_drift": 2.5,
}

EXAMPLES: dict[str, dict[str, Any]] = {
    "A car-park beam": _LAP | _BEAM | {"mass_loss": 2, "moment_demand": 160, "current_density": 0.3},
    "One lap that now splits": _LAP | {"mass_loss": 3.2, "force_demand": 113},
    "A long lap, badly corroded": _LAP | _BEAM | {"length": 800, "mass_loss": 6},
    "A column with a short lap (takes seconds)": _COLUMN | {"mass_loss": 3},
}
