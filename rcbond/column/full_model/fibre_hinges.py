"""The full model of a column: fibre hinges, a cracked elastic length between them, and a shear spring."""

from collections.abc import Sequence
from math import inf, sqrt
from typing import NamedTuple

from rcbond.column import geometry
from rcbond.column.evidence import JACKET, WEAKENED
from rcbond.column.full_model import confinement, fitted, reinforcement
from rcbond.column.full_model.shear_spring import shear_law
from rcbond.column.inputs import STEEL_MODULUS, ConcreteColumn
from rcbond.column.paper_model.fibre_sections import lapped_bars
from rcbond.column.paper_model.spliced_bar_law import law_inputs, splice_law
from rcbond.core import Working, maths
from rcbond.core.maths import clamp, maximum, minimum
from rcbond.fibre.cracked import Elastic
from rcbond.fibre.layout import IntegrationPoint, NamedSection
from rcbond.fibre.material import Layer
from rcbond.fibre.popovics import Popovics
from rcbond.fibre.rebar import Rebar
from rcbond.fibre.section import Part
from rcbond.fibre.shear import ShearLaw

LAYERS = (3, 10, 20)
"""In each face's cover, in the cover beside the core, and in the core."""
_GAUSS = 0.5 / sqrt(3)
_LEAST_BOND = 0.25  # a footing's mass keeps some grip on a bar whose cover has none
_KNEE = 0.7  # of a lap's strength, where its law bends


class HingeStrains(NamedTuple):
    """The strains in a hinge's outermost bars, all positive, at which something happens."""

    reach: float
    """From the axis to those bars, mm."""
    yields: float
    crushes: float
    buckles: float
    breaks: float
    splits: float
    lap_yields: bool
    """Whether the bars yield before their lap gives way."""


class FibreHinge(NamedTuple):
    """A section, and the lengths over which its curvature acts: in the member, and by slip in the joint."""

    shape: NamedSection
    length: float
    slip_length: float


class FullColumn(NamedTuple):
    """`top` is `None` for a cantilever."""

    base: FibreHinge
    top: FibreHinge | None
    between: NamedSection
    shear: ShearLaw
    limits: HingeStrains


def hinge_length(w: Working, depth: float, shear_span: float, axial_ratio: float = 0) -> float:
    """Yielding spreads with the moment's gradient, and inclined cracks shift it further."""
    c = fitted.FITTED
    length = minimum(
        0.05 * shear_span + (c.hinge_depth + c.hinge_axial * axial_ratio) * depth, 0.5 * shear_span
    )
    return w.step("L_p", length, "mm", "Length of the hinge")


def slip_length(w: Working, db: float, stress: float, fc: float, bond_factor: float = 1) -> float:
    """A bar anchored by uniform bond slips as far as this length of it stretches."""
    bond = 0.8 * maths.sqrt(fc)
    bond = maximum(bond_factor, _LEAST_BOND) * bond if bond_factor < 1 else bond
    bond = w.step("u", bond, "MPa", "Bond stress in the footing")
    return w.step(
        "L_{sp}", db * stress / (8 * bond), "mm", "Length that stands for the slip", "Elwood & Eberhard"
    )


def full_column(
    w: Working, column: ConcreteColumn, axial_load: float, splice: str, *, framed: bool = False
) -> FullColumn:
    """Work out the model's parts. A framed column bends in double curvature, and hinges at its top too."""
    plain, span = ConcreteColumn.among(w.inputs), column.height / 2 if framed else column.height
    if min(plain.bond_factor, plain.area_factor, plain.tie_factor, plain.elongation_factor) < 1:
        w.rests_on(WEAKENED)
    ratio = w.step("n", 1000 * axial_load / (column.gross_area * column.fc), "", "Axial load ratio")
    length = hinge_length(w, column.h, span, ratio)
    jacket: float = 0
    if column.jacket_height is not None and plain.jacket_pressure:
        jacket = column.jacket_pressure * minimum(column.jacket_height / maximum(length, column.h), 1)
        jacket = w.step("f_{lj}", jacket, "MPa", "The jacket's pressure on the hinge", JACKET)

    concrete, tie = confinement.plain_concrete(w, column.fc), confinement.tie_area(w, column)
    ties, fu = confinement.effective_ties(w, column, tie), reinforcement.tensile_strength(w, column)
    width = None if plain.is_round else plain.width
    layers = geometry.concrete_layers(width, plain.h, plain.cover + plain.tie_diameter / 2, LAYERS)

    def materials(w: Working, column: ConcreteColumn, jacket: float) -> tuple[list[Part], Popovics, Rebar]:
        core = confinement.core_concrete(w, concrete, ties, column.fyh, jacket)
        cover = confinement.cover_concrete(w, concrete, jacket)
        pressure = ties * column.fyh + jacket if float(jacket) else ties * column.fyh
        steel = reinforcement.hinge_steel(w, column, fu, pressure / column.fc, cover.residual_strain)
        return [Part("cover", cover, layers[0]), Part("core", core, layers[1])], core, steel

    parts, core, steel = materials(w, column, jacket)
    lap = _lap(w, column, tie, splice)
    stress = column.fy if lap is None else minimum(lap.peak, column.fy)
    # Under a heavy load the concrete yields first, while the bars pull little.
    stress = w.step(
        "f_s", stress * clamp(4 / 3 - 10 * ratio / 3, 0.3, 1), "MPa", "Bar stress as the hinge yields"
    )
    slip = slip_length(w, column.db, stress, column.fc, column.bond_factor)
    remaining = geometry.bar_layers(plain, plain.area_factor)
    steels, splits = _base_bars(plain, steel, lap, float(length + slip), remaining, splice)
    base = FibreHinge(NamedSection("column, at its base", parts + steels), float(length), float(slip))
    top, sound = None, geometry.bar_layers(plain)
    if framed:
        unlapped = ConcreteColumn(**plain.flat() | {"area_factor": 1, "elongation_factor": 1})
        parts, _, upper = materials(
            w.scratch(), unlapped, jacket if plain.jacket_height == plain.height else 0
        )
        stress = column.fy * clamp(4 / 3 - 10 * ratio / 3, 0.3, 1)
        slip = slip_length(w.scratch(), column.db, stress, column.fc)
        top = FibreHinge(
            NamedSection("column, at its top", [*parts, Part("bars", upper, sound)]),
            float(length),
            float(slip),
        )

    between = cracked_shape("column, between hinges", concrete, [*layers[0], *layers[1]], plain.fy, sound)
    damage = (inf, inf) if splits < inf else (steel.buckling_strain, steel.breaking_strain)
    limits = HingeStrains(
        plain.bar_reach,
        plain.fy / STEEL_MODULUS,
        core.peak_strain,
        *damage,
        splits,
        lap is not None and float(lap.peak) > plain.fy,
    )
    return FullColumn(
        base, top, between, shear_law(w, column, concrete.modulus, axial_load, ratio, span), limits
    )


