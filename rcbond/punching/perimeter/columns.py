"""A column in plan, and the control perimeter that each code draws round it.

The x axis runs along c₁ and the y axis along c₂, from the column's centre. An edge column has its free edge
at negative x, and a corner column has a second at negative y.
"""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from rcbond.core import Working
from rcbond.core.drawing import Point
from rcbond.core.maths import maximum, minimum, pi, sqrt
from rcbond.core.terms import holds
from rcbond.punching.declaration.inputs import Slab
from rcbond.punching.declaration.surroundings import Surroundings
from rcbond.punching.perimeter.outlines import Cut, PlanOutline, around, circle, convex_hull

Faces = tuple[int, int]
"""How many sides a perimeter has along c₁, and along c₂."""

_FACES = {"interior": (2, 2), "edge": (2, 1), "corner": (1, 1)}
_SHAPES = {"interior": [(2, 2)], "edge": [(2, 1), (2, 2)], "corner": [(1, 1), (2, 1), (1, 2), (2, 2)]}


class PerimeterRule(NamedTuple):
    """How a code draws its perimeter.

    Attributes:
        offset: Its distance from the column's face, in effective depths.
        rounded: Whether it keeps that distance round the corners.
        square: What a round column shares with the square that stands for it, where one is needed.
        longest_side: The most that a straight side counts for, in effective depths.
        reach: How near to the column an opening must be to count, in units of `reach_of`.
        widens: Whether an opening that points at the column counts as wider than it is.
    """

    offset: float
    rounded: bool
    square: Literal["area", "perimeter", "width"]
    longest_side: float | None = None
    reach: float = 6
    reach_of: Literal["d", "h"] = "d"
    widens: bool = False


SQUARE_AT_HALF_D = PerimeterRule(0.5, rounded=False, square="area", reach=4, reach_of="h")
SQUARE_AT_ONE_AND_A_HALF_D = PerimeterRule(1.5, rounded=False, square="width")
ROUNDED_AT_TWO_D = PerimeterRule(2, rounded=True, square="perimeter", widens=True)
ROUNDED_AT_HALF_D = PerimeterRule(0.5, rounded=True, square="perimeter")
SHORTENED_AT_HALF_D = PerimeterRule(0.5, rounded=True, square="perimeter", longest_side=3, reach=5.5)


def times(factor: float, value: float) -> float:
    """A product that keeps a factor of 1 out of the working."""
    return value if factor == 1 else factor * value


class ColumnPlan(NamedTuple):
    """A column as a code sees it. A round one is always interior, and has its diameter as both sides.

    Attributes:
        faces: The sides of its control perimeter, which may close behind an edge column.
        o1: How far the slab runs past it along c₁, if it is not flush.
    """

    c1: float
    c2: float
    round: bool
    position: str
    faces: Faces
    o1: float | None = None
    o2: float | None = None

    @property
    def corners(self) -> int:
        """How many of its corners the perimeter turns."""
        return self.faces[0] * self.faces[1]

    @property
    def runs(self) -> tuple[float, float]:
        """The straight lengths of the perimeter beside it, which go on to any free edge."""
        return (
            self.c1 if self.o1 is None or self.faces[1] == 2 else self.c1 + self.o1,
            self.c2 if self.o2 is None or self.faces[0] == 2 else self.c2 + self.o2,
        )

    def flush(self) -> "ColumnPlan":
        """The same column without its overhangs."""
        return self._replace(o1=None, o2=None)

    def turned(self) -> "ColumnPlan":
        """The same column with its axes exchanged."""
        return ColumnPlan(self.c2, self.c1, self.round, self.position, self.faces[::-1], self.o2, self.o1)

    def straight(self, longest: float | None = None) -> float:
        """The perimeter with no offset, no straight side of which counts for more than `longest`."""
        if self.round:
            return pi * self.c1
        first, second = self.runs
        if longest is not None:
            first, second = minimum(first, longest), minimum(second, longest)
        return times(self.faces[0], first) + times(self.faces[1], second)

    def widths(self, rule: PerimeterRule, d: float) -> tuple[float, float]:
        """The overall size of the perimeter along c₁ and along c₂."""
        (along, across), (first, second) = self.faces, self.runs
        return first + times(across * rule.offset, d), second + times(along * rule.offset, d)

    def perimeter(self, rule: PerimeterRule, d: float) -> float:
        """The length of the control perimeter, before any opening."""
        if self.round:
            return pi * self.widths(rule, d)[0]
        turns = self.corners * rule.offset
        straight = self.straight(None if rule.longest_side is None else rule.longest_side * d)
        if not rule.rounded:
            return straight + times(2 * turns, d)
        # So that the working shows π d/4, and not 0.7854 d.
        return straight + (pi * d / (2 / turns) if turns < 2 else times(turns / 2, pi) * d)

    def shapes(self) -> list["ColumnPlan"]:
        """The ways in which a perimeter could go: out to each free edge, or round behind the column."""
        return [self._replace(faces=faces) for faces in _SHAPES[self.position]] if self.overhangs else [self]

    @property
    def overhangs(self) -> bool:
        return self.o1 is not None or self.o2 is not None

    def shortest(self, rule: PerimeterRule, d: float) -> "ColumnPlan":
        """The shape whose perimeter is the shortest."""
        best, *others = self.shapes()
        for other in others:
            whole = rule._replace(longest_side=None)
            if holds(other.perimeter(whole, d) < best.perimeter(whole, d)):
                best = other
        return best

    def edges(self) -> list[Cut]:
        """The slab's free edges. The slab lies on their positive sides."""
        first = Cut(1, 0, -float(self.c1) / 2 - float(self.o1 or 0))
        second = Cut(0, 1, -float(self.c2) / 2 - float(self.o2 or 0))
        return {"interior": [], "edge": [first], "corner": [first, second]}[self.position]

    def drawn(self, offset: float, *, rounded: bool, legs: Sequence[Point] = ()) -> PlanOutline:
        """The perimeter at a distance from the column, or from the polygon round it and some legs."""
        x, y = float(self.c1) / 2, float(self.c2) / 2
        if self.round:
            if not legs:
                return circle(x + offset)
            ring = [(x * math.cos(k * pi / 8), x * math.sin(k * pi / 8)) for k in range(16)]
            return around(convex_hull([*legs, *ring]), offset, rounded=rounded)
        points = [(-x, -y), (x, -y), (x, y), (-x, y), *legs]
        open_edges = [edge for edge in self.edges() if self.faces[int(edge.a)] == 1]
        for edge in open_edges:
            # Carried past the edge, the polygon meets it at right angles.
            past = min(edge.c, *(edge.a * px + edge.b * py for px, py in points)) - 1
            points += [(past, py) if edge.a else (px, past) for px, py in points]
        return around(convex_hull(points), offset, rounded=rounded).within(open_edges)

    def outline(self, rule: PerimeterRule, d: float) -> PlanOutline:
        """The control perimeter as it is counted, before any opening."""
        whole = self.drawn(rule.offset * float(d), rounded=rule.rounded)
        if rule.longest_side is None or self.round:
            return whole
        longest = rule.longest_side * float(d)
        for a, b, side, ends in ((1, 0, self.c1, self.faces[1]), (0, 1, self.c2, self.faces[0])):
            # A side that lies between two corners is shared between them.
            inner = float(side) / 2 - longest / ends
            cuts = [Cut(a, b, inner), Cut(-a, -b, inner)][:ends]
            whole = whole.keeping(lambda at: any(cut.beyond(at) > 0 for cut in cuts), cuts)  # noqa: B023
        return whole


