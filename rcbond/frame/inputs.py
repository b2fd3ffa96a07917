"""The inputs of the paper's portal frame."""

from typing import Annotated, Any

from rcbond.column.inputs import ConcreteColumn, Overlay, Physics
from rcbond.core import Number, Refine

_PAPER_COLUMNS = {
    "b": 300,
    "h": 300,
    "height": 3200,
    "lap_length": 540,
    "db": 18,
    "bars_per_face": 3,
    "side_bars": 2,
    "cover": 40,
    "fc": 25,
    "fy": 400,
    "tie_diameter": 10,
    "tie_spacing": 280,
    "tie_legs": 2,
    "fyh": 300,
}


REFINED = {name: Refine(default=value) for name, value in _PAPER_COLUMNS.items()} | {
    "height": Refine(
        default=_PAPER_COLUMNS["height"], meaning="Storey height", hint="Base to the beam's axis"
    ),
    "lap_length": Refine(default=_PAPER_COLUMNS["lap_length"], hint="0 for continuous bars"),
}


def _beam(symbol: str, meaning: str, **limits: Any) -> Number:
    usual: dict[str, Any] = {"at_least": 50, "at_most": 5000, "ordinary": (100, 3000)}
    return Number(symbol, "mm", meaning, group="Beam", **usual | limits)


def _bars(symbol: str, meaning: str) -> Number:
    limits: dict[str, Any] = {"at_least": 10, "at_most": 1e5, "ordinary": (50, 20_000)}
    return Number(symbol, "mm²", meaning, bars=True, group="Beam", hint="Or 2Φ16 + Φ20", **limits)


def _load(
    symbol: str, unit: str, meaning: str, most: float, usual: tuple[float, float], hint: str = ""
) -> Number:
    return Number(
        symbol, unit, meaning, at_least=0, at_most=most, ordinary=usual, group="Gravity and mass", hint=hint
    )


class Frame(ConcreteColumn):
    """Two like columns, the beam that joins them, and what weighs on them."""

    physics: Physics = "paper"
    overlay: Overlay = False
    span: Annotated[
        float,
        Number(
            r"\ell", "mm", "Span between column axes", at_least=500, at_most=30_000, ordinary=(1000, 20_000)
        ),
    ] = 4000
    beam_width: Annotated[float, _beam("b_b", "Beam width")] = 300
    beam_depth: Annotated[float, _beam("h_b", "Beam depth")] = 300
    beam_bar_inset: Annotated[
        float, _beam("d'", "Beam face to the centre of its bars", at_least=10, ordinary=(15, 200))
    ] = 58
    support_top_area: Annotated[float, _bars("A_{st}", "Top bars at the supports")] = 716.3
    support_bottom_area: Annotated[float, _bars("A_{sb}", "Bottom bars at the supports")] = 402.1
    midspan_top_area: Annotated[float, _bars("A_{mt}", "Top bars at mid-span")] = 402.1
    midspan_bottom_area: Annotated[float, _bars("A_{mb}", "Bottom bars at mid-span")] = 656.6
    slab_width: Annotated[
        float, _beam("b_f", "Width of slab acting beside the beam", at_least=0, hint="Both sides together")
    ] = 0
    slab_thickness: Annotated[float, _beam("h_f", "Slab thickness", at_least=10, ordinary=(40, 500))] = 100
    dead_load: Annotated[
        float, _load("w_D", "kN/m", "Dead load on the beam", 2000, (1, 300), "Self-weight included")
    ] = 28
    live_load: Annotated[float, _load("w_L", "kN/m", "Live load on the beam", 2000, (0.5, 200))] = 8
    live_share: Annotated[float, _load(r"\psi", "", "Share of the live load present", 1, (0.01, 1))] = 0.25
    column_load: Annotated[
        float, _load("P_c", "kN", "Further weight on each column", 1e6, (5, 80_000), "It adds mass too")
    ] = 0

    @property
    def beam_load(self) -> float:
        """The gravity load on the beam during the earthquake, kN/m."""
        return self.dead_load + self.live_share * self.live_load

    @property
    def axial_load(self) -> float:
        """The gravity load on one column, kN."""
        return self.beam_load * self.span / 2000 + self.column_load

    def beam_bars(self, place: str) -> list[tuple[float, float]]:
        """The height and the area of the bottom and the top bars, at the "support" or at "midspan"."""
        reach = self.beam_depth / 2 - self.beam_bar_inset
        if place == "support":
            return [(-reach, self.support_bottom_area), (reach, self.support_top_area)]
        return [(-reach, self.midspan_bottom_area), (reach, self.midspan_top_area)]
