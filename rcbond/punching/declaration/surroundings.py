"""The inputs that say where the slab ends near its column: overhangs and openings."""

from typing import Annotated

from rcbond.core import Choice, Field, Group, Limits, Number, NumberList, Refine
from rcbond.punching.declaration.inputs import ROUND

_NEARBY = "Slab edges and openings"
_Overhang = Annotated[
    float,
    Number("o_1", "mm", "Slab overhang along c₁", at_least=0, at_most=50_000, ordinary=(25, 6000)),
    Field(group=_NEARBY, hint="From the outer face of an edge or corner column to the slab's edge"),
]
_CROSS_OVERHANG = Refine(
    symbol="o_2",
    meaning="Slab overhang along c₂",
    hint="Corner columns only. If empty, the same as the other",
)
_Thickness = Annotated[
    float,
    Number("h", "mm", "Slab thickness", at_least=5, at_most=25_000, ordinary=(35, 3500)),
    Field(group=_NEARBY, hint="Some rules on openings and shear reinforcement need it"),
]
_OpeningX = Annotated[
    tuple[float, ...],
    NumberList("x_o", "mm", "Centre of each opening along c₁"),
    Limits(at_least=-50_000, at_most=50_000, ordinary=(25, 10_000)),
    Field(
        group=_NEARBY, hint="From the column's centre, positive away from a free edge. One value an opening"
    ),
]
_OPENING_Y = Refine(symbol="y_o", meaning="Centre of each opening along c₂", hint="If empty, zero")
_OPENING_WIDTH = Refine(
    symbol="w_1",
    meaning="Size of each opening along c₁, or its diameter",
    at_least=1,
    hint="One value an opening, or one for all",
)
_OPENING_DEPTH = Refine(
    symbol="w_2",
    meaning="Size of each opening along c₂",
    at_least=1,
    hint="If empty, the openings are square",
)
_OpeningShape = Annotated[
    str,
    Choice("Shape of the openings", {"rectangular": "Rectangular", "round": "Round"}),
    Field(synonyms={"round": ROUND, "rectangular": ("rect", "rectangle", "square")}, group=_NEARBY),
]


class Surroundings(Group):
    """Where the slab ends near the column."""

    overhang: _Overhang | None = None
    cross_overhang: Annotated[_Overhang, _CROSS_OVERHANG] | None = None
    opening_x: _OpeningX | None = None
    opening_y: Annotated[_OpeningX, _OPENING_Y] | None = None
    opening_width: Annotated[_OpeningX, _OPENING_WIDTH] | None = None
    opening_depth: Annotated[_OpeningX, _OPENING_DEPTH] | None = None
    opening_shape: _OpeningShape = "rectangular"
    thickness: _Thickness | None = None
