"""Groups, editions, evidence and verdicts, on a small rule whose numbers are worked by hand."""

import pickle
from dataclasses import FrozenInstanceError, replace
from typing import Annotated

import numpy as np
import pytest

import rcbond
from rcbond.core import Evidence, Field, Group, Limits, Number, Output, Refine, Working, model
from rcbond.core.maths import sqrt
from rcbond.shared_inputs import ConcreteStrength, Edition, EffectiveDepth
from rcbond.sheets import Sheet
from rcbond.splice.examples import DARWIN

STRENGTH = Output("strength", "V", "kN", "Strength")
UTILISATION = Output("utilisation", r"\eta", "", "Utilisation", needs=("load",), leads=True)
DEEP = Evidence("unchecked", "The halving for a deep web", "memory", clause="9.9")


class Web(Group):
    b: Annotated[float, Number("b", "mm", "Width", ordinary=(100, 2000))] = 300
    d: EffectiveDepth
    fc: ConcreteStrength


@model(
    title="A web",
    source="A rule made for this test",
    kind="design",
    outputs=[STRENGTH, UTILISATION],
    examples={"A beam": {"d": 500, "fc": 25}},
    evidence=[DEEP],
    notation={"fc": "f_{ck}", "strength": ("V_{Rd}", "Resistance"), "absent": "x"},
    refine={"b": Refine(default=250)},
    inch_pound=True,
)
def web(
    w: Working,
    *,
    web: Web,
    load: Annotated[float, Number("V_u", "kN", "Load", ordinary=(5, 5000))] | None = None,
    edition: Edition = "si",
) -> None:
    """Shear strength."""
    w.warn(w.left_out("b"), "The width is taken as {} mm.", web.b, input="b")
    strength = w.printed(0.17, 2) * sqrt(web.fc) * web.b * web.d / 1000
    if web.d > w.printed(1000, 40):
        strength = w.step("V_1", strength / 2, "kN", "Halved", DEEP)
    strength = w.output(STRENGTH, strength)
    if load is not None:
        w.verdict(w.output(UTILISATION, load / strength) <= 1, "The web was checked.")
        if web.b > w.printed(600, 24):
            w.omits("Legs across a width of {} mm.", web.b)


def test_a_group_s_members_are_flat_inputs_with_the_model_s_refinements():
    result = web(d=500, fc=25)
    assert list(web.inputs) == ["b", "d", "fc", "load", "edition"]
    assert result.strength == pytest.approx(106.25)  # 0.17 × 5 × 250 × 500
    assert result.working[0].parts(latex=False)[:2] == ["V_Rd", "0.17 √(f_ck) b d/1000"]
    assert replace(Web.among(result.inputs), d=1).flat() == {"b": 250, "d": 1, "fc": 25}


def test_a_group_built_by_hand_has_its_defaults_and_refuses_other_names():
    class DeepWeb(Web):
        d: EffectiveDepth = 900

    assert DeepWeb(fc=25).flat() == {"b": 300, "d": 900, "fc": 25}
    with pytest.raises(TypeError, match=r"take, d$"):
        Web(fc=25)
    with pytest.raises(TypeError, match="depth"):
        DeepWeb(fc=25, depth=400)


def test_a_group_holds_its_own_members_alone_and_cannot_be_changed():
    seen = []

    @model(title="", source="", kind="tool", outputs=[])
    def peek(w: Working, *, web: Web, edition: Edition = "si") -> None:
        seen.append(web)

    result = peek(d=500, fc=25)
    assert vars(seen[0]) == {"b": 300, "d": 500, "fc": 25}
    with pytest.raises(FrozenInstanceError):
        seen[0].d = 99
    assert result.inputs["d"] == 500


@pytest.mark.parametrize(("kind", "wrong"), [(Limits, {"hint": "x"}), (Field, {"at_most": 3})])
def test_limits_and_fields_take_only_what_they_are_named_for(kind, wrong):
    with pytest.raises(TypeError, match=f"not {next(iter(wrong))}"):
        kind(**wrong)


def test_a_misspelt_refinement_is_an_error():
    with pytest.raises(TypeError, match="depth"):
        model(title="", source="", kind="tool", outputs=[], examples={}, refine={"depth": Refine()})(web.body)


def test_the_inch_pound_edition_is_worked_as_printed_and_answers_in_si():
    result = web(b="30 in", d="20 in", fc="3600 psi", load="36 kip", edition="inch_pound")
    assert result.working[0].parts(latex=False)[2:] == ["2 × √(3600) × 30 × 20/1000", "72 kip"]
    assert result.working[0].converted("si") == r"320.3\,\mathrm{kN}"
    assert (result.strength, result.utilisation) == pytest.approx((72 * 4.4482216, 0.5))
    assert result.omissions == ("Legs across a width of 30 in.",)
    both = web(b="30 in", d=np.array([508, 1270]), fc="3600 psi", edition="inch_pound")
    assert both.strength == pytest.approx([72 * 4.4482216, 90 * 4.4482216])


@pytest.mark.parametrize(
    ("b", "load", "status"), [(300, 100, "pass"), (300, 130, "fail"), (700, 100, "qualified")]
)
def test_a_pass_that_leaves_out_a_clause_is_qualified(b, load, status):
    result = web(b=b, d=500, fc=25, load=load)
    assert (result.status, result.headline.name) == (status, "utilisation")
    assert ("Not covered: Legs" in result.verdict) == (status == "qualified")


def test_an_unchecked_rule_shows_wherever_the_result_does():
    assert web(d=500, fc=25).unchecked == ()
    result = web(d=1200, fc=25)
    assert result.unchecked == web(d=[500, 1200], fc=25).unchecked == (DEEP,)
    assert [step.unchecked for step in result.working] == [True, False]
    for text in (repr(result), str(result.to_dict()), result._repr_markdown_(), Sheet(result).html()):
        assert DEEP.covers in text
    assert "9.9; not checked" in str(result.working)


def test_a_default_is_named_only_when_it_was_left_out_and_stays_named():
    result = web(d=500, fc=25)
    assert result.working and result.warnings == ("The width is taken as 250 mm.",)
    # A sheet's link keeps every default but one that is warned of.
    html = Sheet(rcbond.splice.mc2010(**DARWIN)).html()
    assert "in.stirrup_legs=" in html and "in.restraint=" not in html
    assert web(b=250, d=500, fc=25).warnings == ()


@pytest.mark.parametrize(
    ("typed", "meant"),
    [({"fc": 210}, "210 kgf/cm² (20.59 MPa)"), ({"b": 12}, "12 in (304.8 mm)"), ({"b": 0.3}, "0.3 m")],
)
def test_an_unusual_value_is_told_the_unit_probably_meant(typed, meant):
    inputs = {"b": 300, "d": 500, "fc": 25} | typed
    (warning,) = web(**inputs).warnings
    assert meant in warning and warning.input in typed
    (warning,) = web(**(inputs | {"d": [400, 500]})).warnings
    assert meant in warning


def test_a_sheet_s_first_rows_are_the_verdict_and_the_utilisation():
    summary = Sheet(web(b=300, d=500, fc=25, load=255))._document.summary
    rows = [(label, "".join(span.text for span in spans)) for label, spans in summary[:2]]
    assert rows == [("Verdict", "FAILS. The web was checked."), ("Result", "Utilisation: 2")]


def test_a_result_survives_pickling():
    result = rcbond.punching.aci318_19(fc=30, d=210, column=400, load=900)
    assert pickle.loads(pickle.dumps(result)).status == "fail"
