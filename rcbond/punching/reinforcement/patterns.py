"""Where the legs stand in plan: evenly round each line, or on rails at right angles to the column's faces."""

import math
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from rcbond.core.drawing import Point
from rcbond.core.maths import pi, sqrt
from rcbond.punching.perimeter.columns import ColumnPlan
from rcbond.punching.perimeter.critical_section import CriticalSection
from rcbond.punching.perimeter.openings import in_shadow, lit
from rcbond.punching.perimeter.outlines import LineSegment, PlanOutline


class LegLayout(NamedTuple):
    """Lines of legs round a column.

    Attributes:
        first: From the column's face to the first line.
        counted: The legs of one line that no opening or edge displaces.
    """

    fyw: float
    first: float
    spacing: float
    leg_area: float
    legs: float
    lines: float
    counted: float

    @property
    def last(self) -> float:
        """From the column's face to the last line."""
        return self.first + (self.lines - 1) * self.spacing

    @property
    def diameter(self) -> float:
        return sqrt(4 * self.leg_area / pi)

    def distances(self) -> list[float]:
        """From the column's face to each line."""
        return [float(self.first) + line * float(self.spacing) for line in range(round(float(self.lines)))]


class Radial:
    """The legs are spread evenly along each line, which keeps its distance from the column."""

    description = "spread evenly round the column"

    def __init__(self, section: CriticalSection) -> None:
        column = section.column
        o1, o2 = (None if one is None else float(one) for one in (column.o1, column.o2))
        self.column = ColumnPlan(
            float(column.c1), float(column.c2), column.round, column.position, column.faces, o1, o2
        )
        self.section, self.d = section, float(section.d)
        self._edges_behind = [edge for edge in self.column.edges() if column.faces[int(edge.a)] == 2]

    @property
    def fewest(self) -> int:
        """The fewest legs that a design puts on a line."""
        return 2 * sum(self.column.faces)

    def is_balanced(self, legs: int) -> bool:
        """Whether so many legs can stand symmetrically."""
        return legs % self.column.corners == 0

    def places(self, legs: int, distance: float) -> list[Point]:
        """Every place on one line, in order round the column."""
        return self.column.drawn(distance, rounded=True).spread(legs)

    def gaps(self, legs: int, distance: float) -> tuple[float, float]:
        """The least and the greatest spacing of the legs on one line."""
        gap = (self.column.straight() + self.column.corners * pi / 2 * distance) / legs
        return gap, gap

    def standing(self, layout: LegLayout, distance: float) -> list[Point]:
        """The legs of one line that are in the slab, and outside the openings' shadows."""
        shadows = self.section.shadows(distance + self.d)
        return [
            place
            for place in self.places(round(float(layout.legs)), distance)
            if not in_shadow(place, shadows) and self._has_cover(place)
        ]

    def _has_cover(self, place: Point) -> bool:
        """Lines that close behind the column may run out of the slab."""
        return all(edge.beyond(place) > self.d / 8 for edge in self._edges_behind)

    def counted(self, layout: LegLayout) -> float:
        """The fewer of the legs that stand on the first two lines, which the crack crosses."""
        if not (self.section.openings or self.column.overhangs):
            return layout.legs
        return min(len(self.standing(layout, distance)) for distance in layout.distances()[:2])

    def outer(self, offset: float) -> tuple[ColumnPlan, PlanOutline, PlanOutline]:
        """The shortest rounded perimeter at an offset: its shape, its outline, and the part that counts."""
        shape = min(self.column.shapes(), key=lambda one: one.straight() + one.corners * pi / 2 * offset)
        whole = shape.drawn(offset, rounded=True)
        return shape, whole, lit(whole, self.section.shadows(offset + self.d))


class _Face(NamedTuple):
    side: LineSegment
    outward: Point


