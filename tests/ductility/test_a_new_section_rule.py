"""Listing an analysis of a section is enough for it to be compared."""

from pytest import approx

from tests.splice.new_rules import seen_with_rule

_DECLARED = """
from rcbond.core import Evidence, Working
from rcbond.shared_inputs import EffectiveDepth
from rcbond.ductility import inputs, stress_block
from rcbond.ductility.family import section_analysis


@section_analysis(
    title="A newcomer",
    source="A test of the comparison",
    evidence=[Evidence("unchecked", "Its constants", "nothing"), stress_block.MINIMUM_STEEL],
"""
RULE = f'''{_DECLARED}
    outputs=stress_block.OUTPUTS,
    examples=stress_block.EXAMPLES,
)
def newcomer(w: Working, *, beam: inputs.RectangularBeam) -> None:
    """The closed forms with other constants."""
    block = stress_block.StressBlock(0.8, 0.75, beam.crushing_strain or 0.004, 25_000, "e_s")
    stress_block.analyse(w, beam, block)
'''
RULE_OF_THUMB = f'''{_DECLARED}
    outputs=[inputs.CURVATURE_DUCTILITY],
    examples={{"A beam": {{"b": 300, "d": 500, "steel_area": 1500}}}},
)
def newcomer(w: Working, *, b: inputs.Width, d: EffectiveDepth, steel_area: inputs.SteelArea) -> None:
    """A ductility from the ratio of bottom steel alone."""
    w.output(inputs.CURVATURE_DUCTILITY, 0.05 * b * d / steel_area)
'''
BEAM = "beam = dict(b=300, d=500, d_top=60, steel_area=1500, top_steel_area=0, fc=28, fy=420)"


def test_a_listed_analysis_is_compared_and_can_be_chosen_for_a_beam(tmp_path):
    script = f"""{BEAM}
rcbond.ductility.aci318(**beam)
alone = "rcbond.ductility.newcomer_2030" not in sys.modules
loaded = rcbond.ductility.two_point_load(**beam, h=560, span=6000, load_spacing=2000, method="newcomer")
seen = [alone, rcbond.ductility.compare(**beam).figures()[1].rows[-1], loaded.ultimate_load]
"""
    alone, row, load = seen_with_rule(tmp_path, "ductility", "newcomer", RULE, script)
    # By hand: c = 630 kN/(0.8 × 0.75 × 28 × 300) = 125 mm, and M = 630 kN × (500 − 46.875) = 285.47 kN·m.
    assert alone and (row[0], row[3]) == ("A newcomer", approx(0.004 / 125))
    assert load == approx(285.47, abs=0.005)


def test_an_analysis_drops_out_where_it_lacks_an_input(tmp_path):
    script = f"""{BEAM}
plain, doubly = (rcbond.ductility.compare(**beam | dict(top_steel_area=area)) for area in (0, 400))
seen = [plain.newcomer, doubly.newcomer, doubly.aci318, doubly.warnings, doubly.figures()[1].rows[-1][:2]]
"""
    plain, doubly, aci, warnings, row = seen_with_rule(
        tmp_path, "ductility", "newcomer", RULE_OF_THUMB, script
    )
    # By hand: 0.05 × 300 × 500/1500.
    assert plain == approx(5) and doubly is None and aci and row == ["A newcomer", None]
    assert any(one.startswith("A newcomer: top_steel_area") and "does not cover" in one for one in warnings)
