"""What ASCE 41-17 makes of a column's lap, strength and stiffness."""

from math import pi
from typing import NamedTuple

from rcbond.column.evidence import ASSESSMENT_CODES, RING, SHEAR, STIFFNESS, WEAKENED
from rcbond.column.inputs import ConcreteColumn
from rcbond.column.strength import lap_splitting
from rcbond.column.strength.flexure import moment_strength
from rcbond.column.strength.shear import Web, sezen_moehle
from rcbond.core import Output, Working
from rcbond.core.maths import clamp, maximum, minimum, sqrt
from rcbond.splice import aci318, aci318_2019
from rcbond.splice.inputs import SharedStirrups

YIELD_SHEAR = Output("yield_shear", "V_{yE}", "kN", "Shear at flexural yield")
SHEAR_STRENGTH = Output("shear_strength", "V_{Col0E}", "kN", "Shear strength before any loss to ductility")
YIELD_DRIFT = Output("yield_drift", r"\theta_y", "%", "Drift at yield")
LAP_STRESS = Output("lap_stress", "f_s", "MPa", "Bar stress that the lap develops", sometimes=True)

WORN = 0.7
"""The share of its shear strength that a column keeps at a ductility of 6."""
_TRACE = 0.1  # MPa. A lap with no bond at all keeps this much, so that the section still balances


class AssessedSplice(NamedTuple):
    """The stress that a lap develops, whether it controls, and the cover and spacing of its bars."""

    stress: float
    controls: bool
    cover: float
    spacing: float


class _Ties(SharedStirrups):
    def name_count(self, w: Working, matters: bool = True) -> None:
        """The laps that share a column's ties are counted, never assumed."""


def splice(w: Working, column: ConcreteColumn, fy: float, fc: float) -> AssessedSplice:
    """Section 10.3.5, for the lower-bound strengths `fy` and `fc`."""
    c, s = lap_splitting.bar_spacing(w, column)
    length = _development_length(w, column, fy, fc, c, s)
    left = None
    if (column.bond_factor < 1) | (column.area_factor < 1):
        left = column.bond_factor / column.area_factor
        left = w.step("k_w", left, "", "Remaining bond over remaining area", WEAKENED)

    def developed(lap: float) -> float:
        stress = lap_splitting.asce41_stress(lap, length, fy)
        return minimum(stress if left is None else maximum(left * stress, _TRACE), column.fy)

    clause = ASSESSMENT_CODES.at("ASCE 41-17 eq. 10-1a")
    stress = w.output(LAP_STRESS, developed(column.lap), clause)
    if stress < column.fy:
        return AssessedSplice(stress, True, c, s)
    d = w.step("d_t", column.h / 2 + column.bar_reach, "mm", "Depth to the outermost bars")
    lap = w.step(
        r"\ell_{b,\mathrm{deg}}", maximum(column.lap - 2 * d / 3, 0), "mm", "Lap that a hinge leaves"
    )
    clause = ASSESSMENT_CODES.at("ASCE 41-17 eq. 10-1b")
    worn = w.step(r"f_{s,\mathrm{deg}}", developed(lap), "MPa", "Bar stress once a hinge has formed", clause)
    return AssessedSplice(stress, bool(worn < column.fy), c, s)


def _development_length(
    w: Working, column: ConcreteColumn, fy: float, fc: float, c: float, s: float
) -> float:
    area = pi * column.tie_diameter**2 / 4
    area = w.step(
        "A_h", column.tie_factor * area if column.tie_factor < 1 else area, "mm²", "Area of a tie leg"
    )
    sharing = column.face_bars
    if column.is_round:
        sharing = w.step(
            "n_s", maximum(column.bar_count / pi, 2), "", "Laps that share two legs of a hoop", RING
        )
    bar = aci318.AciBar(db=column.db, fy=fy, fc=fc, side_cover=c, bottom_cover=c, clear_spacing=s - column.db)
    ties = _Ties(
        stirrup_area=area, stirrup_spacing=column.tie_spacing, stirrup_legs=column.legs, splices=sharing
    )
    length = maximum(aci318_2019.CODE.tension(w, bar, ties), 300)
    return w.step(r"\ell_d", length, "mm", "Development length", "ACI 318-19, 25.4.2")


def yield_shear(w: Working, column: ConcreteColumn, axial_load: float) -> float:
    """With every bar able to yield."""
    moment = w.step("M_{yE}", moment_strength(w, column, axial_load, column.fy), "kN·m", "Flexural strength")
    return w.output(YIELD_SHEAR, 1000 * moment / column.height)


def shear_at_splitting(w: Working, column: ConcreteColumn, axial_load: float, stress: float) -> float:
    """With the bars in tension held to the stress of their lap."""
    moment = moment_strength(w.scratch(), ConcreteColumn.among(w.inputs), float(axial_load), float(stress))
    moment = w.step("M_s", moment, "kN·m", "Flexural strength, worked again with the lap's stress in tension")
    return w.step(r"V_\mathrm{lap}", 1000 * moment / column.height, "kN", "Shear at which the lap gives way")


def shear_strength(w: Working, column: ConcreteColumn, web: Web, axial_load: float) -> float:
    """Eq. 10-3 with its factor for ductility at 1."""
    parts = sezen_moehle(w, column, web, axial_load, column.height)
    return w.output(SHEAR_STRENGTH, parts.concrete + parts.ties, SHEAR.at("ASCE 41-17 eq. 10-3"))


def ductility_factor(ductility: float) -> float:
    """The k_nl of eq. 10-3."""
    return clamp(1 - 0.3 * (ductility - 2) / 4, WORN, 1)


def yield_drift(w: Working, column: ConcreteColumn, gravity_load: float, shear: float) -> float:
    """The drift of the cracked, elastic column under a shear."""
    area, h = column.gross_area, column.h
    modulus = w.step("E_{cE}", 4700 * sqrt(column.fc), "MPa", "Elastic modulus of the concrete", "ACI 318")
    inertia = pi * h**4 / 64 if column.is_round else column.width * h**3 / 12
    inertia = w.step("I_g", inertia, "mm⁴", "Second moment of the gross section")
    share = clamp(0.2 + 1000 * gravity_load / (area * column.fc), 0.3, 0.7)
    share = w.step("k_I", share, "", "Share of the flexural rigidity that cracking and slip leave", STIFFNESS)
    flexibility = column.height**2 / (3 * share * modulus * inertia) + 1 / (0.4 * modulus * area)
    return w.output(YIELD_DRIFT, 100 * (1000 * shear) * flexibility, STIFFNESS)
