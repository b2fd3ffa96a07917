"""The full model's concrete, confined after Légeron and Paultre (2003), whose tests reach 120 MPa.

The core's strength, the strain at its peak, and the further strain that halves its stress, in MPa:

    f_cc = f'c (1 + 2.4 I_e^0.7),   ε_cc = ε_c0 (1 + 35 I_e^1.2),   Δε = 0.004 (1 + 60 I_50)
    I_e = ρ_e f_h/f'c,   I_50 = ρ_e f_yh/f'c,   ε_c0 = 0.0005 f'c^0.4 ≥ 0.002
    f_h = E_s ε_c0 max(0.25 f'c/(f'c - 10 ρ_e E_s ε_c0), 0.43) ≤ f_yh

ρ_e is the ties' ratio in one direction, times Mander's share of the core that they confine. f_h is their
stress at the core's peak, and f_yh their yield strength. A jacket's pressure adds to ρ_e f_h and ρ_e f_yh.

The hand calculation of `tests/column/test_full.py`, where ρ_e = 0.4908 × 0.007584:

>>> w = Working()
>>> core = core_concrete(w, plain_concrete(w, fc=24), ties=0.4908 * 0.007584, fyh=320, jacket=0)
>>> round(core.strength, 2)
30.14
"""

from typing import NamedTuple

from rcbond.column.evidence import JACKET
from rcbond.column.full_model import fitted
from rcbond.column.inputs import STEEL_MODULUS, ConcreteColumn
from rcbond.core import Working
from rcbond.core.maths import clamp, maximum, minimum, pi, sqrt
from rcbond.fibre.popovics import Popovics

_SOURCE = "Légeron & Paultre"
_CORE_RESIDUAL = 0.2


class Plain(NamedTuple):
    """Unconfined concrete: strength, modulus and strain at the peak."""

    fc: float
    modulus: float
    strain: float


def plain_concrete(w: Working, fc: float) -> Plain:
    """The modulus is ACI 318's, or ACI 363's where that is lower, as it is for strong concrete."""
    modulus = minimum(4700 * sqrt(fc), 3320 * sqrt(fc) + 6900)
    modulus = w.step("E_c", modulus, "MPa", "Elastic modulus of the concrete", "ACI 318 and ACI 363")
    strain = w.step(r"\varepsilon_{c0}", maximum(0.0005 * fc**0.4, 0.002), "", "Strain at its peak", _SOURCE)
    return Plain(fc, modulus, strain)


def effective_ties(w: Working, column: ConcreteColumn, tie_area: float) -> float:
    """The ties' area over the core's, in one direction, less what arching between them leaves unconfined."""
    spacing, between = column.tie_spacing, 2 * column.cover + column.tie_diameter
    depth = w.step("h_c", column.h - between, "mm", "Depth of the core, to the ties' centres")
    clear = w.step("s'", spacing - column.tie_diameter, "mm", "Clear spacing of the ties")
    if column.is_round:
        arch = maximum(1 - clear / (2 * depth), 0)
        share, ratio = arch if column.transverse == "spiral" else arch**2, 2 * tie_area / (spacing * depth)
    else:
        width = w.step("b_c", column.width - between, "mm", "Width of the core")
        # The legs across the push are not an input: as many as along it, if there are bars to hold.
        across = max(min(float(column.legs), column.side_rows + 2), 2)
        across = w.step(
            "n_x", across, "", "Tie legs across the push: as many as along it, given bars to hold"
        )
        held = max(min(float(column.legs), float(column.face_bars)), 2)
        held = w.step("n_h", held, "", "Bars on a face that a tie leg holds")
        plan = maximum(1 - (width / (depth * (held - 1)) + depth / (width * (across - 1))) / 3, 0.1)
        plan = w.step("k_p", plan, "", "Share of the core's plan between the arches", "Mander et al.")
        share = plan * maximum(1 - clear / (2 * width), 0) * maximum(1 - clear / (2 * depth), 0)
        ratio = tie_area * (column.legs * depth + across * width) / (2 * spacing * width * depth)
    share = w.step("k_e", share, "", "Share of the core that is confined", "Mander et al.")
    return w.step(r"\rho_e", share * ratio, "", "Effective ratio of the ties")


def tie_area(w: Working, column: ConcreteColumn) -> float:
    """Of one leg, as corrosion has left it."""
    area = pi * column.tie_diameter**2 / 4
    return w.step(
        "A_h", column.tie_factor * area if column.tie_factor < 1 else area, "mm²", "Area of a tie leg"
    )


def core_concrete(w: Working, plain: Plain, ties: float, fyh: float, jacket: float) -> Popovics:
    """The concrete inside ties of an effective ratio, and inside a jacket's pressure."""
    fc, strain = plain.fc, plain.strain
    # Strong concrete swells too little before its peak to make strong ties yield.
    slack = maximum(fc - 10 * ties * STEEL_MODULUS * strain, 0.01 * fc)
    stress = minimum(STEEL_MODULUS * strain * maximum(0.25 * fc / slack, 0.43), fyh)
    stress = w.step("f_h", stress, "MPa", "Stress in the ties at the core's peak", _SOURCE)
    at_peak, at_yield = ties * stress, ties * fyh
    if float(jacket):
        at_peak, at_yield = at_peak + jacket, at_yield + jacket
    at_peak = w.step("I_e", at_peak / fc, "", "Confining pressure at the peak, over the strength")
    at_yield = w.step("I_{50}", at_yield / fc, "", "The same once the ties yield")
    return _confined(w, plain, at_peak, at_yield, "cc", "core")


def cover_concrete(w: Working, plain: Plain, jacket: float) -> Popovics:
    """The concrete outside the ties, which spalls unless a jacket holds it."""
    if float(jacket):
        index = w.step("I_j", jacket / plain.fc, "", "The jacket's pressure, over the strength", JACKET)
        held = _confined(w, plain, index, index, "cj", "jacketed cover")
        return held._replace(residual=held.residual * min(float(index) / 0.02, 1))
    spalls = plain.strain + fitted.FITTED.spalling
    spalls = w.step(r"\varepsilon_{sp}", spalls, "", "Mean strain in the hinge at which the cover is gone")
    # The cover of strong concrete parts from the core before it reaches its strength.
    strength = w.step(
        "f_{cv}", plain.fc * clamp(1.1 - plain.fc / 400, 0.85, 1), "MPa", "Strength of the cover"
    )
    return Popovics(float(plain.modulus), float(strength), float(plain.strain), 0.0, float(spalls))


def _confined(w: Working, plain: Plain, at_peak: float, at_yield: float, mark: str, part: str) -> Popovics:
    strength = w.step(
        f"f_{{{mark}}}", plain.fc * (1 + 2.4 * at_peak**0.7), "MPa", f"Strength of the {part}", _SOURCE
    )
    strain = maximum(plain.strain * (1 + 35 * at_peak**1.2), 1.1 * strength / plain.modulus)
    strain = w.step(rf"\varepsilon_{{{mark}}}", strain, "", f"Strain at the {part}'s peak", _SOURCE)
    fall = 0.004 * (1 + 60 * at_yield)
    fall = w.step(rf"\Delta\varepsilon_{{{mark}}}", fall, "", "Further strain that halves its stress")
    end = strain + 2 * (1 - _CORE_RESIDUAL) * fall
    return Popovics(*map(float, (plain.modulus, strength, strain, _CORE_RESIDUAL * strength, end)))
