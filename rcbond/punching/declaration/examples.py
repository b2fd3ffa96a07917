"""The connections with which the calculators open."""

from typing import Any

_FLOOR = {"fc": 30, "d": 210}
_SQUARE = _FLOOR | {"column": 400, "shape": "square"}
_BARS = {"rho": 1.1, "span": 7000}
_EDGE = _FLOOR | {"column": 450, "column_depth": 300, "shape": "rectangular", "position": "edge"}

_Inputs = dict[str, Any]
# Each has the inputs that every model takes, then those that only some do.
_CASES: dict[str, tuple[_Inputs, _Inputs]] = {
    "Interior column": (_SQUARE | {"load": 520}, _BARS),
    "Edge column with moments": (
        _EDGE | {"load": 240, "moment": 70, "cross_moment": 15},
        {"rho": 0.9, "span": 7000},
    ),
    "Corner column with moments": (
        _FLOOR
        | {"column": 400, "column_depth": 350, "shape": "rectangular", "position": "corner"}
        | {"load": 110, "moment": 35, "cross_moment": 30},
        {"rho": 0.9, "span": 7000},
    ),
    "Round column": ({"fc": 35, "d": 280, "column": 500, "shape": "round"}, {"rho": 1.2, "span": 8500}),
    "Lightweight test slab R1.6-LWSCC-15": (
        {"fc": 45, "d": 130, "column": 150, "shape": "square", "lightweight_factor": 0.85, "density": 1920},
        {"rho": 1.6, "support_diameter": 900},
    ),
    "Edge column with an overhang": (_EDGE | {"overhang": 150, "load": 260, "moment": 60}, _BARS),
    "An opening beside the column": (
        _SQUARE
        | {"thickness": 250, "load": 430, "moment": 25}
        | {"opening_x": [750], "opening_y": [250], "opening_width": [300], "opening_depth": [400]},
        _BARS,
    ),
}
_REINFORCED: dict[str, tuple[_Inputs, _Inputs]] = {
    "Design studs": (_SQUARE | {"load": 850, "reinforcement": "studs"}, _BARS),
    "Check a layout of stirrups": (
        _SQUARE
        | {"load": 740, "reinforcement": "stirrups", "fyw": 420}
        | {"line_spacing": 100, "leg_area": 78.5, "legs": 16, "lines": 6},
        _BARS,
    ),
    "Design studs at an edge column": (_EDGE | {"load": 390, "moment": 90, "reinforcement": "studs"}, _BARS),
}


def examples(
    *, rho: bool = False, slenderness: bool = False, reinforced: bool = False, lightweight: bool = True
) -> dict[str, _Inputs]:
    """The same connections for every model, with the further inputs and the kinds of slab that it takes."""
    return {
        title: common | {k: v for k, v in further.items() if (rho if k == "rho" else slenderness)}
        for title, (common, further) in (_CASES | _REINFORCED if reinforced else _CASES).items()
        if lightweight or "density" not in common
    }
