"""Columns to assess and to jacket. They are made up, in the manner of their time."""

from typing import Any

TIED: dict[str, Any] = {
    "b": 400,
    "h": 500,
    "height": 2100,
    "db": 25,
    "bars_per_face": 4,
    "side_bars": 2,
    "cover": 25,
    "fc": 28,
    "fy": 400,
    "tie_diameter": 10,
    "tie_spacing": 200,
    "tie_legs": 2,
    "fyh": 340,
    "axial_load": 900,
}
LAPPED = TIED | {"lap_length": 500}
PIER: dict[str, Any] = {
    "shape": "round",
    "h": 900,
    "height": 4500,
    "bars": 20,
    "db": 28,
    "cover": 40,
    "fc": 32,
    "fy": 340,
    "tie_diameter": 12,
    "tie_spacing": 250,
    "fyh": 300,
    "axial_load": 2200,
}
SPIRAL = PIER | {"transverse": "spiral", "tie_spacing": 90}
