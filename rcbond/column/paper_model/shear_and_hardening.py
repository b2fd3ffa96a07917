"""What the paper's model leaves out, checked beside it: shear, and the limit of strain hardening."""

from collections.abc import Sequence

from rcbond.column.evidence import ACI_SHEAR
from rcbond.column.fibre_analysis.trace import History, Trace
from rcbond.column.inputs import STEEL_MODULUS, ConcreteColumn
from rcbond.column.paper_model.fibre_sections import HARDENING
from rcbond.core import Output, Working
from rcbond.core.maths import maximum, minimum, pi, sqrt

SHEAR_CAPACITY = Output(
    "shear_capacity", "V_n", "kN", "Nominal shear strength of a column by ACI 318-19", sometimes=True
)

_TENSILE_OVER_YIELD = 1.5


def shear_capacity(w: Working, column: ConcreteColumn, axial_load: float) -> float:
    """A rectangular column's nominal one-way shear strength, kN, under an axial load in kN."""
    b, h, fc, db = column.width, column.h, column.fc, column.db
    spacing, tie = column.tie_spacing, column.tie_diameter
    d = w.step("d", h - column.cover - tie - db / 2, "mm", "Effective depth")
    legs = w.step("A_v", column.legs * pi * tie**2 / 4, "mm²", "Area of the tie legs")
    fyt = w.step("f_{yt}", minimum(column.fyh, 420), "MPa", "Tie strength that counts for shear")
    least = maximum(0.062 * sqrt(fc), 0.35) * b * spacing / fyt
    least = w.step(r"A_{v,\mathrm{min}}", least, "mm²", "Least tie area", "ACI 318-19, 10.6.2.2")
    ratio = w.step(r"\rho_w", column.face_bars * pi * db**2 / (4 * b * d), "", "Tension steel ratio")
    root = w.step("q", minimum(sqrt(fc), 8.3), "MPa", "Root of the strength, capped", "22.5.3.1")
    squeeze = minimum(1000 * axial_load / (6 * b * h), 0.05 * fc)
    squeeze = w.step("v_N", squeeze, "MPa", "Gain from the axial load", "22.5.5.1.2")
    # Ties further apart than d are not counted, since a 45° crack can pass between them.
    if spacing <= d and legs >= least:
        factor = maximum(0.17, 0.66 * ratio ** (1 / 3))
    else:
        size = w.step(r"\lambda_s", minimum(sqrt(2 / (1 + 0.004 * d)), 1), "", "Size effect", "22.5.5.1.3")
        factor = 0.66 * size * ratio ** (1 / 3)
    stress = minimum(factor * root + squeeze, 0.42 * root)
    stress = w.step("v_c", stress, "MPa", "Shear stress that the concrete carries", "Table 22.5.5.1")
    if spacing > d:
        return w.output(SHEAR_CAPACITY, stress * b * d / 1000, ACI_SHEAR.at("ties not counted"))
    ties = minimum(legs * fyt / (b * spacing), 0.66 * root)
    ties = w.step("v_s", ties, "MPa", "Shear stress that the ties carry", "22.5.8.5.3")
    return w.output(SHEAR_CAPACITY, (stress + ties) * b * d / 1000, ACI_SHEAR.at("22.5.1.1"))


def warn_of_shear(w: Working, trace: Trace, capacity: float) -> None:
    """Warn if a column's shear passes the code's strength."""
    for drift, shear in zip(trace.drift, trace.column_shear, strict=True):
        if shear > capacity:
            message = (
                "{}: shear failure would come first, and it is not modelled. A column's shear passes its "
                "ACI 318-19 strength of {} kN at {} % drift, so do not rely on the curves beyond that."
            )
            w.warn(True, message, trace.label, capacity, round(abs(drift), 2))
            return


def warn_of_hardening(
    w: Working, trace: Trace, bases: Sequence[History], column: ConcreteColumn, *, slips: bool
) -> None:
    """Warn if hardening takes the bars at a column's base past what real bars carry."""
    limit = column.fy / STEEL_MODULUS * (1 + (_TENSILE_OVER_YIELD - 1) / HARDENING)
    reach = column.bar_reach

    def worst_strain(base: History, index: int) -> float:
        axial = base.strain[index]  # a spliced bar hardens only in compression
        return reach * abs(base.curvature[index]) + (-axial if slips else abs(axial))

    for index, drift in enumerate(trace.drift):
        if any(worst_strain(base, index) > limit for base in bases):
            message = (
                "{}: from {} % drift, hardening takes the bars past 1.5 f_y. Real bars would buckle or "
                "break, which is not modelled, so the strength beyond that drift is too high."
            )
            w.warn(True, message, trace.label, round(abs(drift), 2))
            return
