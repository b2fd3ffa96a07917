"""Listing a model of a lap is enough for it to be compared."""

from pytest import approx

from tests.splice.new_rules import seen_with_rule

RULE = '''
from rcbond.core import Evidence, Working
from rcbond.core.maths import sqrt
from rcbond.splice.examples import SLAB
from rcbond.splice.family import mean_model
from rcbond.splice.inputs import BAR_STRESS, ActualSection, LapLength


@mean_model(
    title="Uniform bond",
    source="A test of the comparison",
    outputs=[BAR_STRESS],
    evidence=[Evidence("unchecked", "The bond stress", "nothing")],
    examples={"A slab": SLAB},
)
def uniform(w: Working, *, length: LapLength, section: ActualSection) -> None:
    """The stress that a lap develops if its bond is uniform."""
    w.output(BAR_STRESS, 4 * 0.8 * sqrt(section.fc) * length / section.db)
'''
SCRIPT = """
from rcbond.splice.examples import DARWIN, SLAB
rcbond.splice.esfahani(**DARWIN)
alone = "rcbond.splice.newcomer_2030" not in sys.modules
bare, tied = (rcbond.splice.compare(**lap, fy=500) for lap in (SLAB, DARWIN))
seen = [alone, bare.uniform, bare.figures()[1].rows[-1][:2], tied.uniform, tied.esfahani, tied.warnings]
"""


def test_a_listed_rule_is_compared_and_drops_out_where_it_lacks_an_input(tmp_path):
    alone, bare, row, tied, esfahani, warnings = seen_with_rule(tmp_path, "splice", "uniform", RULE, SCRIPT)
    # By hand: 4 × 0.8 × √25 × 550/16.
    assert alone and bare == approx(550) and row == ["Uniform bond", bare]
    assert tied is None and esfahani
    assert any(one.startswith("Uniform bond: stirrup_area") and "does not cover" in one for one in warnings)
