"""Esfahani's splice strength, for normal and high-strength concrete."""

from functools import partial
from typing import Annotated, NamedTuple

from rcbond.core import Coefficient, Evidence, Group, Output, Scatter, Working
from rcbond.core.maths import median, minimum, sqrt
from rcbond.splice import inputs
from rcbond.splice import length_effect as effect
from rcbond.splice.examples import DARWIN, LAPS, STRESSES, without_length
from rcbond.splice.family import mean_model
from rcbond.splice.inputs import ActualSection, Stirrups
from rcbond.splice.lap import check_strength

Decay = Annotated[float, Coefficient("k_M", "", "Loss of bond with unevenness", at_least=0.001, at_most=0.2)]
StirrupGain = Annotated[float, Coefficient("k_A", "", "Gain per unit of A_t/s", at_least=0, at_most=5)]
LOCAL_BOND = Output("local_bond_strength", "u_c", "MPa", "Local bond strength", us_unit="psi")
DARWIN_EXAMPLE = Evidence("example", "Eqs. 9 to 11 and 16", "Specimen 2.1-8S0, as Esfahani (2000) works it")
HIGH_STRENGTH = Evidence(
    "unchecked", "Local bond from 50 MPa", "the paper's text, which works no example of it", clause="eq. 12"
)


class LocalBondFit(Group):
    """The constants of eqs. 11 and 12."""

    bond_coefficient: Annotated[
        float, Coefficient("k_n", "", "Local bond coefficient below 50 MPa", at_most=50)
    ] = 4.9
    bond_coefficient_hsc: Annotated[
        float, Coefficient("k_h", "", "Local bond coefficient from 50 MPa", at_most=50)
    ] = 8.6


class EsfahaniFit(LocalBondFit):
    """The bar's ribs, and the rest of the paper's constants."""

    rib_factor: inputs.RibFactor = 3
    decay: Decay = 0.024
    stirrup_gain: StirrupGain = 0.28


def _equation(w: Working, section: ActualSection, stirrups: Stirrups, fit: EsfahaniFit) -> "Equation":
    """The terms of eq. 16 that do not depend on the length."""
    c, k_c = covers(w, section)
    uc = local_strength(w, c / section.db, section.fc, tensile_strength(w, section.fc), fit)
    k_t = None
    if stirrups.stirrup_area > 0:
        k_t = stirrup_factor(w, 1 + fit.stirrup_gain * (stirrups.stirrup_area / stirrups.spacing(w)))
    return Equation(section.db, section.fc, fit.rib_factor, fit.decay, uc, k_c, k_t)


def covers(w: Working, section: ActualSection) -> tuple[float, float]:
    """The smallest cover, and the factor for the help that the next one gives."""
    three = (section.side_cover, section.bottom_cover, (section.clear_spacing + section.db) / 2)
    c = w.step("C", minimum(*three), "mm", "Smallest cover")
    ratio = w.step(r"C_\mathrm{med}", median(*three), "mm", "Median cover") / c
    factor = w.step("k_C", 0.88 + 0.12 * ratio, "", "Factor for unequal covers")
    w.warn(
        ratio > 3.5,
        "C_med/C = {} raises the strength by a factor of {}. The equation has no cap, "
        "where ACI 408R-03 stops crediting unequal covers at a ratio of 3.5.",
        ratio,
        factor,
    )
    return c, factor


def tensile_strength(w: Working, fc: float) -> float:
    """The tensile strength that reproduces the paper's example. The text available does not define it."""
    return w.step("f_{ct}", 0.55 * sqrt(fc), "MPa", "Tensile strength of the concrete")


