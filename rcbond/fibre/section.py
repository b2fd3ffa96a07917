"""Fibre sections: plane sections stay plane, and the fibres' forces add up to N and M."""

from collections.abc import Sequence
from itertools import pairwise
from math import asin, sqrt
from typing import NamedTuple

from rcbond.fibre.material import Layer, Material, Response


class Part(NamedTuple):
    """The fibres of one material, with a name that explains them in an exported script."""

    name: str
    material: Material
    layers: Sequence[Layer]


def strip(bottom: float, top: float, width: float, count: int) -> list[Layer]:
    """A rectangle between two heights, cut into ``count`` equal layers."""
    thickness = (top - bottom) / count
    return [(bottom + (i + 0.5) * thickness, width * thickness) for i in range(count)]


def cover_and_core(
    b: float, h: float, inset: float, cover: Material, core: Material, layers: tuple[int, int] = (4, 16)
) -> list[Part]:
    """A ``b`` by ``h`` rectangle about its centre, whose core starts ``inset`` inside each face.

    ``layers`` counts those in each of the top and bottom covers, and those in the core.
    """
    edge = h / 2 - inset
    shell = [
        *strip(-h / 2, -edge, b, layers[0]),
        *strip(-edge, edge, 2 * inset, layers[1]),
        *strip(edge, h / 2, b, layers[0]),
    ]
    return [Part("cover", cover, shell), Part("core", core, strip(-edge, edge, b - 2 * inset, layers[1]))]


def disc(diameter: float, heights: Sequence[float], hole: float = 0.0) -> list[Layer]:
    """A circle, less a concentric hole, cut into layers at rising heights from its centre."""

    def below(y: float, radius: float) -> tuple[float, float]:
        """The area and its first moment up to a height, but for constants."""
        if not radius:
            return 0.0, 0.0
        y = min(max(y, -radius), radius)
        half = sqrt(max(radius**2 - y**2, 0.0))
        return y * half + radius**2 * asin(y / radius), -2 / 3 * half**3

    sums = [[a - b for a, b in zip(below(y, diameter / 2), below(y, hole / 2), strict=True)] for y in heights]
    return [((q1 - q0) / (a1 - a0), a1 - a0) for (a0, q0), (a1, q1) in pairwise(sums)]


class FibreSection:
    """A cross-section with a history. Without ``commit`` it stays on its first-loading curves."""

    __slots__ = ("_groups", "_responses", "parts")

    def __init__(self, parts: Sequence[Part]) -> None:
        self.parts = parts
        self._groups = [part.material.fibres(part.layers) for part in parts]
        self._responses = [group.respond for group in self._groups]

    def respond(self, strain: float, curvature: float) -> Response:
        """N, M and their tangents at a trial axial strain (at y = 0) and curvature."""
        n = m = k00 = k01 = k11 = 0.0
        for respond in self._responses:
            a, b, c, d, e = respond(strain, curvature)
            n += a
            m += b
            k00 += c
            k01 += d
            k11 += e
        return n, m, k00, k01, k11

    def commit(self) -> None:
        """Make the deformation last tried part of the section's history."""
        for group in self._groups:
            group.commit()

    def squash_load(self) -> float:
        """Compression (N) that the damaged concrete and the bars at yield could still carry."""
        return sum(group.squash_load() for group in self._groups)

    def initial_stiffness(self) -> tuple[float, float, float]:
        """dN/dε, dN/dκ and dM/dκ of the uncracked section."""
        fibres = [(y, part.material.modulus * area) for part in self.parts for y, area in part.layers]
        return sum(k for _, k in fibres), -sum(k * y for y, k in fibres), sum(k * y * y for y, k in fibres)
