"""The portal frame's members, in either physics."""

from rcbond.column import geometry
from rcbond.column.full_model import confinement, fibre_hinges, reinforcement
from rcbond.column.paper_model import fibre_sections
from rcbond.core import Working
from rcbond.fibre.concrete import kent_scott_park
from rcbond.fibre.layout import (
    IntegrationPoint,
    LayoutMember,
    NamedSection,
    Node,
    Segment,
    StructureLayout,
    in_series,
)
from rcbond.fibre.material import Layer
from rcbond.fibre.section import Part, cover_and_core, strip
from rcbond.frame.inputs import Frame

GRAVITY = 9806.65
"""mm/s²"""

HINGES = {
    "left column's base": (0, 0, -1.0),
    "right column's base": (1, 0, -1.0),
    "beam's left end": (2, 0, 1.0),
    "beam's right end": (2, -1, 1.0),
}
"""Columns bend positively with positive drift, and the beam when it sags."""

_GAUSS = 0.6**0.5 / 2
_BEAM_LAYERS = (6, 6, 8)  # a beam's compression zone lies mostly in its cover


def check(w: Working) -> None:
    """Refuse a frame that cannot be built, or whose beam cannot stand."""
    frame = Frame.among(w.inputs)
    geometry.check(w, frame, frame.physics)
    w.require(frame.span > 2 * frame.h, "span", "must exceed twice the columns' depth.")
    steel = sum(area for place in ("support", "midspan") for _, area in frame.beam_bars(place))
    # More than any mechanism could resist: every bar at yield, with the whole depth for a lever arm.
    stands = frame.beam_load * frame.span**2 / 8 <= steel * frame.fy * frame.beam_depth
    w.require(stands, "dead_load", "with the live load, is more than the beam can carry over this span.")
    inside = 2 * frame.beam_bar_inset < min(frame.beam_width, frame.beam_depth)
    w.require(inside, "beam_bar_inset", "must be less than half the beam's width and half its depth.")
    within = not frame.slab_width or frame.slab_thickness <= frame.beam_depth
    w.require(within, "slab_thickness", "cannot exceed the beam's depth, which includes it.")


def _flange(frame: Frame) -> list[Layer]:
    top = frame.beam_depth / 2
    return strip(top - frame.slab_thickness, top, frame.slab_width, 12) if frame.slab_width else []


def _papers_beam(frame: Frame) -> list[IntegrationPoint]:
    cover, layers = fibre_sections.cover_concrete(frame.fc), (8, fibre_sections.LAYERS[1])
    # The paper gives no stirrups, so the core inside the bars is unconfined; unlike cover, it stays in place.
    core = kent_scott_park(frame.fc)
    parts = cover_and_core(frame.beam_width, frame.beam_depth, frame.beam_bar_inset, cover, core, layers)
    parts += [Part("slab", cover, _flange(frame))] if frame.slab_width else []
    support, midspan = (
        NamedSection(
            f"beam, {place}",
            [*parts, Part("bars", fibre_sections.plain_bar(frame.fy), frame.beam_bars(place))],
        )
        for place in ("support", "midspan")
    )
    return in_series([Segment(1, [support, support, midspan, support, support])])


def _full_beam(frame: Frame) -> list[IntegrationPoint]:
    """End hinges whose bars slip in the joints, and three Gauss points, of which the middle can yield."""
    w = Working()
    concrete = confinement.plain_concrete(w, frame.fc)
    cover, core = geometry.concrete_layers(
        frame.beam_width, frame.beam_depth, frame.beam_bar_inset, _BEAM_LAYERS
    )
    cover += _flange(frame)
    parts = [
        Part("beam cover", confinement.cover_concrete(w, concrete, 0), cover),
        Part("beam core", confinement.core_concrete(w, concrete, 0, 0, 0), core),
    ]
    steel = reinforcement.sound_steel(frame.fy, reinforcement.tensile_strength(w, frame))
    support, midspan = (
        NamedSection(f"beam, {place}", [*parts, Part("beam bars", steel, frame.beam_bars(place))])
        for place in ("support", "midspan")
    )
    between = fibre_hinges.cracked_shape(
        "beam, between hinges", concrete, cover + core, frame.fy, frame.beam_bars("support")
    )
    share = fibre_hinges.hinge_length(w, frame.beam_depth, frame.span / 2) / frame.span
    end, rest = share + fibre_hinges.slip_length(w, frame.db, frame.fy, frame.fc) / frame.span, 1 - 2 * share
    left, right = (IntegrationPoint(0.5 + side * _GAUSS * rest, 5 / 18 * rest, between) for side in (-1, 1))
    return [
        IntegrationPoint(0.0, end, support),
        left,
        IntegrationPoint(0.5, 8 / 18 * rest, midspan),
        right,
        IntegrationPoint(1.0, end, support),
    ]


def portal_layout(
    frame: Frame, physics: str, splice: str
) -> tuple[StructureLayout, fibre_hinges.HingeStrains | None]:
    """Two columns with P-Δ, fixed at their bases, and a beam. All that weighs on them is also their mass."""
    weight = 1000 * frame.column_load
    mass = (weight + frame.beam_load * frame.span / 2) / GRAVITY
    nodes = [
        *(Node(x, 0, fixed=True) for x in (0, frame.span)),
        *(Node(x, frame.height, weight=weight, mass=mass) for x in (0, frame.span)),
    ]
    if physics == "paper":
        column, beam, shear, limits = (
            fibre_sections.column_points(frame, splice),
            _papers_beam(frame),
            None,
            None,
        )
    else:
        full = fibre_hinges.full_column(Working(frame.flat()), frame, frame.axial_load, splice, framed=True)
        column = fibre_hinges.hinged_points(frame.height, full.base, full.between, full.top)
        beam, shear, limits = _full_beam(frame), full.shear, full.limits
    members = [
        LayoutMember("left column", 0, 2, column, p_delta=True, shear=shear),
        LayoutMember("right column", 1, 3, column, p_delta=True, shear=shear),
        LayoutMember("beam", 2, 3, beam, load=frame.beam_load),
    ]
    return StructureLayout(nodes, members), limits
