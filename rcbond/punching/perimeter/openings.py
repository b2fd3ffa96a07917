"""Openings near a column, and the shadows that they cast on a perimeter as seen from its centre."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rcbond.core import InputError, Working
from rcbond.core.drawing import Point
from rcbond.core.editions import to_inch_pound
from rcbond.punching.declaration.inputs import Slab
from rcbond.punching.declaration.surroundings import Surroundings
from rcbond.punching.perimeter.outlines import Cut, LineSegment, PlanOutline

_MOST = 20


class Shadow(NamedTuple):
    """The sector between two rays from the column's centre, anticlockwise from the angle `first`."""

    first: float
    sweep: float

    def covers(self, point: Point) -> bool:
        return (math.atan2(point[1], point[0]) - self.first) % math.tau < self.sweep

    def cuts(self) -> list[Cut]:
        return [Cut(-math.sin(angle), math.cos(angle), 0) for angle in (self.first, self.first + self.sweep)]


class Patch(NamedTuple):
    """A rectangle or a circle in plan, by its centre and its overall sizes."""

    x: float
    y: float
    width: float
    depth: float
    round: bool

    def gap(self, other: "Patch") -> float:
        """The clear distance to another, which is negative if they overlap."""
        dx, dy, radii = abs(self.x - other.x), abs(self.y - other.y), 0.0
        for one in (self, other):
            if one.round:
                radii += one.width / 2
            else:
                dx, dy = dx - one.width / 2, dy - one.depth / 2
        return math.hypot(max(dx, 0), max(dy, 0)) + min(max(dx, dy), 0) - radii

    def meets(self, line: LineSegment) -> bool:
        """Whether a straight line runs into it."""
        if self.round:
            (x, y), (u, v) = line
            share = ((self.x - x) * (u - x) + (self.y - y) * (v - y)) / line.length**2
            return math.dist(line.at(min(max(share, 0), 1)), self[:2]) < self.width / 2
        sides = [Cut(a, 0, a * self.x - self.width / 2) for a in (1, -1)]
        sides += [Cut(0, b, b * self.y - self.depth / 2) for b in (1, -1)]
        if any(side.beyond(line.start) <= 0 and side.beyond(line.end) <= 0 for side in sides):
            return False
        return bool(PlanOutline([line]).within(sides))

    def widened(self) -> "Patch":
        """A rectangle that is longer towards the column than across, with the width √(l₁ l₂)."""
        mean = math.sqrt(self.width * self.depth)
        if abs(self.x) - self.width / 2 >= abs(self.y) - self.depth / 2:
            return self._replace(depth=max(self.depth, mean))
        return self._replace(width=max(self.width, mean))

    def shadow(self) -> Shadow:
        middle = math.atan2(self.y, self.x)
        if self.round:
            half = math.asin(self.width / 2 / math.hypot(self.x, self.y))
            return Shadow(middle - half, 2 * half)
        turns = [
            math.remainder(math.atan2(self.y + j * self.depth, self.x + i * self.width) - middle, math.tau)
            for i in (-0.5, 0.5)
            for j in (-0.5, 0.5)
        ]
        return Shadow(middle + min(turns), max(turns) - min(turns))


class Opening(NamedTuple):
    """An opening, its clear distance from the column, and its shadow by one code's rule."""

    patch: Patch
    gap: float
    shadow: Shadow


def in_shadow(point: Point, shadows: Sequence[Shadow]) -> bool:
    return any(shadow.covers(point) for shadow in shadows)


def lit(outline: PlanOutline, shadows: Sequence[Shadow]) -> PlanOutline:
    """The part of a perimeter that no shadow covers."""
    cuts = [cut for shadow in shadows for cut in shadow.cuts()]
    return outline.keeping(lambda point: not in_shadow(point, shadows), cuts) if cuts else outline


def openings_near(
    w: Working, slab: Slab, nearby: Surroundings, edges: Sequence[Cut], *, widen: bool
) -> list[Opening]:
    """Read the openings, refusing any that cannot exist."""
    c1 = float(slab.column)
    column = Patch(0, 0, c1, float(slab.column_depth or c1), slab.shape == "round")
    found = []
    for number, patch in enumerate(_patches(w, nearby), 1):
        place = "opening_x" if nearby.opening_x else "opening_y"
        gap = patch.gap(column)
        w.require(
            gap > -1e-9 * c1,
            place,
            f"puts opening {number} through the column, by {{}} mm. Measure from centre to centre.",
            -gap,
        )
        for edge in edges:
            w.require(
                edge.beyond((patch.x, patch.y)) + (patch.width if edge.a else patch.depth) / 2 > 0,
                "opening_x" if edge.a else "opening_y",
                f"puts opening {number} beyond the slab's edge. The slab lies on the positive side.",
            )
        found.append(Opening(patch, max(gap, 0), (patch.widened() if widen else patch).shadow()))
    return found


def _patches(w: Working, nearby: Surroundings) -> list[Patch]:
    if not (nearby.opening_x or nearby.opening_y):
        raise InputError("opening_x", "is required for an opening: the place of its centre.")
    if not nearby.opening_width:
        raise InputError("opening_width", "is required for an opening.")
    round = nearby.opening_shape == "round"
    w.require(
        not round or nearby.opening_depth in (None, nearby.opening_width),
        "opening_depth",
        "a round opening has one size. Leave this empty, or choose the rectangular shape.",
    )
    lists = {
        "opening_x": nearby.opening_x or (0.0,),
        "opening_y": nearby.opening_y or (0.0,),
        "opening_width": nearby.opening_width,
        "opening_depth": nearby.opening_depth or nearby.opening_width,
    }
    count = max(len(lists["opening_x"]), len(lists["opening_y"]))
    w.require(count <= _MOST, "opening_x", f"takes at most {_MOST} openings.")
    for name, values in lists.items():
        w.require(
            len(values) in (1, count),
            name,
            f"has {len(values)} values, and the centres are those of {count}. Give one each, or one for all.",
        )
        values = values * (count // len(values))
        lists[name] = tuple(to_inch_pound(value, "mm") for value in values) if w.inch_pound else values
    return [Patch(x, y, width, depth, round) for x, y, width, depth in zip(*lists.values(), strict=True)]
