"""Esfahani and Kianoush's splice strength, in which the gain from stirrups depends on the bar and cover."""

from functools import partial
from typing import Annotated

from rcbond.core import Coefficient, Evidence, Group, Working
from rcbond.core.maths import sqrt
from rcbond.splice import inputs
from rcbond.splice import length_effect as effect
from rcbond.splice.esfahani_2000 import LOCAL_BOND, Decay, Equation, covers, stirrup_factor
from rcbond.splice.examples import LAPS, STRESSES
from rcbond.splice.family import mean_model
from rcbond.splice.inputs import ActualSection, Stirrups
from rcbond.splice.lap import bar_area, check_strength

_EQUATION = Evidence(
    "unchecked", "The equation", "a later paper's table, with the covers and stirrups of Esfahani (2000)"
)
_RIBS = Evidence("unchecked", "The factor for high ribs", "memory of the paper")
BondGain = Annotated[float, Coefficient("k_u", "", "Local bond coefficient", at_most=30)]
StirrupGain = Annotated[
    float, Coefficient("k_B", "", "Gain per unit of A_t A_b/(C s)", at_least=0, at_most=1)
]


class KianoushFit(Group):
    """The bar's ribs, and the paper's constants."""

    relative_rib_area: inputs.RelativeRibArea = 0.0727
    bond_coefficient: BondGain = 2.7
    decay: Decay = 0.024
    stirrup_gain: StirrupGain = 0.015


def _equation(w: Working, section: ActualSection, stirrups: Stirrups, fit: KianoushFit) -> Equation:
    """The equation of 2000, with one fit for u_c and another factor for stirrups."""
    check_strength(w, section.fc)
    c, k_c = covers(w, section)
    ratio = c / section.db
    w.check_range("C/d_b", ratio, 1, None)
    uc = w.output(
        LOCAL_BOND, fit.bond_coefficient * ((ratio + 0.5) / (ratio + 3.6)) * sqrt(section.fc), _EQUATION
    )
    k_t = None
    if stirrups.stirrup_area > 0:
        ab, high = bar_area(w, section.db), fit.relative_rib_area >= 0.11
        ribs = w.step("f_R", 1.6 if high else 1.0, "", "Factor for high ribs", _RIBS if high else "")
        confinement = stirrups.stirrup_area * ab / (c * stirrups.spacing(w))
        k_t = stirrup_factor(w, 1 + fit.stirrup_gain * ribs * confinement)
    return Equation(section.db, section.fc, 3, fit.decay, uc, k_c, k_t)


_declared = partial(
    mean_model,
    source="Esfahani and Kianoush (2005), ACI Structural Journal 102(1)",
    figures=effect.stress_against_length,
    evidence=[_EQUATION, _RIBS],
)


@_declared(
    title="Esfahani–Kianoush splice strength",
    outputs=[inputs.BOND_STRESS, inputs.BAR_STRESS, LOCAL_BOND, effect.UNEVENNESS],
    examples=LAPS,
)
def esfahani_kianoush(
    w: Working, *, length: inputs.LapLength, section: ActualSection, stirrups: Stirrups, fit: KianoushFit
) -> None:
    """The mean bond stress at which a lap splits its cover, with one fit for all concrete strengths."""
    effect.report_strength(w, _equation(w, section, stirrups, fit), length, section.fy, "")


@_declared(
    title="Esfahani–Kianoush lap length",
    outputs=[inputs.LAP_LENGTH, effect.PEAK_STRESS, effect.PEAK_LENGTH, LOCAL_BOND],
    examples=STRESSES,
)
def esfahani_kianoush_length(
    w: Working, *, bar_stress: inputs.BarStress, section: ActualSection, stirrups: Stirrups, fit: KianoushFit
) -> None:
    """The shortest lap that develops a bar stress on average, or `None` above the equation's peak."""
    effect.report_length(w, _equation(w, section, stirrups, fit), bar_stress, section.fy)
