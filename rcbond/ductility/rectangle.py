"""A reinforced rectangle as a fibre section, and what it carries at a given state."""

from collections.abc import Sequence
from typing import NamedTuple

from rcbond.fibre.band import BandedConcrete
from rcbond.fibre.bending import State
from rcbond.fibre.concrete import Concrete
from rcbond.fibre.material import stress_history
from rcbond.fibre.section import FibreSection, Part
from rcbond.fibre.steel import Steel


class FibreRectangle(NamedTuple):
    """The core starts ``inset`` inside each face; with no inset, all the concrete is core.

    ``bars`` holds each layer's depth and area. Moments are taken about mid-depth.
    """

    b: float
    h: float
    inset: float
    cover: Concrete
    core: Concrete
    steel: Steel
    bars: Sequence[tuple[float, float]]

    def concrete(self) -> list[Part]:
        """The concrete, less what the bars displace."""
        b, h, inset = self.b, self.h, self.inset
        depth = h - 2 * inset
        parts = [Part("core", BandedConcrete(self.core, depth), [(0.0, (b - 2 * inset) * depth)])]
        if inset:
            faces = [(side * (h - inset) / 2, b * inset) for side in (-1, 1)]
            parts.append(Part("faces", BandedConcrete(self.cover, inset), faces))
            parts.append(Part("sides", BandedConcrete(self.cover, depth), [(0.0, 2 * inset * depth)]))
        return [*parts, Part("displaced", self.core, [(h / 2 - at, -area) for at, area in self.bars])]

    def section(self) -> FibreSection:
        """The concrete and the bars."""
        layers = [(self.h / 2 - depth, area) for depth, area in self.bars]
        return FibreSection([*self.concrete(), Part("bars", self.steel, layers)])

    def concrete_forces(self, state: State) -> tuple[float, float]:
        """The concrete's compression (N) and its moment (N·mm)."""
        force, moment, *_ = FibreSection(self.concrete()).respond(
            state.strain_at(self.h / 2), state.curvature
        )
        return 0.0 - force, moment

    def bar_stress(self, state: State, depth: float) -> float:
        """The stress in a bar at a depth, tension positive."""
        return stress_history(self.steel, [state.strain_at(depth)])[0]

    def stress_profiles(self, state: State) -> list[list[tuple[float, float]]]:
        """(depth, stress) down the compressed zone: of the core, and then of the cover if there is one."""
        zones = [(self.core, self.inset), (self.cover, 0.0)] if self.inset else [(self.core, 0.0)]
        profiles = []
        for law, start in zones:
            end = self.h - start
            if state.strain_at(start) >= 0:
                continue
            if state.strain_at(end) > 0:
                end = state.shortening / state.curvature
            depths = [start + (end - start) * index / 48 for index in range(49)]
            if start < (at_peak := (state.shortening - law.peak_strain) / state.curvature) < end:
                depths = sorted([*depths, at_peak])
            profiles.append([(depth, law.envelope(-state.strain_at(depth))) for depth in depths])
        return profiles
