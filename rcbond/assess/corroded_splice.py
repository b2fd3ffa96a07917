"""Is this old, corroded splice still good enough?"""

from rcbond.assess.splice_chain import beam, cycles, lap, life
from rcbond.assess.splice_chain.examples import EXAMPLES
from rcbond.assess.splice_chain.figures import figures, sketches
from rcbond.assess.splice_chain.inputs import CorrodedSplice, check_member
from rcbond.core import Evidence, Working, model
from rcbond.corrosion.du_2005 import BAR_TESTS, REMAINING_AREA, YIELD_FORCE
from rcbond.corrosion.inputs import RELATIVE_BOND
from rcbond.corrosion.moodi_sohrabi_mousavi import FITTED

CHAIN = Evidence("implementation", "The arithmetic of the chain", "a separate step-by-step calculation")

# The page shows the first few, and folds the rest away.
OUTPUTS = [
    life.UTILISATION,
    lap.BAR_FORCE,
    lap.SOUND_BOND_STRESS,
    lap.BOND_STRESS,
    REMAINING_AREA,
    beam.MOMENT,
    beam.DUCTILITY,
    *cycles.PEAK_SHEAR,
    life.YEARS_LEFT,
    lap.REQUIRED_LENGTH,
    lap.TRANSITION_LOSS,
    life.LIMIT_LOSS,
    RELATIVE_BOND,
    lap.BOND_FORCE,
    YIELD_FORCE,
    lap.SOUND_BAR_FORCE,
    beam.SOUND_MOMENT,
    *(output for pair in cycles.PAIRS[1:] for output in pair),
]


@model(
    title="Assessment of a corroded splice",
    source=(
        "A chain of Esfahani (2000); Moodi, Sohrabi and Mousavi; Du, Clark and Chan; ACI 318; "
        "Tariverdilo & Farjadi; Faraday"
    ),
    kind="mean",
    outputs=OUTPUTS,
    evidence=[CHAIN, FITTED, BAR_TESTS],
    examples=EXAMPLES,
    sketch=sketches,
    figures=figures,
    slow_with="height",
)
def splice(w: Working, *, given: CorrodedSplice) -> None:
    """What a corroded lap splice still carries, how it fails, and for how long it will meet a demand.

    Each link is validated against tests of its own. The chain as a whole is not. Give `d` for a beam's
    moment and ductility, or `height` for a column's cyclic response.
    """
    check_member(w, given)
    state = lap.report_failure(w, given, lap.report_lap(w, given))
    w.attach("lap", state)
    lap.report_length(w, given, state)
    member = beam.report_beam(w, given, state) if given.d is not None else None
    life.report_life(w, given, state, member)
    if given.height is not None:
        cycles.report_column(w, state)
    w.finding(
        "validity",
        "Each link is validated against tests of its own; the chain as a whole is not. These are mean "
        "strengths, with no safety factor.",
    )
