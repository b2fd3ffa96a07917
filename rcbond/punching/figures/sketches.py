"""The plan of a connection with a code's control perimeter, and a section through its shear reinforcement."""

import math
from collections.abc import Callable, Iterable, Mapping

from rcbond.core import Result, Sketch, Working
from rcbond.core.drawing import Point
from rcbond.core.sketch import Style
from rcbond.punching.declaration.inputs import Slab
from rcbond.punching.declaration.surroundings import Surroundings
from rcbond.punching.perimeter.columns import SQUARE_AT_ONE_AND_A_HALF_D, PerimeterRule
from rcbond.punching.perimeter.critical_section import CriticalSection, section_of
from rcbond.punching.perimeter.outlines import PlanOutline
from rcbond.punching.reinforcement.check import Reinforced

_PERIMETER_STYLES: tuple[Style, ...] = ("accent", "crack", "line", "steel", "tie", "rust", "guide")


def section_in(result: Result, rule: PerimeterRule) -> CriticalSection:
    """A result's section by a rule, in mm."""
    given = result.inputs
    nearby = Surroundings.among(given) if "overhang" in given else Surroundings()
    return section_of(Working(given), rule, Slab.among(given), nearby)


def _trace(sketch: Sketch, outline: PlanOutline, style: Style, scale: float = 1) -> None:
    for line in outline.polylines():
        sketch.line([(x * scale, y * scale) for x, y in line], style)


def _slab(
    result: Result, title: str, section: CriticalSection, shown: Iterable[Point]
) -> tuple[Sketch, float]:
    """The slab, its column and its openings, with room for some points, and the y of its top."""
    given, column = result.inputs, section.column
    c1, c2 = given["column"], given["column_depth"] or given["column"]
    near = [one for one in section.openings if one.gap < 2 * section.reach]
    corners = [(p.x + i * p.width / 2, p.y + i * p.depth / 2) for p, _, _ in near for i in (-1, 1)]
    xs, ys = zip(*shown, *corners, (-c1 / 2, -c2 / 2), (c1 / 2, c2 / 2), strict=True)
    margin = 0.12 * max(max(xs) - min(xs), max(ys) - min(ys))
    right, top, ends = max(xs) + margin, max(ys) + margin, [min(xs) - margin, min(ys) - margin]
    # A free edge is drawn unless it lies far beyond everything else.
    free = [edge.c > ends[axis] - 4 * margin for axis, edge in enumerate(column.edges())]
    for axis, (edge, side) in enumerate(zip(column.edges(), (c1, c2), strict=False)):
        ends[axis] = (
            -side / 2 - ((column.o1, column.o2)[axis] or 0) if free[axis] else max(ends[axis], edge.c)
        )
    left, bottom = ends

    sketch = Sketch(title, (270, 270) if "reinforced" in result.details or near else (230, 230))
    sketch.rectangle(left, bottom, right - left, top - bottom)
    if given["shape"] == "round":
        sketch.circle(0, 0, c1, "solid")
    else:
        sketch.rectangle(-c1 / 2, -c2 / 2, c1, c2, "solid")
    sketch.dimension((-c1 / 2, bottom), (c1 / 2, bottom), "c_1", "below")
    if perimeter := result.model.outputs.get("perimeter"):
        sketch.label((0, bottom), perimeter.symbol, result.perimeter, shift=(0, -44))
    if c2 != c1:
        sketch.dimension((left, -c2 / 2), (left, c2 / 2), "c_2", "left")
    if free and free[0]:
        sketch.line([(left, top), (left, bottom)], "tie")
        sketch.label((left, top), "free edge", anchor="end", shift=(-6, -8))
        if column.o1:
            sketch.label((left, top), "o_1", column.o1, anchor="end", shift=(-6, -24))
    if free[1:] == [True]:
        sketch.line([(left, bottom), (right, bottom)], "tie")
        if column.o2:
            sketch.dimension((right, bottom), (right, -c2 / 2), "o_2", "right")
    for patch, gap, shadow in near:
        if patch.round:
            sketch.circle(patch.x, patch.y, patch.width, "zone")
        else:
            sketch.rectangle(
                patch.x - patch.width / 2, patch.y - patch.depth / 2, patch.width, patch.depth, "zone"
            )
        for angle in (shadow.first, shadow.first + shadow.sweep) if gap <= section.reach else ():
            way = math.cos(angle), math.sin(angle)
            room = [
                (high if step > 0 else low) / step
                for step, low, high in zip(way, ends, (right, top), strict=True)
                if abs(step) > 1e-9
            ]
            length = min(math.hypot(patch.x, patch.y) + patch.width / 2, *room)
            sketch.line([(0, 0), (length * way[0], length * way[1])], "guide")
    return sketch, top


def _principal_axes(sketch: Sketch, section: CriticalSection) -> None:
    """The centroid of a perimeter that has lost its symmetry, with a stroke along each principal axis."""
    inertia, half = (
        section.full_outline().inertia(),
        0.3 * min(section.column.c1, section.column.c2) + 0.2 * section.d,
    )
    for angle in (inertia.angle, inertia.angle + math.pi / 2):
        dx, dy = half * math.cos(angle), half * math.sin(angle)
        sketch.line([(inertia.x - dx, inertia.y - dy), (inertia.x + dx, inertia.y + dy)], "crack")


