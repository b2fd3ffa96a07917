"""Listing a model of relative bond is enough for it to be compared."""

from pytest import approx

from tests.splice.new_rules import seen_with_rule

RULE = '''
from rcbond.core import Evidence, Working
from rcbond.shared_inputs import MassLoss
from rcbond.corrosion.family import bond_model
from rcbond.corrosion.inputs import RELATIVE_BOND


@bond_model(
    title="Hyperbola",
    source="A test of the comparison",
    outputs=[RELATIVE_BOND],
    evidence=[Evidence("unchecked", "The curve", "nothing")],
    examples={"3 % lost": {"mass_loss": 3}},
)
def hyperbola(w: Working, *, mass_loss: MassLoss) -> None:
    """Relative bond that halves at a loss of 10 %."""
    w.output(RELATIVE_BOND, 10 / (10 + mass_loss))
'''
SCRIPT = """
rcbond.corrosion.moodi(cover_ratio=2, mass_loss=3)
alone = "rcbond.corrosion.newcomer_2030" not in sys.modules
result = rcbond.corrosion.compare(cover_ratio=2, mass_loss=2.5)
table, chart = result.figures()
seen = [alone, result.hyperbola, table.rows[-1], [series.label for series in chart.series]]
"""


def test_a_listed_rule_is_compared_tabulated_and_drawn(tmp_path):
    alone, bond, row, curves = seen_with_rule(tmp_path, "corrosion", "hyperbola", RULE, SCRIPT)
    # By hand: 10/12.5.
    assert alone and bond == approx(0.8) and row == ["Hyperbola", bond, ""] and "Hyperbola" in curves
