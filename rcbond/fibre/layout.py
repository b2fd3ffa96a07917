"""A plane structure as plain data: what the solver builds, and what the OpenSeesPy export writes out."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from rcbond.fibre.section import Part
from rcbond.fibre.shear import ShearLaw

LOBATTO = {
    2: ((0.0, 1 / 2), (1.0, 1 / 2)),
    3: ((0.0, 1 / 6), (0.5, 2 / 3), (1.0, 1 / 6)),
    5: (
        (0.0, 1 / 20),
        (0.5 - sqrt(21) / 14, 49 / 180),
        (0.5, 16 / 45),
        (0.5 + sqrt(21) / 14, 49 / 180),
        (1.0, 1 / 20),
    ),
}
"""Gauss–Lobatto places and weights on a length of one, by number of points."""


class NamedSection(NamedTuple):
    """A named cross-section."""

    name: str
    parts: Sequence[Part]


class Segment(NamedTuple):
    """One force-based element: its share of the member's length, and a shape for each Lobatto point."""

    share: float
    shapes: Sequence[NamedSection]


class IntegrationPoint(NamedTuple):
    """An integration point: its place and weight, as shares of the member's length, and its shape."""

    place: float
    weight: float
    shape: NamedSection


def in_series(segments: Sequence[Segment]) -> list[IntegrationPoint]:
    """The points of force-based elements that follow one another."""
    points, start = [], 0.0
    for share, shapes in segments:
        for (place, weight), shape in zip(LOBATTO[len(shapes)], shapes, strict=True):
            points.append(IntegrationPoint(start + place * share, weight * share, shape))
        start += share
    return points


class Node(NamedTuple):
    """A joint, with the downward force (N) and the horizontal mass (t) that it carries."""

    x: float
    y: float
    fixed: bool = False
    weight: float = 0.0
    mass: float = 0.0


class LayoutMember(NamedTuple):
    """An element between two nodes. ``load`` (N/mm) is uniform, to the right of start → end.

    Without ``shear`` it neither deforms nor fails in shear.
    """

    name: str
    start: int
    end: int
    points: Sequence[IntegrationPoint]
    p_delta: bool = False
    load: float = 0.0
    shear: ShearLaw | None = None


class StructureLayout(NamedTuple):
    """A one-storey structure. Its sway is the mean horizontal displacement of the free nodes, and a
    lateral load is shared equally between them."""

    nodes: Sequence[Node]
    members: Sequence[LayoutMember]

    @property
    def height(self) -> float:
        """What drift is measured over, mm."""
        return max(node.y for node in self.nodes) - min(node.y for node in self.nodes)
