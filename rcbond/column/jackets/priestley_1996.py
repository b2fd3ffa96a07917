"""A jacket that clamps a split lap until friction holds the bars' full strength."""

from rcbond.column.inputs import ConcreteColumn
from rcbond.column.jackets.inputs import Jacket, Sizing, diameter, remembered
from rcbond.column.strength import lap_splitting
from rcbond.core import Evidence, Working
from rcbond.core.maths import pi, sqrt

EVIDENCE = remembered("Priestley's clamping pressure and least lap", "Priestley, Seible and Calvi (1996)")
_CLAUSE = EVIDENCE.at("Priestley et al.")


def least_lap(column: ConcreteColumn) -> tuple[float, Evidence]:
    """The lap that shears off the concrete between its ribs as the bars yield, and its source."""
    return 0.25 * column.db * column.fy / sqrt(column.fc), _CLAUSE


def size(w: Working, column: ConcreteColumn, jacket: Jacket, cover: float, spacing: float) -> Sizing:
    """The jacket may stretch by 0.0015 before the split opens too far for friction."""
    p = lap_splitting.splitting_perimeter(w, column.db, cover, spacing, _CLAUSE)
    area = w.step("A_b", pi * column.db**2 / 4, "mm²", "Area of one bar")
    stress = 1.7 * column.fy if column.fu is None else column.fu
    stress = w.step("f_{su}", stress, "MPa", "Bar stress to hold: the bars' tensile strength", _CLAUSE)
    pressure = area * stress / (lap_splitting.FRICTION * p * column.lap)
    pressure = w.step("f_l", pressure, "MPa", "Pressure that clamps the lap", _CLAUSE)
    across = diameter(w, column, jacket.gap)
    hoop = jacket.stress_at(w, 0.0015, _CLAUSE)
    thickness = w.step("t_l", pressure * across / (2 * hoop), "mm", "Thickness that clamps the lap", _CLAUSE)
    return Sizing(thickness, 2 * hoop / across, *least_lap(column))
