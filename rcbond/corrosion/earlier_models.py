"""What share R of its bond does a corroded bar keep? Table 1 and eq. 10 of Moodi, Sohrabi and Mousavi.

    Bhargava et al. (2008)            R = exp(−0.117 (C_w − 1.5)), above C_w = 1.5
    Cabrera (1996)                    R = 1 − 0.056 C_w
    Lee et al. (2002)                 R = exp(−0.0561 C_w)
    Chung et al. (2008)               R = 0.116 (C_w/100)^−0.55, above C_w = 2
    Shayanfar and Ghalehnovi (2007)   R = 0.932 + 0.044 c/d_b − 0.823 C_w/C_u
    Shihata (2011)                    R = 1 − 0.1 C_w

C_w is the mass lost and C_u the loss at which no transverse crack forms, both in %. c/d_b is the cover over
the bar's diameter. R is kept between 0 and 1. The shipped tests have no stirrups and reach C_w = 32 %, but
Shihata's beams only 3.31 %.

By hand, exp(−0.117 × 5.5) = 0.525:

>>> import rcbond
>>> round(rcbond.corrosion.bhargava(mass_loss=7).relative_bond, 3)
0.525
"""

from collections.abc import Mapping
from typing import Annotated

from rcbond.core import Coefficient, Refine, Working
from rcbond.core.declaration import Declare
from rcbond.core.maths import exp
from rcbond.corrosion.family import ComparedBond, bond_model
from rcbond.corrosion.inputs import (
    BEAM_LOSS,
    RELATIVE_BOND,
    WITHOUT_STIRRUPS,
    CriticalLoss,
    TestedCoverRatio,
    TestedLoss,
    UltimateLoss,
    state_relative_bond,
)
from rcbond.shared_inputs import MassLoss

Rate = Annotated[float, Coefficient("k", "", "Rate of bond loss, per % of mass", at_least=0, at_most=10)]

_BY_LOSS = {"3 % lost": {"mass_loss": 3}, "1 % lost": {"mass_loss": 1}, "8 % lost": {"mass_loss": 8}}


def _listed(
    authors: str,
    year: int,
    compared: ComparedBond,
    place: str = "Table 1",
    examples: Mapping[str, Mapping[str, float]] = _BY_LOSS,
) -> Declare:
    return bond_model(
        title=authors,
        compared=[compared],
        source=f"{authors} ({year}), as given in {place} of Moodi, Sohrabi and Mousavi",
        outputs=[RELATIVE_BOND],
        examples=examples,
        evidence=[WITHOUT_STIRRUPS],
    )


@_listed("Bhargava et al.", 2008, ComparedBond("Bha"))
def bhargava(
    w: Working, *, mass_loss: TestedLoss, rate: Rate = 0.117, critical_loss: CriticalLoss = 1.5
) -> None:
    """Relative bond that holds up to 1.5 % of mass loss and then decays exponentially."""
    if mass_loss <= critical_loss:
        w.output(RELATIVE_BOND, 1.0, "Table 1")
    else:
        w.output(RELATIVE_BOND, exp(-(rate * (mass_loss - critical_loss))), "Table 1")


@_listed("Cabrera", 1996, ComparedBond("Cab"))
def cabrera(w: Working, *, mass_loss: TestedLoss, rate: Rate = 0.056) -> None:
    """Relative bond that falls in a straight line from the first loss of mass."""
    state_relative_bond(w, 1 - rate * mass_loss, "Table 1")


@_listed("Lee et al.", 2002, ComparedBond("Lee"))
def lee(w: Working, *, mass_loss: TestedLoss, rate: Rate = 0.0561) -> None:
    """Relative bond in pull-out tests, which decays exponentially from the first loss of mass."""
    w.output(RELATIVE_BOND, exp(-(rate * mass_loss)), "Table 1")


@_listed("Chung et al.", 2008, ComparedBond("Chu"))
def chung(
    w: Working,
    *,
    mass_loss: TestedLoss,
    scale: Annotated[float, Coefficient("k_0", "", "Scale of the power law", at_most=10)] = 0.116,
    exponent: Annotated[
        float, Coefficient("k_1", "", "Exponent of the power law", at_least=0, at_most=5)
    ] = 0.55,
) -> None:
    """Relative bond that holds up to 2 % of mass loss and then falls by a power law."""
    if mass_loss <= 2:
        w.output(RELATIVE_BOND, 1.0, "Table 1")
    else:
        state_relative_bond(w, scale / (mass_loss / 100) ** exponent, "Table 1")


@_listed(
    "Shayanfar and Ghalehnovi",
    2007,
    ComparedBond("Sha", fitted_to="tension specimens"),
    examples={
        "Medium cover": {"cover_ratio": 2, "mass_loss": 10.5, "ultimate_loss": 20},
        "Thin cover": {"cover_ratio": 1.2, "mass_loss": 4, "ultimate_loss": 10},
    },
)
def shayanfar(
    w: Working,
    *,
    cover_ratio: TestedCoverRatio,
    mass_loss: TestedLoss,
    ultimate_loss: UltimateLoss,
    intercept: Annotated[float, Coefficient("k_0", "", "Constant term", at_least=0, at_most=5)] = 0.932,
    cover_gain: Annotated[
        float, Coefficient("k_1", "", "Gain per unit of c/d_b", at_least=0, at_most=5)
    ] = 0.044,
    drop: Annotated[float, Coefficient("k_2", "", "Bond lost at C_u", at_least=0, at_most=5)] = 0.823,
) -> None:
    """Relative bond in tension specimens, from the cover and the share of the ultimate mass loss."""
    w.check_range("C_w/C_u", mass_loss / ultimate_loss, None, 1, input="mass_loss")
    x = w.step("x", cover_ratio, "", "Cover ratio")
    state_relative_bond(w, intercept + cover_gain * x - drop * (mass_loss / ultimate_loss), "Table 1")


@_listed("Shihata", 2011, ComparedBond("Shi", "Shihata, spliced beam", fitted_to="spliced beams"), "eq. 10")
def shihata(
    w: Working, *, mass_loss: Annotated[MassLoss, Refine(calibrated=(None, BEAM_LOSS))], rate: Rate = 0.1
) -> None:
    """Relative bond in spliced beams, which lose a tenth of it for each percent of mass."""
    state_relative_bond(w, 1 - rate * mass_loss, "eq. 10")
