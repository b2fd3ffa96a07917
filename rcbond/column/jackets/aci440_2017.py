"""An FRP wrap over a lap, by ACI 440.2R-17, 13.3.3."""

from rcbond.column.inputs import ConcreteColumn
from rcbond.column.jackets.inputs import Jacket, Sizing, remembered
from rcbond.core import Working
from rcbond.core.maths import maximum, sqrt

EVIDENCE = remembered("ACI 440.2R's wrap, its limits on a section and its pull-out", "ACI 440.2R-17")
_CLAUSE = EVIDENCE.at("ACI 440.2R-17, 13.3.3")
_PRESSURE = 2  # MPa: what the rule's thickness gives a round column at a strain of 0.001
_UNFIT = (
    "a wrap cannot clamp flat faces longer than 900 mm, or a section over 1.5 times as long as it is wide. "
    "Build the section out to an oval, and use one of the other rules"
)


def size(w: Working, column: ConcreteColumn, jacket: Jacket, cover: float, spacing: float) -> Sizing:
    """The thickness depends on neither the bars nor their lap."""
    side = column.h if column.is_round else maximum(column.width, column.h)
    side = w.step("D", side, "mm", "Diameter" if column.is_round else "Longer side")
    thickness = (1000 if column.is_round else 1500) * side / jacket.modulus
    thickness = w.step("t_l", thickness, "mm", "Thickness that clamps the lap", _CLAUSE)
    bar = w.step(r"\psi_s", 0.8 if column.db <= 19.1 else 1.0, "", "Bar size", _CLAUSE)
    least = column.fy * column.db * bar / (2.75 * sqrt(column.fc))
    shorter = min(float(column.width), float(column.h))
    unfit = not column.is_round and float(side) > min(900, 1.5 * shorter)
    return Sizing(thickness, _PRESSURE / thickness, least, _CLAUSE, _UNFIT * unfit)
