"""Perimeters as lines and arcs in plan: their length, centroid and principal axes. It knows no code.

Everything here takes plain floats in any one unit, measured from the column's centre.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from rcbond.core.drawing import Point

_ARC_STEPS = 16
_TINY = 1e-9


class Cut(NamedTuple):
    """The straight line on which a x + b y = c. (a, b) is a unit vector."""

    a: float
    b: float
    c: float

    def beyond(self, point: Point) -> float:
        """How far a point lies from it, positive in the direction (a, b)."""
        return self.a * point[0] + self.b * point[1] - self.c


class LineSegment(NamedTuple):
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    def at(self, share: float) -> Point:
        (x, y), (u, v) = self
        return x + share * (u - x), y + share * (v - y)

    def part(self, low: float, high: float) -> "LineSegment":
        return LineSegment(self.at(low), self.at(high))

    def crossings(self, cut: Cut) -> list[float]:
        first, last = cut.beyond(self.start), cut.beyond(self.end)
        return [first / (first - last)] if first * last < 0 else []

    def candidates(self, a: float, b: float) -> list[Point]:
        """The points at which a x + b y may be greatest or least."""
        return [self.start, self.end]

    def means(self) -> tuple[float, ...]:
        """The means of x, y, x², y² and xy along it."""
        (x, y), dx, dy = self.at(0.5), self.end[0] - self.start[0], self.end[1] - self.start[1]
        return x, y, x * x + dx * dx / 12, y * y + dy * dy / 12, x * y + dx * dy / 12


class Arc(NamedTuple):
    """Part of a circle, anticlockwise from the angle `first`."""

    centre: Point
    radius: float
    first: float
    sweep: float

    @property
    def length(self) -> float:
        return self.radius * self.sweep

    def at(self, share: float) -> Point:
        angle = self.first + share * self.sweep
        return self.centre[0] + self.radius * math.cos(angle), self.centre[1] + self.radius * math.sin(angle)

    def part(self, low: float, high: float) -> "Arc":
        return Arc(self.centre, self.radius, self.first + low * self.sweep, (high - low) * self.sweep)

    def _shares(self, direction: float, turn: float) -> list[float]:
        angles = ((direction + side * turn - self.first) % math.tau for side in (-1, 1))
        return [angle / self.sweep for angle in angles if angle < self.sweep]

    def crossings(self, cut: Cut) -> list[float]:
        cosine = -cut.beyond(self.centre) / self.radius
        return self._shares(math.atan2(cut.b, cut.a), math.acos(cosine)) if abs(cosine) < 1 else []

    def candidates(self, a: float, b: float) -> list[Point]:
        return [
            self.at(share) for share in (0, 1, *self._shares(math.atan2(b, a) + math.pi / 2, math.pi / 2))
        ]

    def means(self) -> tuple[float, ...]:
        (x, y), r, middle = self.centre, self.radius, self.first + self.sweep / 2
        chord, twice = r * math.sin(self.sweep / 2) / (self.sweep / 2), math.sin(self.sweep) / self.sweep
        u, v = chord * math.cos(middle), chord * math.sin(middle)
        even, odd = r * r * twice * math.cos(2 * middle) / 2, r * r * twice * math.sin(2 * middle) / 2
        xx, yy = x * x + 2 * x * u + r * r / 2 + even, y * y + 2 * y * v + r * r / 2 - even
        return x + u, y + v, xx, yy, x * y + x * v + y * u + odd


class Inertia(NamedTuple):
    """A perimeter's centroid, and the integrals of x², y² and xy along it, measured from there."""

    x: float
    y: float
    xx: float
    yy: float
    xy: float

    @property
    def angle(self) -> float:
        """From the x axis to the nearer principal axis, anticlockwise, in radians."""
        if abs(self.xy) < _TINY * (self.xx + self.yy):
            return 0.0
        return math.atan2(2 * self.xy if self.xx >= self.yy else -2 * self.xy, abs(self.xx - self.yy)) / 2


