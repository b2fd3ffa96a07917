"""A bug in a model is reported as one: never as the user's fault, and never hidden by a loop over cases."""

import math
from typing import Annotated

import numpy as np
import pytest

import rcbond
from rcbond import InputError, ModelError
from rcbond.cli import main
from rcbond.core import Number, Output, Working, model
from rcbond.core.maths import sqrt

VALUE = Output("value", "y", "mm", "Value")


def giving(formula):
    @model(title="Faulty", source="This test", kind="tool", outputs=[VALUE])
    def faulty(w: Working, *, x: Annotated[float, Number("x", "mm", "Size", ordinary=(1, 50))]) -> None:
        w.progress(0.5)
        w.output(VALUE, formula(w, x))

    return faulty


def unpack_badly(w, x):
    first, second = x, x, x
    return first + second


FAULTS = {
    "ValueError in .*unpack_badly, line": unpack_badly,
    "ZeroDivisionError": lambda w, x: 3 / (x - 7),
    "math domain error|nonnegative": lambda w, x: sqrt(2 - x),
    "KeyError": lambda w, x: w.inputs["y"],
    "TypeError": lambda w, x: len(w),
    "not a finite number": lambda w, x: x * math.inf,
    "splice.orangun has no input lenght": lambda w, x: w.use(rcbond.splice.orangun, lenght=x),
}


@pytest.mark.parametrize("words", FAULTS)
@pytest.mark.parametrize(("x", "trace"), [(7, False), (7, True), ([1.5, 7], False)])
def test_a_fault_in_the_body_is_the_model_s(words, x, trace):
    with pytest.raises(ModelError, match=words) as caught:
        giving(FAULTS[words]).run({"x": x}, trace=trace)
    assert not isinstance(caught.value, ValueError) and caught.value.__cause__
    assert str(caught.value).startswith("This is a bug in the model own.faulty")


def test_an_unusual_input_is_not_blamed_either():
    with pytest.raises(ModelError):
        giving(unpack_badly)(x=90_000)


def test_a_fault_on_arrays_alone_is_reported_and_not_run_case_by_case():
    whole = giving(lambda w, x: x * x.is_integer())
    assert whole(x=3).value == 3
    with pytest.raises(ModelError, match=r"ran on arrays.*float\(x\)"):
        whole(x=[3, 4])


def test_a_fault_in_one_case_of_an_array_gives_its_position():
    with pytest.raises(ModelError, match="Case 2: ZeroDivisionError"):
        giving(FAULTS["ZeroDivisionError"])(x=[5, 6, 7])


@pytest.mark.parametrize("single", [float, math.ceil, lambda x: {4: 4, 9: 9}[x]])
def test_a_body_that_asks_for_one_number_runs_case_by_case(single):
    assert list(giving(lambda w, x: 1.5 * single(x))(x=[4, 9]).value) == [6, 13.5]


def test_a_function_that_cannot_be_traced_says_where_to_find_one():
    result = giving(lambda w, x: np.sqrt(x))(x=9)
    assert result.value == 3
    with pytest.raises(ModelError, match=r"rcbond\.core\.maths"):
        _ = result.working


def test_a_refusal_is_still_the_user_s():
    with pytest.raises(InputError, match="x: is too large"):
        giving(lambda w, x: w.require(x < 5, "x", "is too large."))(x=7)


def test_what_the_caller_s_progress_raises_comes_back_as_it_is():
    def cancel(fraction, charts):
        raise LookupError("stop")

    with pytest.raises(LookupError, match="stop"):
        giving(lambda w, x: x).run({"x": 7}, progress=cancel)


def test_a_batch_reports_the_bug_on_its_row_and_runs_the_others():
    done = rcbond.batch(giving(FAULTS["ZeroDivisionError"]), [{"x": 7}, {"x": 9}])
    assert done.column("value") == [None, 1.5]
    assert [error.split(",")[0] for error in done.errors.values()] == [
        "This is a bug in the model own.faulty"
    ]


def test_the_command_line_reports_a_bug_in_one_line(monkeypatch, capsys):
    monkeypatch.setattr(rcbond.corrosion.lee, "body", lambda w, **inputs: unpack_badly(w, 1))
    assert main(["run", "corrosion.lee", "mass_loss=3"]) == 70
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith("rcbond: This is a bug in the model corrosion.lee")


def test_a_sweep_leaves_no_gap_for_a_bug():
    with pytest.raises(ModelError):
        rcbond.sweep(giving(FAULTS["ZeroDivisionError"]), {"x": 6}, "x", start=5, stop=9, points=5)
