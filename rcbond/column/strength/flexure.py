"""A column's flexural strength under axial load, by the stress block of ACI 318."""

from math import acos

from rcbond.column.evidence import FLEXURE
from rcbond.column.geometry import bar_layers
from rcbond.column.inputs import STEEL_MODULUS, ConcreteColumn
from rcbond.core import Working
from rcbond.core.maths import clamp, cos, minimum, sin
from rcbond.core.roots import find_root

_CRUSHING = 0.003 * STEEL_MODULUS  # MPa: the stress of an elastic bar at the concrete's last strain
_SHALLOWEST, _DEEPEST = 1e-9, 10  # neutral axes, over the section's depth


def moment_strength(w: Working, column: ConcreteColumn, axial_load: float, tension: float) -> float:
    """In kN·m, under a load in kN, with the bars in tension held to a stress. The caller names the step."""
    plain, scratch = ConcreteColumn.among(w.inputs), w.scratch()
    # Each row's depth and area are rounded, since the working writes them out as they are used.
    rows = bar_layers(plain, plain.area_factor)
    layers = [(round(plain.h / 2 + y, 2), round(area, 2)) for y, area in rows]
    beta = clamp(0.85 - 0.05 * (column.fc - 28) / 7, 0.65, 0.85)
    beta = w.step(r"\beta_1", beta, "", "Depth of the stress block, over that of the neutral axis", FLEXURE)
    load, limit, block = float(axial_load), float(tension), float(beta)

    def excess(axis: float) -> float:
        return _actions(scratch, plain, layers, axis, block, limit)[0] - load

    spare = excess(_DEEPEST * plain.h)
    w.require(spare > 0, "axial_load", "crushes the column, which carries at most {} kN.", spare + load)
    axis = find_root(excess, _SHALLOWEST * plain.h, _DEEPEST * plain.h, 1e-11)
    axis = w.step("c_n", axis, "mm", "Depth of the neutral axis at which the forces balance the axial load")
    return _actions(w, column, layers, axis, beta, tension)[1]


def _actions(
    w: Working,
    column: ConcreteColumn,
    layers: list[tuple[float, float]],
    axis: float,
    beta: float,
    tension: float,
) -> tuple[float, float]:
    """The compression (kN), and the moment about the column's axis (kN·m)."""
    h, crushed = column.h, 0.85 * column.fc
    depth = w.step("a", minimum(beta * axis, h), "mm", "Depth of the stress block")
    if column.is_round:
        angle = w.step(r"\gamma", acos(1 - 2 * float(depth / h)), "", "Half the angle of the block, radians")
        area = h**2 * (angle - sin(angle) * cos(angle)) / 4
        force = w.step("C_c", crushed * area / 1000, "kN", "Force in the concrete")
        moment = crushed * h**3 * sin(angle) ** 3 / 12 / 1000
    else:
        force = w.step("C_c", crushed * column.width * depth / 1000, "kN", "Force in the concrete")
        moment = force * (h - depth) / 2
    for number, (level, steel) in enumerate(layers, 1):
        stress = clamp(_CRUSHING * (1 - level / axis), -tension, column.fy)
        # Bars displace the block's concrete gradually, so that the balance has no jump.
        if inside := clamp((float(depth) - level) / float(column.db) + 0.5, 0, 1):
            stress -= crushed if inside == 1 else inside * crushed
        meaning = f"Compression in row {number} of bars: its area, times the stress at its depth"
        bars = w.step(f"F_{{{number}}}", steel * stress / 1000, "kN", meaning)
        force, moment = force + bars, moment + bars * (h / 2 - level)
    return force, moment / 1000
