"""A listed rule for the ends of a bar gets its verdict, its advice and its table of ends by itself."""

from pytest import approx

from tests.splice.new_rules import seen_with_rule

RULE = '''
from rcbond.anchorage import inputs
from rcbond.anchorage.ends import Anchored
from rcbond.anchorage.family import anchorage_rule
from rcbond.anchorage.fitting import EndRules, report
from rcbond.core import Evidence, Working

_DIAMETERS = {"straight": 40, "hook": 20, "head": 15}
_RULES = EndRules(lambda w, bar: Anchored(_DIAMETERS[bar.end] * bar.db), lambda w, case: [], list(_DIAMETERS))
_BAR = {"db": 20, "fy": 500, "fc": 30, "side_cover": 70, "bottom_cover": 50, "clear_spacing": 60}


@anchorage_rule(
    title="So many diameters",
    source="A test of the family",
    outputs=[inputs.DEVELOPMENT_LENGTH, inputs.UTILISATION],
    evidence=[Evidence("unchecked", "The lengths", "nothing")],
    examples={"A beam bar": _BAR | {"available_length": 650}},
)
def diameters(w: Working, *, bar: inputs.Anchorage) -> None:
    """A length of so many diameters for each end."""
    report(w, _RULES, bar)
'''
SCRIPT = """
rcbond.anchorage.aci318_19
alone = "rcbond.anchorage.newcomer_2030" not in sys.modules
model = rcbond.models("anchorage")[-1]
result = model(**model.examples["A beam bar"])
seen = [alone, result.utilisation, result.to_fit_straight, [row[3] for row in result.figures()[0].rows]]
"""


def test_a_listed_rule_says_which_ends_fit_and_what_would_help(tmp_path):
    alone, utilisation, advice, remarks = seen_with_rule(tmp_path, "anchorage", "diameters", RULE, SCRIPT)
    # By hand: 800, 400 and 300 mm against 650. A straight 16 mm bar needs 640.
    assert alone and utilisation == approx(800 / 650) and "Φ16" in advice
    assert remarks == ["Too long", "Fits", "Fits"]