def local_strength(w: Working, ratio: float, fc: float, fct: float, fit: LocalBondFit) -> float:
    """Output u_c for a ratio C/d_b, and warn near the strength at which its two fits fail to meet."""
    normal, high = fit.bond_coefficient, fit.bond_coefficient_hsc
    w.check_range("C/d_b", ratio, 1, None)
    check_strength(w, fc)
    w.warn(
        (fc >= 45) & (fc <= 55),
        "f'c is near 50 MPa, where the local bond strength jumps by {} % from one fit to the other. "
        "Try both sides.",
        100 * (high / normal * (ratio + 3.6) / (ratio + 5.5) - 1),
        input="fc",
    )
    if fc < 50:
        return w.output(LOCAL_BOND, normal * ((ratio + 0.5) / (ratio + 3.6)) * fct, "eq. 11")
    return w.output(LOCAL_BOND, high * ((ratio + 0.5) / (ratio + 5.5)) * fct, HIGH_STRENGTH)


def stirrup_factor(w: Working, value: float) -> float:
    """Name the factor for stirrups, which grows without limit."""
    factor = w.step("k_t", value, "", "Factor for stirrups")
    w.warn(
        factor > 1.5,
        "The stirrups raise the strength by a factor of {}. The equation has no cap, and the largest "
        "average gain of a test series in Esfahani (2000) is 1.37.",
        factor,
        input="stirrup_area",
    )
    return factor


class Equation(NamedTuple):
    """Eq. 16 for one section, with the length left open. `k_t` is `None` without stirrups."""

    db: float
    fc: float
    r: float
    decay: float
    uc: float
    k_c: float
    k_t: float | None

    def argument(self, length: float) -> float:
        """M is the cosh of this (eq. 10)."""
        return 0.0022 * length * sqrt(self.r * self.fc / self.db)

    def length_factor(self, m: float) -> float:
        return (1 + 1 / m) / (1.85 + self.decay * sqrt(m))

    def bond_stress(self, k_l: float) -> float:
        unconfined = self.uc * k_l * self.k_c
        return unconfined if self.k_t is None else unconfined * self.k_t

    def plain(self) -> "Equation":
        """The same on floats, for solving and plotting."""
        db, fc, r, decay, uc, k_c = map(float, self[:-1])
        return Equation(db, fc, r, decay, uc, k_c, None if self.k_t is None else float(self.k_t))


_declared = partial(
    mean_model,
    source="Esfahani (2000), eqs. 9–12 and 16",
    figures=effect.stress_against_length,
    evidence=[DARWIN_EXAMPLE, HIGH_STRENGTH],
    why_si="Its constants were fitted in millimetres and megapascals.",
)


@_declared(
    title="Esfahani splice strength",
    outputs=[inputs.BOND_STRESS, inputs.BAR_STRESS, LOCAL_BOND, effect.UNEVENNESS],
    examples=LAPS | {"High-strength concrete": DARWIN | {"fc": 80, "length": 400}},
    published=[Scatter("bond_stress", 1.004, 0.101, 138, "Esfahani (2000), Table 2")],
)
def esfahani(
    w: Working, *, length: inputs.LapLength, section: ActualSection, stirrups: Stirrups, fit: EsfahaniFit
) -> None:
    """The mean bond stress at which a tension lap splice splits its cover.

    The bar stress is what bond allows, and is not limited to the yield strength.
    """
    effect.report_strength(w, _equation(w, section, stirrups, fit), length, section.fy, "eq. 16")


@_declared(
    title="Esfahani lap length",
    outputs=[inputs.LAP_LENGTH, effect.PEAK_STRESS, effect.PEAK_LENGTH, LOCAL_BOND],
    examples=STRESSES | {"A stress that no lap develops": without_length(DARWIN, bar_stress=850)},
)
def esfahani_length(
    w: Working, *, bar_stress: inputs.BarStress, section: ActualSection, stirrups: Stirrups, fit: EsfahaniFit
) -> None:
    """The shortest lap that develops a bar stress on average, by Esfahani's equation.

    The equation has a peak. For a stress above it, `lap_length` is `None` and a warning says why.
    """
    effect.report_length(w, _equation(w, section, stirrups, fit), bar_stress, section.fy)
