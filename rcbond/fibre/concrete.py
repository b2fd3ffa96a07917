"""Concrete without tension: the Kent–Scott–Park envelope with Karsan–Jirsa unloading."""

from collections.abc import Sequence
from math import inf, sqrt
from typing import NamedTuple

from rcbond.fibre.material import Layer, Response


class Concrete(NamedTuple):
    """A parabola to the peak, a straight fall, then a plateau. All four values are positive."""

    strength: float
    peak_strain: float
    residual: float
    residual_strain: float

    @property
    def modulus(self) -> float:
        """Initial slope of the parabola, MPa."""
        return 2 * self.strength / self.peak_strain

    def envelope(self, shortening: float) -> float:
        """Compressive stress on first loading; both are positive."""
        if shortening < self.peak_strain:
            ratio = max(shortening, 0.0) / self.peak_strain
            return self.strength * ratio * (2 - ratio)
        fallen = min((shortening - self.peak_strain) / (self.residual_strain - self.peak_strain), 1.0)
        return self.strength + fallen * (self.residual - self.strength)

    def fibres(self, layers: Sequence[Layer]) -> "ConcreteFibres":
        """Unstrained fibres of this concrete."""
        return ConcreteFibres(self, layers)


def kent_scott_park(
    fc: float,
    *,
    tie_ratio: float = 0.0,
    fyh: float = 0.0,
    core_width: float = 0.0,
    tie_spacing: float = 1.0,
    residual_ratio: float = 0.2,
) -> Concrete:
    """Concrete of cylinder strength ``fc`` (above 6.9 MPa), after Scott, Park & Priestley (1982).

    ``tie_ratio`` is the volume of ties over the volume of the core, and ``core_width`` is measured to the
    outside of the ties. With no ties the concrete is unconfined. ``residual_ratio=0`` lets cover spall.
    """
    if 145 * fc <= 1000:
        raise ValueError("the Kent–Scott–Park law needs fc above 6.9 MPa")
    gain = 1 + tie_ratio * fyh / fc
    peak_strain = 0.002 * gain
    unconfined_half_strain = (3 + 0.29 * fc) / (145 * fc - 1000)
    half_strain = unconfined_half_strain + 0.75 * tie_ratio * sqrt(core_width / tie_spacing)
    # Very sparse, strong ties would otherwise make the fall steeper than with no ties at all.
    fall_to_half = max(half_strain - peak_strain, unconfined_half_strain - 0.002)
    residual_strain = peak_strain + 2 * (1 - residual_ratio) * fall_to_half
    return Concrete(gain * fc, peak_strain, residual_ratio * gain * fc, residual_strain)


def softened(strain: float, area: float, constants: tuple[float, ...]) -> tuple[float, float]:
    """A fibre's force and stiffness beyond the peak: on the straight fall, or on the plateau after it.

    The constants end with the strains at the peak and at the plateau, the fall's slope, and the strength.
    """
    _, peak, crushed, fall, strength = constants
    if strain > crushed:
        return area * (strength + fall * (strain - peak)), area * fall
    return area * (strength + fall * (crushed - peak)), 0.0


class ConcreteFibres:
    """Each fibre remembers its greatest shortening, and unloads and reloads on one line from there.

    Most fibres are on that line at most times, so its part in the section's sums is kept ready to add.
    """

    __slots__ = ("_advanced", "_constants", "_downward", "_law", "_upward")

    def __init__(self, law: Concrete, layers: Sequence[Layer]) -> None:
        self._law = law
        fall = (law.residual - law.strength) / (law.residual_strain - law.peak_strain)
        self._constants = (law.modulus, -law.peak_strain, -law.residual_strain, fall, -law.strength)
        self._upward = [_Fibre(y, area, law.modulus * area) for y, area in sorted(layers)]
        self._downward = self._upward[::-1]
        self._advanced: list[tuple[_Fibre, float, float]] = []

    def respond(self, strain: float, curvature: float) -> Response:
        """Try a deformation."""
        modulus, peak, _, _, strength = self._constants
        self._advanced = advanced = []
        n = m = k00 = k01 = k11 = 0.0  # the forces are where the tangents meet zero deformation
        # Starting at the compressed face lets the loop stop at the neutral axis.
        for fibre in self._downward if curvature > 0.0 else self._upward:
            e = strain - fibre.y * curvature
            if e > fibre.closes:
                if e > 0.0:
                    break
            elif e >= fibre.furthest:
                n += fibre.n
                m += fibre.m
                k00 += fibre.k00
                k01 += fibre.k01
                k11 += fibre.k11
            else:
                y, area = fibre.y, fibre.area
                if e > peak:
                    ratio = e / peak
                    force = area * strength * ratio * (2.0 - ratio)
                    k = area * modulus * (1.0 - ratio)
                else:
                    force, k = softened(e, area, self._constants)
                advanced.append((fibre, e, force))
                force -= k * e
                n, m = n + force, m - force * y
                k00, k01, k11 = k00 + k, k01 - k * y, k11 + k * y * y
        return n + k00 * strain + k01 * curvature, m + k01 * strain + k11 * curvature, k00, k01, k11

    def commit(self) -> None:
        """Give a new unloading line to each fibre that moved along the envelope."""
        if not self._advanced:
            return
        modulus, peak, crushed, _, _ = self._constants
        for fibre, e, force in self._advanced:
            ratio = (e if e > crushed else crushed) / peak
            closes = peak * (ratio * (0.145 * ratio + 0.13) if ratio < 2.0 else 0.707 * (ratio - 2.0) + 0.834)
            k, y = modulus * fibre.area, fibre.y
            if e <= crushed and not self._law.residual:  # spalled for good
                fibre.furthest, fibre.closes = e, -inf
                continue
            if force > k * (e - closes):
                k = force / (e - closes)
            else:  # unloading is never stiffer than first loading
                closes = e - force / k
            fibre.furthest, fibre.closes, fibre.k00 = e, closes, k
            fibre.n = -k * closes
            k *= y
            fibre.m, fibre.k01, fibre.k11 = k * closes, -k, k * y

    def squash_load(self) -> float:
        """Each fibre at the greatest stress still open to it."""
        law = self._law
        return sum(one.area * law.envelope(max(-one.furthest, law.peak_strain)) for one in self._upward)


class _Fibre:
    """``furthest`` is its most compressive strain so far, and ``closes`` that at which its crack closes."""

    __slots__ = ("area", "closes", "furthest", "k00", "k01", "k11", "m", "n", "y")

    def __init__(self, y: float, area: float, k: float) -> None:
        self.y, self.area = y, area
        self.furthest = self.closes = self.n = self.m = 0.0
        self.k00, self.k01, self.k11 = k, -k * y, k * y * y
