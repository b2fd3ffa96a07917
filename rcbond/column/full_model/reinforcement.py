"""The full model's bars: their steel, and what a lap lets them carry."""

from math import ceil
from typing import NamedTuple

from rcbond.column.evidence import JACKET, LAW, ROUND_LAP, YIELDED_LAP
from rcbond.column.full_model import fitted
from rcbond.column.inputs import STEEL_MODULUS, ConcreteColumn
from rcbond.column.strength.lap_splitting import FRICTION, bar_spacing, splitting_perimeter
from rcbond.core import Working
from rcbond.core.maths import clamp, maximum, minimum, pi, sqrt
from rcbond.fibre.rebar import Rebar

_HARDENING = 0.012
_DUCTILE = 12  # %, the elongation of the bars in most tests
_USUAL_GAIN = 200  # MPa, from yield to tensile strength
_FORMED_HINGE = 0.015  # the plastic strain by which a hinge has taken 2d/3 of the lap
_TRACE = 0.1  # MPa. A lap with no bond at all keeps this much, so that its law still has a slope


class LapStresses(NamedTuple):
    """The stress at which a lap gives way, that which friction then holds, and its strength before yield."""

    peak: float
    residual: float
    sound: float


def tensile_strength(w: Working, column: ConcreteColumn) -> float:
    """As given, or as is usual."""
    if column.fu is not None:
        return column.fu
    return w.step("f_u", column.fy + _USUAL_GAIN, "MPa", "Tensile strength of the bars, taken as is usual")


def sound_steel(fy: float, fu: float) -> Rebar:
    """Bars that neither buckle nor break."""
    return Rebar(float(fy), float(fu), STEEL_MODULUS, _HARDENING)


def hinge_steel(w: Working, column: ConcreteColumn, fu: float, confinement: float, spalls: float) -> Rebar:
    """Bars that buckle between the ties once the cover is gone, and break.

    `confinement` is the pressure of the ties and a jacket over the concrete's strength.
    """
    diameter = column.db * sqrt(column.area_factor) if column.area_factor < 1 else column.db
    slender = w.step(
        r"\lambda", column.tie_spacing / diameter * sqrt(column.fy / 100), "", "Slenderness of a bar"
    )
    spalls = w.step(r"\varepsilon_g", spalls, "", "Shortening until which the cover holds a bar straight")
    buckles = maximum(0.5 * maximum(55 - 2.3 * slender, 7) * column.fy / STEEL_MODULUS, spalls)
    buckles = w.step(
        r"\varepsilon_b", buckles, "", "Shortening at which a bar buckles", "after Dhakal & Maekawa"
    )
    breaks = fitted.FITTED.breaking + 0.2 * confinement
    if (column.elongation_factor < 1) | (column.elongation < _DUCTILE):
        left = minimum(column.elongation_factor * column.elongation / _DUCTILE, 1)
        breaks *= w.step(r"k_\varepsilon", left, "", "Share of a ductile bar's elongation")
    breaks = clamp(breaks, 1.5 * column.fy / STEEL_MODULUS, _DUCTILE / 100)
    breaks = w.step(r"\varepsilon_f", breaks, "", "Stretch from which load reversals break a bar")
    return sound_steel(column.fy, fu)._replace(buckling_strain=float(buckles), breaking_strain=float(breaks))


def lap_strength(w: Working, column: ConcreteColumn, tie_area: float) -> LapStresses:
    """The paper's splitting and friction, not capped at yield, plus a jacket's clamping and pull-out."""
    db, lap = column.db, column.lap
    c, spacing = bar_spacing(w, column)
    count = ceil(float(lap / column.tie_spacing) - 1e-9)
    ties = w.step("n_t", count, "", "Ties along the lap: its length over their spacing, rounded up")
    if column.is_round:
        # A hoop's pull presses on the whole ring of bars.
        legs, basis = 2 * pi / column.bar_count, ROUND_LAP
    else:
        legs, basis = column.legs / column.face_bars, LAW
    p = splitting_perimeter(w, db, c, spacing, basis.at("eq. 2"))
    area = w.step("A_b", pi * db**2 / 4, "mm²", "Area of one bar")
    splits = 0.33 * sqrt(column.fc) * p * lap / area
    splits = w.step(r"f_{s,\mathrm{split}}", splits, "MPa", "Bar stress that splits the cover", "eq. 1")
    held = FRICTION * column.fyh * tie_area * legs * ties / area
    held = w.step(
        r"f_{s,\mathrm{ties}}", held, "MPa", "Bar stress that the ties' friction holds", basis.at("eq. 4")
    )
    if column.jacket_height is not None and column.jacket_pressure > 0:
        clamped = FRICTION * column.jacket_pressure * p * minimum(column.jacket_height, lap) / area
        held += w.step(
            r"f_{s,\mathrm{jacket}}", clamped, "MPa", "Bar stress that the jacket's friction holds", JACKET
        )
    pulls = w.step(
        r"f_{s,\mathrm{pull}}", 5 * sqrt(column.fc) * lap / db, "MPa", "Bar stress that pulls a bar out"
    )
    peak, residual = minimum(splits, pulls), minimum(held, pulls)
    if (column.bond_factor < 1) | (column.area_factor < 1):
        left = w.step(
            "k_w", column.bond_factor / column.area_factor, "", "Remaining bond over remaining area"
        )
        peak, residual = left * peak, left * residual
    residual = w.step("f_r", maximum(residual, _TRACE), "MPa", "Residual stress, held by friction")
    sound = float(maximum(peak, residual))
    if peak > column.fy:
        peak = _after_yield(w, column, w.step("f_{s0}", peak, "MPa", "Bar stress that the sound lap holds"))
    peak = w.step(
        r"f_{s,\mathrm{max}}", maximum(peak, residual), "MPa", "Bar stress at which the lap gives way"
    )
    return LapStresses(peak, residual, sound)


def _after_yield(w: Working, column: ConcreteColumn, sound: float) -> float:
    """Yielding eats into the lap while the bar hardens. Returns the stress at which the two meet."""
    slope = w.step("E_h", _HARDENING * STEEL_MODULUS, "MPa", "Slope of the hardening bar")
    lost = w.step("l_h", 2 * (0.8 * column.h) / 3, "mm", "Lap that a formed hinge takes", YIELDED_LAP)
    stretch = (sound - column.fy) / (slope + sound * lost / (_FORMED_HINGE * column.lap))
    return column.fy + slope * w.step(
        r"\varepsilon_p", stretch, "", "Plastic strain at which the lap gives way"
    )
