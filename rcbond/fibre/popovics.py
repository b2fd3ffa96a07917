"""Concrete with a true modulus: Popovics' (1973) rise, a straight fall, and Yassin's (1994) unloading."""

from collections.abc import Sequence
from typing import NamedTuple

from rcbond.fibre.concrete import softened
from rcbond.fibre.material import Layer, Response

UNLOADING = 0.1
"""The reloading slope at the end of the fall, over the modulus."""


class Popovics(NamedTuple):
    """No tension. All five values are positive, and the modulus exceeds the secant to the peak."""

    modulus: float
    strength: float
    peak_strain: float
    residual: float
    residual_strain: float

    @property
    def power(self) -> float:
        """The exponent that gives the rise its initial slope."""
        return self.modulus / (self.modulus - self.strength / self.peak_strain)

    def envelope(self, shortening: float) -> float:
        """Compressive stress on first loading; both are positive."""
        if shortening < self.peak_strain:
            ratio, power = max(shortening, 0.0) / self.peak_strain, self.power
            return float(self.strength * ratio * power / (power - 1 + ratio**power))
        fallen = min((shortening - self.peak_strain) / (self.residual_strain - self.peak_strain), 1.0)
        return self.strength + fallen * (self.residual - self.strength)

    @property
    def unloading(self) -> float:
        """`UNLOADING`, raised where a short fall would otherwise put the reloading lines out of order."""
        return max(UNLOADING, 2 * self.residual / (self.modulus * self.residual_strain))

    def fibres(self, layers: Sequence[Layer]) -> "PopovicsFibres":
        """Unstrained fibres of this concrete."""
        return PopovicsFibres(self, layers)


class PopovicsFibres:
    """A fibre reloads on a line to its greatest shortening. It unloads elastically to half that line."""

    __slots__ = ("_advanced", "_committed", "_constants", "_downward", "_focus", "_law", "_tried", "_upward")

    def __init__(self, law: Popovics, layers: Sequence[Layer]) -> None:
        self._law = law
        fall = (law.residual - law.strength) / (law.residual_strain - law.peak_strain)
        self._constants = (law.power, -law.peak_strain, -law.residual_strain, fall, -law.strength)
        # Every reloading line aims at this tensile strain on the initial tangent.
        self._focus = (law.unloading * law.residual_strain - law.residual / law.modulus) / (1 - law.unloading)
        self._upward = [_Fibre(i, y, area, law.modulus * area) for i, (y, area) in enumerate(sorted(layers))]
        self._downward = self._upward[::-1]
        self._committed = self._tried = (0.0, 0.0, [0.0] * len(layers))
        self._advanced: list[_Fibre] = []

    def respond(self, strain: float, curvature: float) -> Response:
        """Try a deformation."""
        power, peak, _, _, strength = self._constants
        last_strain, last_curvature, before = self._committed
        stretch, bend = strain - last_strain, curvature - last_curvature
        forces = [0.0] * len(before)
        self._tried = (strain, curvature, forces)
        self._advanced = advanced = []
        n = m = k00 = k01 = k11 = 0.0
        # Starting at the compressed face lets the loop stop at the neutral axis.
        for fibre in self._downward if curvature > 0.0 else self._upward:
            y = fibre.y
            e = strain - y * curvature
            if e > fibre.closes:
                if e > 0.0:
                    break
                continue
            if e >= fibre.furthest:
                k = fibre.reloading
                force = k * (e - fibre.closes)
                unloaded = before[fibre.index] + fibre.elastic * (stretch - y * bend)
                if unloaded > force:
                    force *= 0.5
                    if unloaded < force:
                        force, k = unloaded, fibre.elastic
                    else:
                        k *= 0.5
            else:
                area = fibre.area
                if e > peak:
                    raised = (e / peak) ** power
                    below = power - 1.0 + raised
                    k = area * strength * power / (peak * below)
                    force = k * e
                    k *= (power - 1.0) * (1.0 - raised) / below
                else:
                    force, k = softened(e, area, self._constants)
                advanced.append(fibre)
            forces[fibre.index] = force
            n, m = n + force, m - force * y
            k00, k01, k11 = k00 + k, k01 - k * y, k11 + k * y * y
        return n, m, k00, k01, k11

    def commit(self) -> None:
        """Give a new reloading line to each fibre that moved along the envelope."""
        self._committed = strain, curvature, forces = self._tried
        focus = self._focus
        for fibre in self._advanced:
            force, e = forces[fibre.index], strain - fibre.y * curvature
            fibre.reloading = k = (force - fibre.elastic * focus) / (e - focus)
            fibre.closes, fibre.furthest = e - force / k, e

    def squash_load(self) -> float:
        """Each fibre at the greatest stress still open to it."""
        _, peak, crushed, fall, strength = self._constants
        total = 0.0
        for fibre in self._upward:
            far = fibre.furthest
            lost = 0.0 if far > peak else fall * ((far if far > crushed else crushed) - peak)
            total -= fibre.area * (strength + lost)
        return total


class _Fibre:
    """``furthest`` is its most compressive strain so far, and ``closes`` that at which its crack closes."""

    __slots__ = ("area", "closes", "elastic", "furthest", "index", "reloading", "y")

    def __init__(self, index: int, y: float, area: float, stiffness: float) -> None:
        self.index, self.y, self.area = index, y, area
        self.furthest = self.closes = 0.0
        self.elastic = self.reloading = stiffness
