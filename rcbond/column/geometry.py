"""Whether a column can be built, and where its bars and its concrete lie."""

from math import cos, pi, sin

from rcbond.column.inputs import ConcreteColumn, FullOnly
from rcbond.core import Working
from rcbond.fibre.material import Layer
from rcbond.fibre.section import disc, strip

_RECTANGULAR = ("b", "bars_per_face", "side_bars", "tie_legs")
_MOST_IN_A_RING = 12  # more are replaced by this many, of the same area and second moment


def check(w: Working, column: ConcreteColumn, physics: str) -> None:
    """Refuse a column, given in plain numbers, that cannot be built or that the physics cannot describe."""
    _check_shape(w, column, physics)
    inset, db = column.cover + column.tie_diameter, column.db
    w.require(
        column.h > 2 * (inset + db),
        "h",
        "must exceed {} mm to hold the bars and their cover.",
        2 * (inset + db),
    )
    if column.is_round:
        fit = 2 * column.bar_reach * sin(pi / column.bar_count) >= db / 2  # they may be bundled in pairs
        w.require(fit, "bars", "that many bars do not fit round the section.")
    else:
        needed = 2 * inset + column.face_bars * db
        w.require(
            column.width > needed,
            "b",
            "must exceed {} mm to hold the bars of one face and their cover.",
            needed,
        )
        w.require(column.bar_count % 2 == 0, "side_bars", "counts both sides together, so it must be even.")
        fit = 2 * column.bar_reach >= (column.side_rows + 1) * db
        w.require(fit, "side_bars", "that many bars do not fit between the two faces.")
    w.require(column.tie_spacing > column.tie_diameter, "tie_spacing", "must exceed the tie diameter.")
    w.require(not 0 < column.lap < 10, "lap_length", "must be at least 10 mm, or 0 for continuous bars.")
    w.require(column.residual_slip > column.peak_slip, "residual_slip", "must exceed the slip at the peak.")
    longer = max(column.lap, column.h if physics == "paper" else column.h / 2)
    depth = "the column's depth" if physics == "paper" else "half the column's depth"
    w.require(
        column.height > longer, "height", "must exceed both the lap length and {} ({} mm).", depth, longer
    )

    for name, default in FullOnly().flat().items():
        usable = physics == "full" or getattr(column, name) == default
        w.require(usable, name, "needs the full physics: the paper's model has no place for it.")
    w.require(column.fu is None or column.fu > column.fy, "fu", "must exceed the yield strength.")
    if column.jacket_pressure:
        jacket = w.needed(column.jacket_height, "jacket_height", "with a jacket's pressure")
        w.require(jacket <= column.height, "jacket_height", "cannot exceed the column's height.")
    else:
        w.warn(
            column.jacket_height is not None,
            "A jacket with no pressure does nothing.",
            input="jacket_pressure",
        )


def _check_shape(w: Working, column: ConcreteColumn, physics: str) -> None:
    if column.is_round:
        w.require(
            physics == "full", "shape", "round needs the full physics: the paper's model is rectangular."
        )
    needed, unused = (("bars",), _RECTANGULAR) if column.is_round else (_RECTANGULAR, ("bars",))
    for name in needed:
        w.needed(getattr(column, name), name, f"for a {column.shape} section")
    for name in unused:
        given = getattr(column, name) is not None and not w.left_out(name)
        w.warn(given, "{} is not used by a {} section.", name, column.shape, input=name)
    spiral = column.transverse == "spiral"
    w.require(column.is_round or not spiral, "transverse", "can be a spiral only in a round section.")


def bar_layers(column: ConcreteColumn, share: float = 1) -> list[Layer]:
    """The bars, gathered by their distance from the axis, with a share of their area."""
    reach, area = column.bar_reach, share * pi * column.db**2 / 4
    if column.is_round:
        count = min(int(column.bar_count), _MOST_IN_A_RING)
        area *= column.bar_count / count
        # An odd ring is not symmetric, and is taken as the mean of itself and its mirror image.
        count, area = (2 * count, area / 2) if count % 2 else (count, area)
        half = count // 2
        return [(-reach * cos(pi * i / half), area * (2 if 0 < i < half else 1)) for i in range(half + 1)]
    gaps = column.side_rows + 1
    counts = [column.face_bars, *[2] * (gaps - 1), column.face_bars]
    return [(reach * (2 * i / gaps - 1), count * area) for i, count in enumerate(counts)]


def concrete_layers(
    width: float | None, depth: float, inset: float, counts: tuple[int, int, int]
) -> tuple[list[Layer], list[Layer]]:
    """The cover and the core of a rectangle, or of a circle if there is no width.

    `counts` are the layers in each face's cover, in the cover beside the core, and in the core.
    """
    edge, (face, beside, core) = depth / 2 - inset, counts
    if width is not None:
        shell = [
            *strip(-depth / 2, -edge, width, face),
            *strip(-edge, edge, 2 * inset, beside),
            *strip(edge, depth / 2, width, face),
        ]
        return shell, strip(-edge, edge, width - 2 * inset, core)

    def cuts(count: int) -> list[float]:
        return [edge * (2 * i / count - 1) for i in range(count + 1)]

    outer = [edge + inset * (i + 1) / face for i in range(face)]
    heights = [*(-y for y in reversed(outer)), *cuts(beside), *outer]
    return disc(depth, heights, 2 * edge), disc(2 * edge, cuts(core))