def cracked_shape(
    name: str, concrete: confinement.Plain, layers: Sequence[Layer], fy: float, bar_layers: Sequence[Layer]
) -> NamedSection:
    """An elastic section whose concrete takes no tension."""
    cracking = Elastic(float(concrete.modulus), float(concrete.fc), cracks=True)
    return NamedSection(
        name, [Part("concrete", cracking, layers), Part("bars", Elastic(STEEL_MODULUS, fy), bar_layers)]
    )


def hinged_points(
    length: float, start: FibreHinge, between: NamedSection, end: FibreHinge | None
) -> list[IntegrationPoint]:
    """A hinge at one end or both, and two Gauss points on the length that is left."""
    first, last = start.length / length, 1 - (end.length if end else 0) / length
    middle, half = (first + last) / 2, (last - first) / 2
    points = [
        IntegrationPoint(
            fitted.FITTED.offset * first, (start.length + start.slip_length) / length, start.shape
        ),
        *(IntegrationPoint(middle + side * 2 * half * _GAUSS, half, between) for side in (-1, 1)),
    ]
    return (
        [*points, IntegrationPoint(1.0, (end.length + end.slip_length) / length, end.shape)]
        if end
        else points
    )


def _lap(
    w: Working, column: ConcreteColumn, tie_area: float, splice: str
) -> reinforcement.LapStresses | None:
    if splice == "no_slip" or not float(column.lap):
        return None
    if splice == "slip":
        return reinforcement.lap_strength(w, column, tie_area)
    (_, peak), (_, residual) = w.use(splice_law, **law_inputs(w.inputs)).result.details[splice]
    return reinforcement.LapStresses(peak, residual, peak)


def _base_bars(
    column: ConcreteColumn,
    steel: Rebar,
    lap: reinforcement.LapStresses | None,
    gauge: float,
    layers: Sequence[Layer],
    splice: str,
) -> tuple[list[Part], float]:
    """The bars at the base, and the strain at which their lap gives way. Its slip is spread over `gauge`."""
    if lap is None:
        return [Part("bars", steel, layers)], inf
    peak, residual, sound = map(float, lap)
    hardening, yields = steel.hardening * STEEL_MODULUS, steel.fy / STEEL_MODULUS
    strongest = min(steel.fu, steel.fy + hardening * (steel.breaking_strain - yields))
    if peak >= strongest or residual > steel.fy:  # the bar breaks first, or the lap slides without loss
        return [Part("bars", steel._replace(fu=min(steel.fu, peak)), layers)], inf
    slip, slid = (column.peak_slip / gauge, column.residual_slip / gauge) if splice == "slip" else (0, 0)
    # Bond–slip curves rise as the slip to the power 0.4, so most of the slip comes late.
    knee = steel.fy if peak > steel.fy else _KNEE * peak
    first = knee / STEEL_MODULUS + slip * (knee / sound) ** 2.5
    elastic = min(peak, steel.fy) / STEEL_MODULUS + slip
    splits = elastic + max(peak - steel.fy, 0) / hardening
    # A split that little clamps opens at once. Only a well clamped lap grinds through a whole rib spacing.
    end = splits + max((slid - slip) * (residual / peak) ** 1.5, (0.25 if slid else 1) * elastic)
    tension = ((first, knee), (splits, peak), (end, residual))
    return lapped_bars(tension, steel.fy, hardening, layers), splits
