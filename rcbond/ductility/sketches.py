"""A beam's section, and the strain and stress over its depth. Depths run down from the compressed face."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from rcbond.core import Result, Sketch

Profile = Sequence[tuple[float, float]]
"""Depths down one concrete, each with its stress."""
BarLayer = tuple[float, float]
"""A layer of bars: its depth, and its stress with compression positive."""


def _overall_depth(given: Mapping[str, Any]) -> float:
    """The closed forms need no overall depth, so their sketches assume one."""
    return float(given.get("h") or 1.15 * given["d"])


def bar_depths(given: Mapping[str, Any]) -> list[tuple[float, float]]:
    """The depth and area of each layer of bars, from the bottom up."""
    layers = [
        (given["d"], given["steel_area"]),
        ((given["d"] + given["d_top"]) / 2, given.get("side_steel_area", 0)),
        (given["d_top"], given["top_steel_area"]),
    ]
    return [(depth, area) for depth, area in layers if area > 0]


def cross_section(result: Result) -> list[Sketch]:
    """The section to scale. Only each layer's area is known, so its number of bars is a guess."""
    given = result.inputs
    b, d, h = given["b"], given["d"], _overall_depth(given)
    sketch = Sketch("Section", (150, 140))
    sketch.rectangle(0, -h, b, h)
    edge = min(h - d, b / 4)
    if given.get("tie_diameter"):
        inset = given["cover"] + given["tie_diameter"] / 2
        sketch.rectangle(inset, inset - h, b - 2 * inset, h - 2 * inset, "tie")
    for depth, area in bar_depths(given):
        count = min(max(round(area / 575), 2), 8) if depth in (d, given["d_top"]) else 2
        for index in range(count):
            x = edge + (b - 2 * edge) * index / (count - 1)
            sketch.circle(x, -depth, math.sqrt(4 * area / count / math.pi))
    sketch.dimension((0, -h), (b, -h), "b", "below")
    sketch.dimension((0, 0), (edge, -d), "d", "left")
    if given["top_steel_area"] > 0:
        sketch.dimension((b, 0), (b - edge, -given["d_top"]), "d'", "right", gap=20)
    if given.get("h"):
        sketch.dimension((b, 0), (b, -h), "h", "right", gap=8)
    return [sketch]


def state_sketch(
    when: str,
    given: Mapping[str, Any],
    shortening: float,
    curvature: float,
    concrete: Sequence[Profile],
    bars: Sequence[BarLayer],
    steel_strain: str = r"\varepsilon_s",
) -> Sketch:
    """The strain over the depth and, beside it, the stress. ``shortening`` is that of the top face."""
    h = _overall_depth(given)
    sketch = Sketch(f"Strain and stress at {when}", (250, 150))
    _draw_strain(sketch, given["d"], h, shortening, curvature, steel_strain)
    _draw_stress(sketch, given["fy"], h, concrete, bars)
    return sketch


def _draw_strain(
    sketch: Sketch, d: float, h: float, shortening: float, curvature: float, symbol: str
) -> None:
    """Shortening is drawn to the right, and the diagram's right edge is at x = 0."""
    most = max(shortening, 0)
    scale = 0.42 * h / (most - min(shortening - curvature * h, 0))
    axis = -scale * most
    top, bar, bottom = (axis + scale * (shortening - curvature * depth) for depth in (0, d, h))
    sketch.line([(axis, 0), (top, 0), (bottom, -h), (axis, -h)], "zone", closed=True)
    sketch.line([(axis, 0), (axis, -h)])
    sketch.line([(axis, -d), (bar, -d)], "steel")
    sketch.label((top, 0), r"\varepsilon_c", 1000 * shortening, "‰", shift=(0, 12))
    stretch = 1000 * (curvature * d - shortening)
    sketch.label((max(axis, bar), -d), symbol, stretch, "‰", anchor="start", shift=(6, 0))
    if 0 < shortening < curvature * h:
        sketch.dimension((top, 0), (axis, -shortening / curvature), "c", "right", gap=8)


def _draw_stress(
    sketch: Sketch, fy: float, h: float, concrete: Sequence[Profile], bars: Sequence[BarLayer]
) -> None:
    """The bars' stresses are arrows, to a scale of their own."""
    axis = 0.78 * h
    if greatest := max((stress for profile in concrete for _, stress in profile), default=0):
        for index, profile in enumerate(concrete):
            outline = [(axis + 0.25 * h * stress / greatest, -depth) for depth, stress in profile]
            ends = [(axis, outline[-1][1]), (axis, outline[0][1])]
            sketch.line(outline + ends, "concrete" if index else "zone", closed=True)
        sketch.label((axis + 0.25 * h, 0), "f_{c,max}", greatest, "MPa", shift=(0, 12))
    sketch.line([(axis, 0), (axis, -h)])
    for depth, stress in bars:
        foot, tip = (axis, -depth), (axis + h * (0.08 + 0.24 * min(abs(stress) / fy, 1)), -depth)
        sketch.arrow(*((tip, foot) if stress > 0 else (foot, tip)), "steel")
        sketch.label((axis + 0.32 * h, -depth), "", abs(stress), "MPa", anchor="start", shift=(4, 0))


def block_sketches(result: Result) -> list[Sketch]:
    """The section, with its strain and its stress block at crushing."""
    given, block = result.inputs, result.details["block"]
    alpha, beta, crushing = float(block.alpha), float(block.beta), float(block.crushing_strain)
    curvature, fy = result.ultimate_curvature, given["fy"]
    bars = [
        (depth, max(-fy, min(fy, given["steel_modulus"] * (crushing - curvature * depth))))
        for depth, _ in bar_depths(given)
    ]
    profile = [(depth, alpha * given["fc"]) for depth in (0, beta * result.neutral_axis_depth)]
    return [
        *cross_section(result),
        state_sketch("crushing", given, crushing, curvature, [profile], bars, block.steel_strain),
    ]