class Cross(Radial):
    """The legs stand on rails at right angles to the faces, with one rail at each end of a face."""

    description = "in rows at right angles to the column"

    def _faces(self) -> list[_Face]:
        column = self.column
        x, y, (run_x, run_y) = column.c1 / 2, column.c2 / 2, column.runs
        # A rail beside a free edge keeps some cover.
        left = -x if column.faces[1] == 2 else x - run_x + min(self.d, run_x) / 4
        low = -y if column.faces[0] == 2 else y - run_y + min(self.d, run_y) / 4
        faces = [_Face(LineSegment((x, low), (x, y)), (1, 0)), _Face(LineSegment((x, y), (left, y)), (0, 1))]
        before = [_Face(LineSegment((left, -y), (x, -y)), (0, -1))] if column.faces[0] == 2 else []
        return (
            before
            + faces
            + ([_Face(LineSegment((-x, y), (-x, low)), (-1, 0))] if column.faces[1] == 2 else [])
        )

    def _shared_out(self, legs: int, faces: list[_Face]) -> list[int]:
        """Two rails a face, and then each goes where the gaps are widest."""
        counts, lengths = [0] * len(faces), [face.side.length for face in faces]
        order = [*range(0, len(faces), 2), *range(1, len(faces), 2)]
        for _ in range(legs):
            counts[max(order, key=lambda i: (-min(counts[i], 2), lengths[i] / max(counts[i] - 1, 1)))] += 1
        return counts

    def is_balanced(self, legs: int) -> bool:
        if self.column.round:
            return legs % 4 == 0
        faces = self._faces()
        shares = zip(faces, self._shared_out(legs, faces), strict=True)
        kinds = {(round(face.side.length, 6), count) for face, count in shares}
        return len(kinds) == len({length for length, _ in kinds})

    def rails(self, legs: int) -> list[tuple[Point, Point]]:
        """Where each starts at the column's face, and its direction."""
        if legs not in self._laid:
            self._laid[legs] = self._lay(legs)
        return self._laid[legs]

    @cached_property
    def _laid(self) -> dict[int, list[tuple[Point, Point]]]:
        return {}

    def _lay(self, legs: int) -> list[tuple[Point, Point]]:
        if self.column.round:
            ways = [(math.cos(math.tau * i / legs), math.sin(math.tau * i / legs)) for i in range(legs)]
            return [((x * self.column.c1 / 2, y * self.column.c1 / 2), (x, y)) for x, y in ways]
        faces = self._faces()
        return [
            (face.side.at(index / (count - 1) if count > 1 else 0.5), face.outward)
            for face, count in zip(faces, self._shared_out(legs, faces), strict=True)
            for index in range(count)
        ]

    def places(self, legs: int, distance: float) -> list[Point]:
        return [(x + distance * u, y + distance * v) for (x, y), (u, v) in self.rails(legs)]

    def gaps(self, legs: int, distance: float) -> tuple[float, float]:
        places = self.places(legs, distance)
        ring = places + places[:1] if self.column.corners == 4 else places
        gaps = [math.dist(*pair) for pair in pairwise(ring)]
        return min(gaps), max(gaps)

    def _clear(self, layout: LegLayout) -> list[tuple[Point, Point]]:
        """The rails that start outside the shadows, and run into no opening."""
        rails = self.rails(round(float(layout.legs)))
        if not self.section.openings:
            return rails
        shadows, first_two, last = self.section.shadows(), layout.distances()[:2], float(layout.last)

        def is_clear(start: Point, way: Point) -> bool:
            rail = LineSegment(start, (start[0] + last * way[0], start[1] + last * way[1]))
            return not any(
                in_shadow(rail.at(distance / last), shadows) for distance in first_two
            ) and not any(one.patch.meets(rail) for one in self.section.openings)

        return [rail for rail in rails if is_clear(*rail)]

    def standing(self, layout: LegLayout, distance: float) -> list[Point]:
        places = [(x + distance * u, y + distance * v) for (x, y), (u, v) in self._clear(layout)]
        return [place for place in places if self._has_cover(place)]

    def polygon(self, layout: LegLayout) -> tuple[ColumnPlan, PlanOutline]:
        """The shortest polygon d/2 outside the last line: its shape, and the part of it that counts."""
        last, column = float(layout.last), self.column
        ends = [(x + last * u, y + last * v) for (x, y), (u, v) in self._clear(layout)]
        # It can close behind the column only where the slab runs past the rails.
        closes = [(overhang or 0) >= last + self.d / 2 for overhang in (column.o2, column.o1)]
        first, *others = column.shapes()
        shapes = [first] + [
            one for one in others if all(closes[i] or one.faces[i] == first.faces[i] for i in (0, 1))
        ]
        drawn = [(shape, shape.drawn(self.d / 2, rounded=False, legs=ends)) for shape in shapes]
        shape, whole = min(drawn, key=lambda one: one[1].length)
        return shape, lit(whole, self.section.shadows(last + self.d))
