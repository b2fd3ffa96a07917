"""The paper's model of a column: its materials, sections and elements."""

from collections.abc import Sequence
from math import pi

from rcbond.column.geometry import bar_layers
from rcbond.column.inputs import STEEL_MODULUS, ConcreteColumn
from rcbond.column.paper_model.spliced_bar_law import Corners, law_inputs, splice_law
from rcbond.fibre.bearing import Bearing
from rcbond.fibre.concrete import Concrete, kent_scott_park
from rcbond.fibre.layout import IntegrationPoint, NamedSection, Segment, in_series
from rcbond.fibre.material import Layer
from rcbond.fibre.pinching import Envelope, Pinching
from rcbond.fibre.section import Part, cover_and_core
from rcbond.fibre.steel import Steel

SPLICES = {"slip": "With slip", "no_slip": "Without slip", "fema356": "FEMA 356"}

HARDENING = 0.03
LAYERS = (4, 32)
"""In each cover, and in the core. With fewer, single layers crush with a jolt that shows in the curve."""
_PINCH_STRAIN, _PINCH_STRESS, _ENERGY_DAMAGE = 0.8, 0.3, 0.02
_LAST_STRAIN = 0.1  # the envelopes' area up to here is the monotonic energy that damage is measured against


def plain_bar(fy: float) -> Steel:
    """A continuous bar."""
    return Steel(fy, STEEL_MODULUS, HARDENING)


def spliced_bars(corners: Corners, fy: float, layers: Sequence[Layer]) -> list[Part]:
    """Bars that follow the paper's splice law."""
    end, residual = corners[1]
    tension = (*corners, (max(_LAST_STRAIN, 2 * end), residual))
    return lapped_bars(tension, fy, HARDENING * STEEL_MODULUS, layers)


def lapped_bars(tension: Envelope, fy: float, hardening: float, layers: Sequence[Layer]) -> list[Part]:
    """Bars that follow an envelope in tension, and a continuous bar's curve in compression.

    Bond is as stiff one way as the other. In compression the bar's end bears on the concrete as well, and
    supplies the rest.
    """
    modulus, yields, last = (
        tension[0][1] / tension[0][0],
        fy / STEEL_MODULUS,
        max(_LAST_STRAIN, tension[2][0]),
    )
    hardening = min(hardening, modulus / 2)
    first, second, third = (
        (strain, modulus * yields + hardening * (strain - yields)) for strain in (yields, last / 2, last)
    )
    bond = Pinching(tension, (first, second, third), _PINCH_STRAIN, _PINCH_STRESS, _ENERGY_DAMAGE)
    parts = [Part("spliced bars: bond", bond, layers)]
    if (rest := STEEL_MODULUS - modulus) > 1e-6 * STEEL_MODULUS:
        parts.append(Part("spliced bars: end bearing", Bearing(rest, rest * yields), layers))
    return parts


def cover_concrete(fc: float) -> Concrete:
    """Unconfined concrete that spalls."""
    return kent_scott_park(fc, residual_ratio=0)


def core_concrete(column: ConcreteColumn) -> Concrete:
    """Concrete confined by the ties: their legs along the push, and the hoop's two across it."""
    width, depth = column.width - 2 * column.cover, column.h - 2 * column.cover
    volume = pi * column.tie_diameter**2 / 4 * (column.legs * depth + 2 * width)
    return kent_scott_park(
        column.fc,
        tie_ratio=volume / (width * depth * column.tie_spacing),
        fyh=column.fyh,
        core_width=min(width, depth),
        tie_spacing=column.tie_spacing,
    )


def splice_element(column: ConcreteColumn) -> float:
    """The length of the element at the base, which is what its hinge spreads over, mm."""
    return max(column.lap, column.h)


def column_points(column: ConcreteColumn, splice: str) -> list[IntegrationPoint]:
    """The splice element, with two integration points, and the rest of the column, with three."""
    cover, core = cover_concrete(column.fc), core_concrete(column)
    concrete = cover_and_core(column.width, column.h, column.cover, cover, core, LAYERS)
    steel, remaining = plain_bar(column.fy), bar_layers(column, column.area_factor)
    if splice == "no_slip" or not column.lap:
        lapped = [Part("bars", steel, remaining)]
    else:
        lapped = spliced_bars(splice_law.run(law_inputs(column.flat())).details[splice], column.fy, remaining)
    lap = NamedSection("column, along the lap", concrete + lapped)
    above = NamedSection("column, above the lap", [*concrete, Part("bars", steel, bar_layers(column))])
    share = splice_element(column) / column.height
    return in_series([Segment(share, [lap] * 2), Segment(1 - share, [above] * 3)])