def plan(rule: PerimeterRule) -> Callable[[Result], list[Sketch]]:
    """The sketches of a model that draws its perimeter by this rule."""

    def draw(result: Result) -> list[Sketch]:
        section = section_in(result, rule)
        column, reach = section.column, rule.offset * section.d
        reinforced: Reinforced | None = result.details.get("reinforced")
        whole = column.drawn(reach, rounded=rule.rounded)
        shown = [point for line in whole.polylines() for point in line]
        title = f"Plan, with the {result.model.outputs['perimeter'].meaning.lower()}"
        if reinforced:
            outer, scale, legs = result.details["outer"], reinforced.scale, reinforced.legs()
            shown += legs + [(x * scale, y * scale) for line in outer.polylines() for x, y in line]
            title += " and the outer perimeter"
        lopsided = section.is_cut or column.corners < 4
        sketch, top = _slab(
            result,
            title + ". The cross marks its centroid and axes" * (lopsided and not reinforced),
            section,
            shown,
        )
        if result.inputs["shape"] == "round" and not column.round:
            sketch.rectangle(-column.c1 / 2, -column.c2 / 2, column.c1, column.c2, "guide")
        counted = section.outline()
        if counted.length < whole.length * (1 - 1e-9):
            _trace(sketch, whole, "guide")
        _trace(sketch, counted, "accent")
        face = column.c1 / 2
        for x in (face, face + reach):
            sketch.line([(x, 0), (x, top)], "guide")
        sketch.dimension((face, top), (face + reach, top), f"{rule.offset:g}d", "above")
        if not reinforced:
            if lopsided:
                _principal_axes(sketch, section)
            return [sketch]
        _trace(sketch, outer, "line", scale)
        for x, y in legs:
            sketch.circle(x, y, max(3 * scale * reinforced.layout.diameter, top / 45))
        return [sketch, _cut_through(result, section, reinforced)]

    return draw


def _cut_through(result: Result, section: CriticalSection, reinforced: Reinforced) -> Sketch:
    """A section from the column outwards, along one row of legs."""
    d, scale, layout, inputs = section.d, reinforced.scale, reinforced.layout, result.model.inputs
    h, face = result.inputs["thickness"] or 1.2 * d, section.column.c1 / 2
    lines = [face + scale * distance for distance in layout.distances()]
    outline: PlanOutline = result.details["outer"]
    outer = (
        scale
        * max(
            outline.extremes(1, 0)[1][0] - face / scale,
            outline.extremes(0, 1)[1][1] - section.column.c2 / 2 / scale,
        )
        + face
    )
    end = max(outer, lines[-1], face + section.rule.offset * d) + d / 2
    sketch = Sketch("Section, from the column to the outer perimeter", (330, 150))
    sketch.rectangle(0, 0, end, h)
    sketch.rectangle(0, -0.6 * h, face, 0.6 * h, "solid")
    sketch.line([(0, d), (end, d)], "line")
    low, high, head = min(h - d, d / 4) * 0.7, (h + d) / 2, 1.5 * scale * layout.diameter
    for x in lines:
        sketch.line([(x, low), (x, high)], "steel")
        for y in (low, high):
            # A stud has a head at each end, and a stirrup's leg a hook.
            back = head if result.inputs["reinforcement"] == "studs" else 0
            sketch.line([(x - back, y), (x - back + 2 * head, y)], "steel")
    control = face + section.rule.offset * d
    sketch.line([(control, -0.15 * h), (control, 1.15 * h)], "crack")
    sketch.line([(outer, -0.15 * h), (outer, 1.15 * h)], "line")
    sketch.dimension((face, -0.6 * h), (lines[0], 0), inputs["first_line"].symbol, "below", gap=24)
    if len(lines) > 1:
        sketch.dimension((lines[-2], 0), (lines[-1], 0), inputs["line_spacing"].symbol, "below")
    sketch.dimension((face, h), (outer, h), r"a_\mathrm{out}", "above")
    sketch.dimension((end, 0), (end, d), inputs["d"].symbol, "right")
    return sketch


def every_perimeter(result: Result, rules: Mapping[str, PerimeterRule]) -> list[Sketch]:
    """Several models' perimeters on one plan, with a key. Those that coincide share a line."""
    outlines = {label: section_in(result, rule).outline() for label, rule in rules.items()}
    # This rule keeps a round column's own size, wherever it stands.
    slab = section_in(result, SQUARE_AT_ONE_AND_A_HALF_D)
    lines = [line for outline in (slab.outline(), *outlines.values()) for line in outline.polylines()]
    shown = [point for line in lines for point in line]
    sketch, _ = _slab(result, "Plan, with the control perimeter of each model that covers it", slab, shown)
    key = Sketch("Key to the perimeters", (30, 1 + 20 * len(rules)))
    styles: dict[tuple[float, bool, int], Style] = {}
    for row, (label, rule) in enumerate(rules.items()):
        shape = rule.offset, rule.rounded, round(outlines[label].length)
        if shape not in styles:
            styles[shape] = _PERIMETER_STYLES[len(styles) % len(_PERIMETER_STYLES)]
            _trace(sketch, outlines[label], styles[shape])
        key.line([(0, -20 * row), (30, -20 * row)], styles[shape])
        key.label((30, -20 * row), f"{label}, at {rule.offset:g} d", anchor="start", shift=(8, 0))
    return [sketch, key] if rules else [sketch]