def column_for(w: Working, rule: PerimeterRule, slab: Slab, nearby: Surroundings | None = None) -> ColumnPlan:
    """Read a column's inputs, refusing those that contradict each other."""
    position, shape = slab.position, slab.shape or ("square" if slab.column_depth is None else "rectangular")
    if shape != "rectangular" and slab.column_depth is not None:
        w.require(
            abs(slab.column_depth - slab.column) <= 1e-9 * slab.column,
            "column_depth",
            f"a {shape} column has one size. Leave this empty, or choose the rectangular shape.",
        )
    is_round = shape == "round" and position == "interior" and rule.square != "width"
    c1, c2 = (slab.column, slab.column) if is_round else _sides(w, rule, slab, shape)
    column = ColumnPlan(c1, c2, is_round, position, _FACES[position])
    if nearby is None or (nearby.overhang is None and nearby.cross_overhang is None):
        return column
    return _with_overhangs(w, column, nearby).shortest(rule, slab.d)


def _sides(w: Working, rule: PerimeterRule, slab: Slab, shape: str) -> tuple[float, float]:
    """A square's second side is a step, so that every later formula shows as it is for any rectangle."""
    c1 = slab.column
    if shape == "rectangular":
        return c1, w.needed(slab.column_depth, "column_depth", "for a rectangular column")
    if shape == "square":
        return c1, w.step("c_2", c1, "mm", "Other side of the square column")
    if rule.square == "width":
        return c1, w.step("c_2", c1, "mm", "Other side of the square round the column")
    side = sqrt(pi * c1**2 / 4) if rule.square == "area" else pi * c1 / 4
    side = w.step("c'_1", side, "mm", f"Side of the square column of equal {rule.square}")
    return side, w.step("c'_2", side, "mm", "Its other side")


def _with_overhangs(w: Working, column: ColumnPlan, nearby: Surroundings) -> ColumnPlan:
    o1, o2 = (
        None if one is None or holds(one <= 0) else one for one in (nearby.overhang, nearby.cross_overhang)
    )
    w.require(
        o1 is None or column.position != "interior",
        "overhang",
        "belongs to an edge or corner column, and this one is interior. Choose its position.",
    )
    w.require(o2 is None or column.position == "corner", "cross_overhang", "belongs to a corner column only.")
    if column.position == "corner" and nearby.cross_overhang is None and o1 is not None:
        w.finding(
            "overhangs", "Only one overhang was given, so the slab is taken to overhang both edges by it."
        )
        o2 = o1
    return column._replace(o1=o1, o2=o2)


def aspect_ratio(w: Working, column: ColumnPlan, symbol: str) -> float:
    """The column's long side over its short side."""
    sides = column.c1, column.c2
    ratio = 1.0 if column.round else maximum(*sides) / minimum(*sides)
    return w.step(symbol, ratio, "", "Long side of the column over its short side")