class PlanOutline(tuple[LineSegment | Arc, ...]):
    """The pieces of a perimeter, anticlockwise. There may be gaps between them."""

    @property
    def length(self) -> float:
        return sum(piece.length for piece in self)

    def keeping(self, wanted: Callable[[Point], bool], cuts: Sequence[Cut]) -> "PlanOutline":
        """The parts whose points are wanted, which can change only on one of the cuts."""
        kept = []
        for piece in self:
            shares = sorted([0, 1, *(share for cut in cuts for share in piece.crossings(cut))])
            for low, high in pairwise(shares):
                if high - low > _TINY and wanted(piece.at((low + high) / 2)):
                    kept.append(piece.part(low, high))
        return PlanOutline(kept)

    def within(self, cuts: Sequence[Cut]) -> "PlanOutline":
        """The parts on the positive side of every cut."""
        return self.keeping(lambda point: all(cut.beyond(point) > 0 for cut in cuts), cuts) if cuts else self

    def inertia(self) -> Inertia:
        length, sums = 0.0, [0.0] * 5
        for piece in self:
            length += (weight := piece.length)
            sums = [total + weight * mean for total, mean in zip(sums, piece.means(), strict=True)]
        x, y, xx, yy, xy = sums
        # Rounding would show the centroid of a symmetric perimeter as 3e-14.
        x, y = (0.0 if abs(first) < _TINY * length**2 else first / length for first in (x, y))
        xy -= length * x * y
        xy = 0.0 if abs(xy) < _TINY * (xx + yy) else xy
        return Inertia(x, y, xx - length * x * x, yy - length * y * y, xy)

    def plastic_modulus(self, axis: Cut) -> float:
        """The integral along it of the distance from an axis."""
        parts = self.keeping(lambda _: True, [axis])
        return sum(piece.length * abs(axis.beyond((piece.means()[0], piece.means()[1]))) for piece in parts)

    def extremes(self, a: float, b: float) -> tuple[Point, Point]:
        """Its points with the least and the greatest a x + b y."""
        points = [point for piece in self for point in piece.candidates(a, b)]
        points.sort(key=lambda point: a * point[0] + b * point[1])
        return points[0], points[-1]

    def width(self, angle: float) -> float:
        """Its overall size in a direction."""
        cut = Cut(math.cos(angle), math.sin(angle), 0)
        least, most = self.extremes(cut.a, cut.b)
        return cut.beyond(most) - cut.beyond(least)

    def spread(self, count: int) -> list[Point]:
        """Points at the middles of equal lengths of it."""
        step = self.length / count
        points, ahead = [], step / 2
        for piece in self:
            length = piece.length
            while ahead < length:
                points.append(piece.at(ahead / length))
                ahead += step
            ahead -= length
        return points

    def polylines(self) -> list[list[Point]]:
        """Each piece as points to draw."""
        steps = (
            1 if isinstance(piece, LineSegment) else math.ceil(piece.sweep * _ARC_STEPS) for piece in self
        )
        return [[piece.at(i / n) for i in range(n + 1)] for piece, n in zip(self, steps, strict=True)]


def circle(radius: float) -> PlanOutline:
    return PlanOutline(Arc((0, 0), radius, quarter * math.pi / 2, math.pi / 2) for quarter in range(4))


def around(corners: Sequence[Point], offset: float, *, rounded: bool) -> PlanOutline:
    """The perimeter at a distance from a convex polygon, whose corners run anticlockwise."""
    sides = list(pairwise([*corners, corners[0]]))
    normals = [math.atan2(start[0] - end[0], end[1] - start[1]) for start, end in sides]
    turns = [(after - before) % math.tau for before, after in pairwise([*normals, normals[0]])]
    runs = [0 if rounded else offset * math.tan(turn / 2) for turn in turns]
    pieces: list[LineSegment | Arc] = []
    for index, ((start, end), normal) in enumerate(zip(sides, normals, strict=True)):
        nx, ny = round(math.cos(normal), 15), round(math.sin(normal), 15)
        back, on = runs[index - 1], runs[index]
        pieces.append(
            LineSegment(
                (start[0] + offset * nx + back * ny, start[1] + offset * ny - back * nx),
                (end[0] + offset * nx - on * ny, end[1] + offset * ny + on * nx),
            )
        )
        if rounded and offset:
            pieces.append(Arc(end, offset, normal, turns[index]))
    return PlanOutline(pieces)


def convex_hull(points: Iterable[Point]) -> list[Point]:
    """The corners of the smallest convex polygon round some points, anticlockwise."""

    def chain(ordered: Iterable[Point]) -> list[Point]:
        kept: list[Point] = []
        for x, y in ordered:
            while len(kept) > 1:
                (ax, ay), (bx, by) = kept[-2:]
                if (bx - ax) * (y - ay) - (by - ay) * (x - ax) > 1e-6:
                    break
                kept.pop()
            kept.append((x, y))
        return kept[:-1]

    ordered = sorted({(round(x, 9), round(y, 9)) for x, y in points})
    return chain(ordered) + chain(reversed(ordered))
