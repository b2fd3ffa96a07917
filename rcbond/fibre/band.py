"""Concrete on first loading, in thick layers whose fibres move with the strain and so integrate exactly.

Between two corners of the stress–strain law the stress is at most quadratic in the height, and its moment
cubic. Two Gauss points integrate a cubic without error, so six fibres replace hundreds of fixed ones.
"""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from rcbond.fibre.concrete import Concrete
from rcbond.fibre.material import Layer, Response

_GAUSS = 0.5 / sqrt(3)


class BandedConcrete(NamedTuple):
    """A concrete whose layers each have a ``thickness``. It keeps no history."""

    concrete: Concrete
    thickness: float

    @property
    def modulus(self) -> float:
        """Initial slope, MPa."""
        return self.concrete.modulus

    def fibres(self, layers: Sequence[Layer]) -> "BandFibres":
        """Rectangles centred on the layers' heights."""
        return BandFibres(self, layers)


class BandFibres:
    """Each branch of the law is ``a + b s + c s²`` in the shortening ``s``."""

    __slots__ = ("_branches", "_rectangles", "_squash_load")

    def __init__(self, band: BandedConcrete, layers: Sequence[Layer]) -> None:
        strength, peak, residual, crushed = band.concrete
        fall = (residual - strength) / (crushed - peak)
        self._branches = (
            (0.0, peak, 0.0, band.modulus, -strength / (peak * peak)),
            (peak, crushed, strength - fall * peak, fall, 0.0),
            (crushed, float("inf"), residual, 0.0, 0.0),
        )
        half = band.thickness / 2
        self._rectangles = [(y - half, y + half, area / band.thickness) for y, area in layers]
        self._squash_load = strength * sum(area for _, area in layers)

    def respond(self, strain: float, curvature: float) -> Response:
        """The forces and tangents at a deformation."""
        n = m = k00 = k01 = k11 = 0.0
        for bottom, top, width in self._rectangles:
            if curvature < 0.0:
                bottom, top = top, bottom
            least, most = bottom * curvature - strain, top * curvature - strain
            for start, end, a, b, c in self._branches:
                if most < start:
                    break
                if least >= end:
                    continue
                low = bottom if least >= start else (start + strain) / curvature
                high = top if most <= end else (end + strain) / curvature
                area = 0.5 * width * abs(high - low)
                middle, offset = 0.5 * (low + high), _GAUSS * (high - low)
                for y in (middle - offset, middle + offset):
                    s = y * curvature - strain
                    force = area * (a + s * (b + s * c))
                    k = area * (b + 2.0 * c * s)
                    n -= force
                    m += force * y
                    k00 += k
                    k *= y
                    k01 -= k
                    k11 += k * y
        return n, m, k00, k01, k11

    def commit(self) -> None:
        """There is no history to keep."""

    def squash_load(self) -> float:
        """All the concrete at its strength."""
        return self._squash_load
