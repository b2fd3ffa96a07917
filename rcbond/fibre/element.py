"""The force-based member (Spacone, Filippou & Taucer 1996).

Three basic forces, the axial force and the two end moments, give the forces at every section by statics
alone. Elements in series therefore share them, and act as one element with all their integration points.
The sections' deformations are unknowns of the structure's own Newton iteration, so there is no inner loop
that could fail by itself.
"""

from collections.abc import Sequence

from rcbond.fibre.layout import LayoutMember
from rcbond.fibre.shear import ShearSpring
from rcbond.fibre.station import fibre_station, shear_station

Link = tuple[int, float, float, float, float]
"""An equation of the structure, and what a unit displacement there does to the member: its extension, its
two end rotations from the chord, and the sideways movement of its end relative to its start."""


class Element:
    """A member's state, and its part in one Newton iteration: ``linearise``, ``aim``, then ``move``."""

    def __init__(self, member: LayoutMember, length: float, links: Sequence[Link]) -> None:
        self.name, self.length, self.links, self.p_delta = member.name, length, links, member.p_delta
        self.stations = [
            fibre_station(place, weight * length, shape, member.load * length**2 * place * (1 - place) / 2)
            for place, weight, shape in member.points
        ]
        self.spring: ShearSpring | None = None
        self._deforming = self.stations
        if member.shear:
            self.spring, station = shear_station(member.shear, length, self.stations[0])
            self._deforming = [*self.stations, station]
        self._triangle = [(*link, links[index:]) for index, link in enumerate(links)]
        self.forces = self.committed = (0.0, 0.0, 0.0)
        self._stiffness = (0.0,) * 6
        self._unbalance = (0.0, 0.0, 0.0)

    def linearise(
        self, u: list[float], gravity: float, tangent: str, matrix: list[list[float]], rhs: list[float]
    ) -> int:
        """Add the member's stiffness (upper triangle) and forces to the structure's equations.

        ``tangent`` is "current", "initial" or "stiffened". Returns the number of ways in which the member
        could release energy with its ends held still: any at all means snap-back.
        """
        axial, start, end = self.forces
        v0 = v1 = v2 = offset = 0.0
        for i, a0, a1, a2, across in self.links:
            x = u[i]
            v0 += a0 * x
            v1 += a1 * x
            v2 += a2 * x
            offset += across * x
        f00 = f01 = f02 = f11 = f12 = f22 = 0.0
        unstable, current = 0, tangent == "current"
        for station in self._deforming:
            n, m, a, b, c = station.response
            if current:
                a += station.least_axial
                c += station.least_bending
            else:
                a, b, c = station.initial if tangent == "initial" else station.stiffened()
            det = a * c - b * b
            if det < 0.0:
                unstable += 1
            elif a < 0.0:
                unstable += 2
            a, b, c = c / det, -b / det, a / det
            near, far, w = station.near, station.far, station.length
            n = axial - n
            m = near * start + far * end + gravity * station.load_moment - m
            stretch, bend = a * n + b * m, b * n + c * m
            station.flexibility = (a, b, c, stretch, bend)
            v0 -= w * (station.strain + stretch)
            bend = w * (station.curvature + bend)
            v1 -= near * bend
            v2 -= far * bend
            b *= w
            c *= w
            f00 += a * w
            f01 += b * near
            f02 += b * far
            f11 += c * near * near
            f12 += c * near * far
            f22 += c * far * far

        k00, k01, k02 = f11 * f22 - f12 * f12, f02 * f12 - f01 * f22, f01 * f12 - f02 * f11
        minor = f00 * f11 - f01 * f01
        det = f00 * k00 + f01 * k01 + f02 * k02
        if unstable:  # Haynsworth's inertia rule: each negative eigenvalue of the flexibility cancels one
            unstable -= (f00 < 0.0) + (minor * f00 < 0.0) + (det * minor < 0.0)
        k00, k01, k02, k22 = k00 / det, k01 / det, k02 / det, minor / det
        k11, k12 = (f00 * f22 - f02 * f02) / det, (f01 * f02 - f00 * f12) / det
        self._stiffness = (k00, k01, k02, k11, k12, k22)
        self._unbalance = (v0, v1, v2)

        geometric = axial / self.length if self.p_delta else 0.0
        for i, a0, a1, a2, across, later in self._triangle:
            g0 = k00 * a0 + k01 * a1 + k02 * a2
            g1 = k01 * a0 + k11 * a1 + k12 * a2
            g2 = k02 * a0 + k12 * a1 + k22 * a2
            across *= geometric
            rhs[i] -= a0 * axial + a1 * start + a2 * end + g0 * v0 + g1 * v1 + g2 * v2 + across * offset
            row = matrix[i]
            for j, b0, b1, b2, other in later:
                row[j] += g0 * b0 + g1 * b1 + g2 * b2 + across * other
        return unstable

    def aim(self, du: list[float], gravity: float) -> float:
        """Take the basic forces that go with a change of displacement, and find the sections' changes.

        Returns the rate at which those changes start to alter the energy.
        """
        v0, v1, v2 = self._unbalance
        for i, a0, a1, a2, _ in self.links:
            x = du[i]
            v0 += a0 * x
            v1 += a1 * x
            v2 += a2 * x
        k00, k01, k02, k11, k12, k22 = self._stiffness
        d0 = k00 * v0 + k01 * v1 + k02 * v2
        d1 = k01 * v0 + k11 * v1 + k12 * v2
        d2 = k02 * v0 + k12 * v1 + k22 * v2
        axial, start, end = self.forces
        self.forces = axial, start, end = axial + d0, start + d1, end + d2
        slope = 0.0
        for station in self._deforming:
            a, b, c, stretch, bend = station.flexibility
            near, far = station.near, station.far
            moment = near * d1 + far * d2
            stretch += a * d0 + b * moment
            bend += b * d0 + c * moment
            station.change = (stretch, bend)
            moment = near * start + far * end + gravity * station.load_moment
            response = station.response
            slope += station.length * (stretch * (response[0] - axial) + bend * (response[1] - moment))
        return slope

    def move(self, share: float, gravity: float) -> tuple[float, bool]:
        """Apply a share of the changes. Returns the energy's slope there, and whether it all balances."""
        axial, start, end = self.forces
        slope, balanced = 0.0, True
        for station in self._deforming:
            stretch, bend = station.change
            de, dk = share * stretch, share * bend
            station.strain += de
            station.curvature += dk
            station.slack -= (de if de > 0.0 else -de) + (dk if dk > 0.0 else -dk) * 2.0 * station.radius
            if station.slack > 0.0:
                n, m, a, b, c = station.response
                response = (n + a * de + b * dk, m + b * de + c * dk, a, b, c)
            else:
                response = station.section.respond(station.strain, station.curvature)
                station.slack = station.reach
            station.response = response
            n = response[0] - axial
            m = response[1] - station.near * start - station.far * end - gravity * station.load_moment
            slope += station.length * (stretch * n + bend * m)
            if balanced:
                balanced = abs(n) <= station.force_tolerance and abs(m) <= station.moment_tolerance
        return slope, balanced

    def stride(self) -> float:
        """About the largest change of fibre strain that a whole ``move`` would make."""
        return max(abs(s.change[0]) + 2 * s.radius * abs(s.change[1]) for s in self._deforming)

    def shortening(self) -> float:
        """The most that a section's axis has gone further into compression since the last commit."""
        most = 0.0
        for station in self._deforming:
            before = station.committed[0]
            change = (before if before < 0.0 else 0.0) - station.strain
            if change > most:
                most = change
        return most

    def resist(self, u: list[float], forces: list[float]) -> None:
        """Add the forces that the member needs at its ends."""
        axial, start, end = self.forces
        shear = 0.0
        if self.p_delta:
            for i, _, _, _, across in self.links:
                shear += across * u[i]
            shear *= axial / self.length
        for i, a0, a1, a2, across in self.links:
            forces[i] += a0 * axial + a1 * start + a2 * end + across * shear

    def commit(self) -> None:
        """Accept the trial state."""
        self.committed = self.forces
        for station in self._deforming:
            station.section.commit()
            station.committed = (station.strain, station.curvature, station.response)
        if self.spring:  # its strength changes with the drift, however little it moves
            self._deforming[-1].slack = 0.0

    def revert(self) -> None:
        """Return to the committed state."""
        self.forces = self.committed
        for station in self._deforming:
            station.strain, station.curvature, station.response = station.committed
            station.slack = 0.0
