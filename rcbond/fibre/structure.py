"""A layout's equations and state."""

from math import hypot

from rcbond.fibre.element import Element, Link
from rcbond.fibre.layout import LayoutMember, StructureLayout
from rcbond.fibre.matrix import Matrix, Vector


class Structure:
    """Equation 0 is the sway. Then come the free nodes' horizontal displacements relative to it (all but
    the first node's, which follows from the others), and their vertical displacements and rotations."""

    def __init__(self, layout: StructureLayout) -> None:
        self.layout, self.height = layout, layout.height
        free = [index for index, node in enumerate(layout.nodes) if not node.fixed]
        self.size = size = 3 * len(free)
        # For each node, its x, y and rotation as combinations of the equations.
        self._motion = [[[0.0] * size for _ in range(3)] for _ in layout.nodes]
        for order, index in enumerate(free):
            x, y, rotation = self._motion[index]
            x[0] = y[len(free) + 2 * order] = rotation[len(free) + 2 * order + 1] = 1.0
            if order:
                x[order], self._motion[free[0]][0][order] = 1.0, -1.0

        self.weights: Vector = [0.0] * size
        self.mass: Matrix = [[0.0] * size for _ in range(size)]
        for node, (x, y, _) in zip(layout.nodes, self._motion, strict=True):
            for i in range(size):
                self.weights[i] -= node.weight * y[i]
                for j in range(size):
                    self.mass[i][j] += node.mass * x[i] * x[j]
        self.elements = [self._element(member) for member in layout.members]
        self.springs = [element.spring for element in self.elements if element.spring]

        force = min(station.force_tolerance for e in self.elements for station in e.stations)
        moment = min(station.moment_tolerance for e in self.elements for station in e.stations)
        self.tolerances = [force] * len(free) + [force, moment] * len(free)
        self.u: Vector = [0.0] * size
        self._committed = self.u
        self.shear = 0.0
        """The members' resistance to sway, N: the base shear without damping forces."""
        self.initial_stiffness = self.stiffness("initial")

    def _element(self, member: LayoutMember) -> Element:
        start, end = self.layout.nodes[member.start], self.layout.nodes[member.end]
        length = hypot(end.x - start.x, end.y - start.y)
        cos, sin = (end.x - start.x) / length, (end.y - start.y) / length
        links: list[Link] = []
        motions = zip(*self._motion[member.start], *self._motion[member.end], strict=True)
        for i, (x1, y1, r1, x2, y2, r2) in enumerate(motions):
            along, across = cos * (x2 - x1) + sin * (y2 - y1), cos * (y2 - y1) - sin * (x2 - x1)
            if along or across or r1 or r2:
                links.append((i, along, r1 - across / length, r2 - across / length, across))
            self.weights[i] -= member.load * length / 2 * (cos * (y1 + y2) - sin * (x1 + x2))
        return Element(member, length, links)

    def stiffness(self, tangent: str) -> Matrix:
        """The "current" or "initial" stiffness matrix, with the P-Δ of the present axial forces."""
        matrix = [[0.0] * self.size for _ in range(self.size)]
        for element in self.elements:
            element.linearise(self.u, 0.0, tangent, matrix, [0.0] * self.size)
        return [[matrix[min(i, j)][max(i, j)] for j in range(self.size)] for i in range(self.size)]

    def loosen(self, factor: float) -> None:
        """Accept that many times the unbalance, at the joints and in the cross-sections."""
        self.tolerances = [factor * tolerance for tolerance in self.tolerances]
        for element in self.elements:
            for station in element.stations:
                station.loosen(factor)

    def resistance(self) -> Vector:
        """The forces that hold the members in their trial state."""
        forces = [0.0] * self.size
        for element in self.elements:
            element.resist(self.u, forces)
        return forces

    def commit(self) -> None:
        """Accept the trial state."""
        self._committed = self.u
        for element in self.elements:
            element.commit()

    def revert(self) -> None:
        """Return to the committed state."""
        self.u = self._committed
        for element in self.elements:
            element.revert()
