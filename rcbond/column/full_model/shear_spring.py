"""The full model's shear spring: its stiffness, and the line of shear against drift on which a column fails.

The strength is Kowalsky and Priestley's (2000) sum of concrete, ties and arch, times a fitted 0.95:

    V_c = 0.29 α β √f'c 0.8 A_g,   α = 3 - a/h, from 1 to 1.5,   β = 0.5 + 20 ρ_l ≤ 1
    V_s = A_v f_yh (h - x - c) cot 30°/s, times π/4 in a round section
    V_p = N (h - x)/(2 a),   x = (0.25 + 0.85 N/(A_g f'c)) h

In N, mm and MPa: a is the shear span, h the depth, A_g the gross area, ρ_l the bars' ratio and N the axial
load. Ties of area A_v and strength f_yh lie s apart, under a cover c. Reversals wear the 0.29 down to 0.05
by Elwood and Moehle's drift. A squat column's strut may crush first (Biskinis et al. 2004).

The hand calculation of `tests/column/test_full.py` gives 0.95 × (1394 + 1716 + 266) kN:

>>> import rcbond
>>> pier = rcbond.column.pushover.examples["A round pier with a spiral"]
>>> round(rcbond.column.pushover(**pier | {"max_drift": 0.5}).shear_strength)
3207
"""

from rcbond.column.evidence import FULL, JACKET
from rcbond.column.full_model import fitted
from rcbond.column.inputs import ConcreteColumn
from rcbond.column.strength import shear
from rcbond.core import Output, Working
from rcbond.core.maths import clamp, maximum, minimum, pi, sqrt
from rcbond.fibre.shear import ShearLaw

SHEAR_STRENGTH = Output(
    "shear_strength", "V_0", "kN", "Mean shear strength of a column before yield", sometimes=True
)

_SOURCE = FULL.at("Kowalsky & Priestley")
_STRUT_DRIFT = 2.5  # %, by which reversals have taken a tenth of the strut's strength
_SQUAT, _SLENDER = 2, 2.5  # shear spans over the depth, between which the strut ceases to govern


def shear_law(
    w: Working, column: ConcreteColumn, modulus: float, axial_load: float, ratio: float, span: float
) -> ShearLaw:
    """For an axial load in kN, its ratio to the gross section's strength, and a shear span in mm."""
    c = fitted.FITTED
    area = w.step("A_g", column.gross_area, "mm²", "Gross area")
    rigidity = 0.2 * modulus * 5 * area / 6 / 1000
    rigidity = w.step("GA", rigidity, "kN", "Shear rigidity of the cracked column")
    web = shear.web(w, column)
    steel = w.step(r"\rho_l", column.bar_count * pi * column.db**2 / (4 * area), "", "Ratio of the bars")
    zone = w.step("x", minimum(0.25 + 0.85 * ratio, 0.8) * column.h, "mm", "Depth of the compression zone")
    concrete = (
        clamp(3 - span / column.h, 1, 1.5)
        * minimum(0.5 + 20 * steel, 1)
        * sqrt(column.fc)
        * 0.8
        * area
        / 1000
    )
    concrete = w.step("V_c", 0.29 * concrete, "kN", "Shear that sound concrete carries", _SOURCE)
    crack = maximum(column.h - zone - column.cover, 0.3 * column.h) * sqrt(3)
    crack = w.step("l_c", crack, "mm", "Height of a crack at 30° to the axis")
    ties = web.ties * column.fyh * crack / (1000 * column.tie_spacing)
    ties = w.step(
        "V_s", pi * ties / 4 if column.is_round else ties, "kN", "Shear that the ties carry", _SOURCE
    )
    squeeze = minimum(axial_load, 0.55 * area * column.fc / 1000)
    arch = w.step(
        "V_p", squeeze * (column.h - zone) / (2 * span), "kN", "Shear that the axial load carries", _SOURCE
    )
    sound, worn = c.shear * (concrete + ties + arch), c.shear * (0.05 * concrete / 0.29 + ties + arch)
    if column.jacket_height is not None and column.jacket_pressure > 0:
        jacket = column.jacket_pressure * area * minimum(column.jacket_height / column.h, 1) / 1000
        jacket = w.step("V_j", jacket, "kN", "Shear that the jacket carries", JACKET)
        # The bare length above a short jacket keeps its sound strength, but gains nothing.
        sound = sound + jacket if column.jacket_height >= 0.9 * column.height else sound
        worn = minimum(worn + jacket, sound)
    sound = w.step("V_t", sound, "kN", "Strength against diagonal tension")
    worn = w.step("V_w", worn, "kN", "What reversals leave of it")
    ends = shear.drift_at_shear_failure(w, column, web, axial_load, worn)
    starts = w.step(r"\theta_w", ends / 2, "%", "Drift at which the wear starts")
    lines = [[(float(starts), float(sound)), (float(ends), float(worn))]]
    if span / column.h < _SLENDER:
        strut = _strut(w, column, ratio, steel, span)
        lines.append([(_STRUT_DRIFT / 2, float(strut)), (_STRUT_DRIFT, 0.9 * float(strut))])
        sound = minimum(sound, strut)
    w.output(SHEAR_STRENGTH, sound)
    last = shear.drift_at_axial_failure(w, column, web, axial_load)
    share = 1 - float(worn) / lines[0][0][1]
    return ShearLaw(1000 * float(rigidity), _lowest(lines), share, c.shear_fall / 100, float(last) / 100)


def _strut(w: Working, column: ConcreteColumn, ratio: float, steel: float, span: float) -> float:
    slope = w.step("t_d", column.h / (2 * span), "", "Slope of the diagonal strut")
    arm = w.step("z", 2 * column.bar_reach, "mm", "Lever arm")
    stress = 4 / 7 * (1 + 1.35 * ratio) * (1 + 45 * steel) * sqrt(column.fc) * 2 * slope / (1 + slope**2)
    strut = stress * column.gross_area * arm / (1000 * column.h)
    if span / column.h > _SQUAT:
        strut *= 1 + 2 * (span / column.h - _SQUAT)
    return w.step("V_d", strut, "kN", "Shear that crushes the strut", FULL.at("Biskinis et al."))


def _lowest(lines: list[list[tuple[float, float]]]) -> list[tuple[float, float]]:
    """The corners (drift ratio, N) of the lowest of lines that are level before and after their fall."""

    def at(drift: float) -> float:
        return min(v0 + (v1 - v0) * clamp((drift - x0) / (x1 - x0), 0, 1) for (x0, v0), (x1, v1) in lines)

    return [
        (drift / 100, 1000 * at(drift)) for drift in sorted({0.0, *(x for line in lines for x, _ in line)})
    ]
