"""The column's section and elevation."""

from collections.abc import Mapping
from math import cos, pi, sin

from rcbond.column.inputs import ConcreteColumn
from rcbond.core import Result, Sketch

_SYMBOLS = {"b": "b", "h": "h", "cover": "c_t", "height": "H", "lap_length": "L", "axial_load": "P"}


def _spread(reach: float, count: int) -> list[float]:
    return [reach * (2 * i / (count - 1) - 1) for i in range(count)] if count > 1 else [0.0]


def section(column: ConcreteColumn, symbols: Mapping[str, str] = _SYMBOLS) -> Sketch:
    """The section at the base, pushed up and down the page, with the plane on which a lap splits."""
    b, h, cover = column.width, column.h, column.cover
    sketch = Sketch("Section through the lap" if column.lap else "Section", (200, 170))
    if column.is_round:
        _draw_round(sketch, column)
        sketch.dimension((0, h / 2), (0, h / 2 - cover), symbols["cover"], "left", gap=70)
    else:
        _draw_rectangle(sketch, column)
        sketch.dimension((-b / 2, -h / 2), (b / 2, -h / 2), symbols["b"], "below")
        sketch.dimension((-b / 2, h / 2), (cover - b / 2, h / 2 - cover), symbols["cover"], "above")
    sketch.dimension((b / 2, -h / 2), (b / 2, h / 2), symbols["h"], "right")
    return sketch


def _draw_bar(
    sketch: Sketch, column: ConcreteColumn, x: float, y: float, inwards: tuple[float, float]
) -> None:
    sketch.circle(x, y, column.db)
    if column.lap:
        sketch.circle(x + inwards[0] * column.db, y + inwards[1] * column.db, column.db, "steel_light")


def _draw_round(sketch: Sketch, column: ConcreteColumn) -> None:
    def ring(radius: float, count: int) -> list[tuple[float, float]]:
        return [(radius * sin(2 * pi * i / count), radius * cos(2 * pi * i / count)) for i in range(count)]

    sketch.line(ring(column.h / 2, 72), "concrete", closed=True)
    sketch.line(ring(column.h / 2 - column.cover - column.tie_diameter / 2, 72), "tie", closed=True)
    for x, y in ring(1, int(column.bar_count)):
        _draw_bar(sketch, column, column.bar_reach * x, column.bar_reach * y, (-x, -y))


def _draw_rectangle(sketch: Sketch, column: ConcreteColumn) -> None:
    b, h, db, tie = column.width, column.h, column.db, column.tie_diameter
    x, y = b / 2 - column.cover - tie - db / 2, column.bar_reach
    sketch.rectangle(-b / 2, -h / 2, b, h)
    hoop_x, hoop_y = x + (db + tie) / 2, y + (db + tie) / 2
    sketch.rectangle(-hoop_x, -hoop_y, 2 * hoop_x, 2 * hoop_y, "tie")
    for leg in _spread(hoop_x, int(column.legs))[1:-1]:
        sketch.line([(leg, -hoop_y), (leg, hoop_y)], "tie")
    for side in (-1, 1):
        for along in _spread(x, int(column.face_bars)):
            _draw_bar(sketch, column, along, side * y, (0, -side))
        for level in _spread(y, column.side_rows + 2)[1:-1]:
            _draw_bar(sketch, column, side * x, level, (-side, 0))
    if column.lap:
        sketch.line([(-b / 2, db / 2 - y), (b / 2, db / 2 - y)], "crack")


def splitting_section(result: Result) -> list[Sketch]:
    """The section alone, for a model that knows no height."""
    return [section(ConcreteColumn(height=0, **result.inputs))]


def draw_column(sketch: Sketch, column: ConcreteColumn, x: float) -> None:
    """A column's bars, starter bars, jacket and footing, about the vertical line at `x`."""
    h, lap, bar = column.h, column.lap, column.bar_reach
    sketch.rectangle(x - h, -0.5 * h, 2 * h, 0.5 * h, "solid")
    if lap:
        sketch.rectangle(x - h / 2, 0, h, lap, "zone")
    for side in (-1, 1):
        sketch.line([(x + side * bar, 0 if lap else -0.4 * h), (x + side * bar, column.height)], "steel")
        if lap:
            sketch.line([(x + side * 0.6 * bar, -0.4 * h), (x + side * 0.6 * bar, lap)], "steel")
    if column.jacket_pressure and column.jacket_height:
        sketch.rectangle(x - 0.55 * h, 0, 1.1 * h, column.jacket_height, "tie")


def cantilever(result: Result) -> list[Sketch]:
    """The loaded column, and its section."""
    column, load = ConcreteColumn.among(result.inputs), result.inputs["axial_load"]
    h, height = column.h, column.height
    symbols = {name: result.model.inputs[name].symbol for name in _SYMBOLS}
    sketch = Sketch("Elevation", (170, 230))
    sketch.rectangle(-h / 2, 0, h, height)
    draw_column(sketch, column, 0)
    sketch.arrow((-h / 2 - 0.25 * height, height), (-h / 2, height))
    sketch.label((-h / 2 - 0.15 * height, height), "V", shift=(0, -12))
    if load:
        sketch.arrow((0, 1.18 * height), (0, height))
        sketch.label((0, 1.18 * height), symbols["axial_load"], load, "kN", shift=(0, 10))
    sketch.dimension((h, 0), (h / 2, height), symbols["height"], "right")
    if column.lap:
        sketch.dimension((-h, 0), (-h / 2, column.lap), symbols["lap_length"], "left")
    return [sketch, section(column, symbols)]
