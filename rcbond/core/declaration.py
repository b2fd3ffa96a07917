"""The declaration from which the call, the command, the form and the working all come."""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from dataclasses import MISSING, dataclass
from typing import TYPE_CHECKING, Annotated, Any, Literal, get_args, get_origin

from rcbond.core.editions import to_inch_pound, to_si
from rcbond.core.errors import InputError, suggestion
from rcbond.core.evidence import Evidence
from rcbond.core.groups import Parameters
from rcbond.core.inputs import AnyQuantity, Choice, Coefficient, Input, Number, NumberList, Output, Refine
from rcbond.core.notices import Notice
from rcbond.core.result import Result
from rcbond.core.shorthand import spelled_out
from rcbond.core.terms import Term, branches_taken
from rcbond.core.working import Progress, TracedWorking, Working

if TYPE_CHECKING:
    from rcbond.core.figures import Chart, Table
    from rcbond.core.sketch import Sketch

Kind = Literal["mean", "design", "analysis", "comparison", "tool"]
KINDS: dict[Kind, str] = {
    "mean": "Mean-strength model, with no safety margin",
    "design": "Design rule",
    "analysis": "Analysis",
    "comparison": "Comparison",
    "tool": "Supporting calculation",
}
_NO_SHORTCUT = (math.inf, -math.inf)
_SI_ONLY = "Its source gives the constants for SI units."

Notation = Mapping[str, str | tuple[str, str]]
"""A source's own symbol, or symbol and term, for each input and output that it names differently."""


@dataclass(frozen=True)
class Scatter:
    """Test over predicted for one output, as its authors published it."""

    output: str
    mean: float
    sd: float
    tests: int
    source: str


@dataclass(frozen=True)
class Download:
    """A text file made from a model's inputs, such as a script for another program."""

    label: str
    filename: str
    write: Callable[[Mapping[str, Any]], str]


class _FlatSignature:
    """Shows `inspect` and `help` a model's flat keywords, and leaves the class its own signature."""

    def __get__(self, model: Model | None, owner: type) -> inspect.Signature | None:
        if model is None:
            return None
        keyword, required = inspect.Parameter.KEYWORD_ONLY, inspect.Parameter.empty
        return inspect.Signature(
            [
                inspect.Parameter(name, keyword, default=model.defaults.get(name, required))
                for name in model.inputs
            ]
        )


class Model:
    """A declared model. Call it with keyword inputs.

    Attributes:
        name: Such as `splice.esfahani`.
        title: Its name in words.
        source: The paper or the clause.
        kind: A key of `KINDS`, which keeps mean-strength models apart from design rules.
        inputs: The declaration of each input.
        defaults: The value of each optional input.
        outputs: The declaration of each output, the main one first.
        examples: Named sets of inputs. The calculator opens with the first.
        slow: Whether a run takes long enough to need a button, progress and a way to cancel.
        slow_with: An optional input that makes an otherwise quick model slow when it is given.
        evidence: What each part of it has been held against.
        inch_pound: Whether `edition="inch_pound"` works it in inches, psi and kips.
        why_si: Why the working stays in SI for a reader of US units.
    """

    __signature__ = _FlatSignature()

    def __init__(
        self,
        body: Callable[..., None],
        *,
        title: str,
        source: str,
        kind: Kind,
        outputs: Sequence[Output],
        examples: Mapping[str, Mapping[str, Any]],
        sketch: Callable[[Result], Iterable[Sketch]] | None = None,
        figures: Callable[[Result], Iterable[Chart | Table]] | None = None,
        downloads: Mapping[str, Download] | None = None,
        published: Sequence[Scatter] = (),
        slow: bool = False,
        slow_with: str = "",
        evidence: Sequence[Evidence] = (),
        notation: Notation | None = None,
        refine: Mapping[str, Refine] | None = None,
        inch_pound: bool = False,
        why_si: str = _SI_ONLY,
    ) -> None:
        self.body = body
        self.subject = body.__module__.split(".")[1]
        self.name = f"{self.subject}.{body.__name__}"
        self.title, self.source, self.kind = title, source, kind
        self.evidence, self.inch_pound, self.why_si = tuple(evidence), inch_pound, why_si
        self.examples, self.sketch, self.figures = examples, sketch, figures
        self.downloads = dict(downloads or {})
        self.published, self.slow, self.slow_with = tuple(published), slow, slow_with
        self._may_be_slow = slow or bool(slow_with)
        self.__doc__ = inspect.getdoc(body) or title

        self._parameters = Parameters(body)
        self._call_body = self._parameters.caller()
        self._declare(outputs, notation or {}, refine or {})

        self._numbers = {
            name: declared
            for name, declared in self.inputs.items()
            if isinstance(declared, Number) and not isinstance(declared, NumberList)
        }
        self._untroubled = {name: _untroubled_range(declared) for name, declared in self._numbers.items()}
        self._options = {name: c.options for name, c in self.inputs.items() if isinstance(c, Choice)}

    def _declare(self, outputs: Sequence[Output], notation: Notation, refine: Mapping[str, Refine]) -> None:
        def adapted(name: str, declared: AnyQuantity) -> AnyQuantity:
            if own := notation.get(name):
                symbol, meaning = (own, declared.meaning) if isinstance(own, str) else own
                declared = Refine(symbol=symbol, meaning=meaning).applied_to(declared)
            return refine[name].applied_to(declared) if name in refine else declared

        self.outputs = {output.name: adapted(output.name, output) for output in outputs}
        self.inputs: dict[str, Input] = {}
        self.defaults: dict[str, Any] = {}
        for name, annotation, default in self._parameters.members():
            if name in self.inputs:
                raise TypeError(f"{self.name} declares {name} twice")
            declared = adapted(name, _declared(annotation))
            if name in refine and refine[name].default is not MISSING:
                default = refine[name].default
            if (
                isinstance(declared, Coefficient)
                and declared.ordinary is None
                and default not in (0, None, MISSING)
            ):
                declared = Refine(ordinary=(abs(default) / 10, abs(default) * 10)).applied_to(declared)
            self.inputs[name] = declared
            if default is not MISSING:
                self.defaults[name] = None if default is None else declared.read(name, default)
        if unknown := refine.keys() - self.inputs.keys() - self.outputs.keys():
            raise TypeError(f"{self.name} has no {', '.join(unknown)} to refine")

    @property
    def citation(self) -> str:
        """Its title and source, without saying either twice."""
        return self.source if self.source.startswith(self.title) else f"{self.title}. {self.source}"

    @property
    def summary(self) -> str:
        """The first paragraph of its description, on one line."""
        return " ".join(str(self.__doc__).split("\n\n")[0].split())

    def is_slow(self, inputs: Mapping[str, Any]) -> bool:
        """Whether this case takes long."""
        return self.slow or inputs.get(self.slow_with) is not None

    def __call__(self, /, **inputs: Any) -> Result:
        # Ordinary numbers and options need no reading, and `run` would cost more than a short formula does.
        untroubled = self._untroubled
        for name, value in inputs.items():
            low, high = untroubled.get(name, _NO_SHORTCUT)
            if type(value) is float and value >= low and value <= high:
                continue
            if type(value) is int and low <= value <= high:
                inputs[name] = value + 0.0
            elif type(value) is not str or value not in self._options.get(name, ()):
                return self.run(inputs)
        values = {**self.defaults, **inputs}
        if self._may_be_slow or len(values) < len(self.inputs):
            return self.run(inputs)
        return self._calculate(Working(values, None, inputs), values)

    def run(
        self,
        inputs: Mapping[str, Any],
        *,
        trace: bool = False,
        progress: Progress | None = None,
        assumed: Mapping[str, str] | None = None,
    ) -> Result:
        """Calculate one case, or many if any input is an array.

        Args:
            inputs: Numbers, text with units, or arrays. `None` stands for an optional input's default.
            trace: Keep the working now, rather than on first use.
            progress: Told how a slow model is getting on.
            assumed: What was guessed in reading an input from a file. Each becomes a warning.
        """
        values, unread = self._sorted(inputs)
        notices: Sequence[Notice] = ()
        if unread or assumed:
            inputs, arrays, notices = self._read(inputs, values, unread, assumed or {})
            if arrays:
                from rcbond.core.arrays import run_on_arrays

                return Result(self, *run_on_arrays(self, values, arrays, inputs, notices))
        elif len(values) < len(self.inputs):
            raise self._missing(values)

        if trace or (self._may_be_slow and self.is_slow(values)):
            working: Working = TracedWorking(values, progress, inputs, self.outputs)
        else:
            working = Working(values, progress, inputs)
        if unread or notices:
            working.warnings += notices
            self.check_ranges(working, values, unread)
        return self._calculate(working, values)

    def _calculate(self, working: Working, values: dict[str, Any]) -> Result:
        """The result of values that have been read, or a refusal if it would not be finite."""
        try:
            if self.inch_pound or type(working) is TracedWorking:
                self.work(working, values)
            else:
                self._call_body(working, values)
            for value in working.outputs.values():
                if type(value) is not float or value - value != 0.0:
                    working.outputs = {name: _checked_output(one) for name, one in working.outputs.items()}
                    break
        except InputError:
            raise
        except (ArithmeticError, ValueError) as error:
            raise self._breakdown(values) from error
        return Result(self, values, working)

    def _sorted(self, inputs: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        """The inputs with their defaults, and those among them that have yet to be read."""
        values, unread = {**self.defaults, **inputs}, {}
        for name, value in inputs.items():
            low, high = self._untroubled.get(name, _NO_SHORTCUT)
            if (type(value) is float or type(value) is int) and low <= value <= high:
                values[name] = value + 0.0
            elif value is None and name in self.defaults:
                values[name] = self.defaults[name]
            elif value is None and name in self.inputs:
                del values[name]
            elif type(value) is not str or value not in self._options.get(name, ()):
                unread[name] = value
        return values, unread

    def _read(
        self,
        inputs: Mapping[str, Any],
        values: dict[str, Any],
        unread: dict[str, Any],
        assumed: Mapping[str, str],
    ) -> tuple[Mapping[str, Any], dict[str, Any], list[Notice]]:
        """Read the unread into the values. Gives the inputs spelled out, the arrays, and what was guessed."""
        notices = [Notice.about(name, text, "file") for name, text in assumed.items()]
        if any(isinstance(value, str) for value in unread.values()):
            typed, (inputs, guesses) = inputs, self.spelled_out(inputs)
            unread |= {name: value for name, value in inputs.items() if value is not typed.get(name)}
            notices += guesses
        arrays = {name: value for name, value in unread.items() if name in self._numbers and _is_array(value)}
        for name, value in unread.items():
            values[name] = value if name in arrays else self.read(name, value)
        if len(values) < len(self.inputs):
            raise self._missing(values)
        return inputs, arrays, notices

    def read(self, name: str, value: object) -> Any:
        """One input as the model takes it, or an `InputError` that names it."""
        if name not in self.inputs:
            advice = suggestion(name, self.inputs) or f" Its inputs are {', '.join(self.inputs)}."
            raise InputError(name, f"{self.name} has no such input.{advice}")
        return self.inputs[name].read(name, value)

    def spelled_out(self, inputs: Mapping[str, Any]) -> tuple[dict[str, Any], list[Notice]]:
        """The inputs with shorthand such as `400x300` or `40db` resolved for `read`, and the guesses made."""
        return spelled_out(self.inputs, inputs)

    def complete(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        """One case's inputs as the model takes them, with defaults filled in, without running it."""
        given = self.spelled_out(inputs)[0]
        values = self.defaults | {
            name: self.read(name, one) for name, one in given.items() if one is not None
        }
        if len(values) < len(self.inputs):
            raise self._missing(values)
        return values

    def check_ranges(
        self, working: Working, values: Mapping[str, Any], names: Container[str] | None = None
    ) -> None:
        """Warn of each input, or each of those named, that is outside its ordinary or calibrated range."""
        for name, declared in self.inputs.items():
            if (names is None or name in names) and isinstance(declared, Number):
                value = values[name]
                if value is None or (type(value) is float and value == self.defaults.get(name)):
                    continue
                working.check_ordinary(name, declared, value)
                if name in self._numbers:
                    working.check_range(name, value, *declared.calibrated, declared.unit, input=name)

    def is_untroubled(self, name: str, least: float, most: float) -> bool:
        """Whether no value between these needs a refusal or a warning."""
        low, high = self._untroubled[name]
        return low <= least and most <= high

    def work(self, working: Working, values: dict[str, Any]) -> None:
        """Run the body on values that have been read, and leave its outputs on the working in SI."""
        inch_pound = self.inch_pound and values["edition"] == "inch_pound"
        if inch_pound:
            working.inch_pound = True
            values = values | {
                name: to_inch_pound(values[name], one.unit) for name, one in self._numbers.items()
            }
        if type(working) is TracedWorking:
            self._trace(working, values)
        else:
            self._call_body(working, values)
        if inch_pound:
            for name, value in working.outputs.items():
                working.outputs[name] = (
                    to_si(value, self.outputs[name].unit) if name in self.outputs else value
                )

    def _trace(self, working: TracedWorking, values: Mapping[str, Any]) -> None:
        terms = dict(values)
        for name, declared in self._numbers.items():
            if values[name] is not None:
                terms[name] = Term(values[name], "" if isinstance(declared, Coefficient) else declared.symbol)
        outer = branches_taken.set(working.branches)
        try:
            self._call_body(working, terms)
        finally:
            branches_taken.reset(outer)

    def _missing(self, values: Mapping[str, Any]) -> InputError:
        first, *others = (name for name in self.inputs if name not in values)
        also = f" Also missing: {', '.join(others)}." if others else ""
        return InputError(first, f"is required ({self.inputs[first].meaning}).{also}")

    def _breakdown(self, values: Mapping[str, Any]) -> InputError:
        """Blame the input that lies furthest from the model's first example."""
        usual = self.complete(next(iter(self.examples.values())))

        def distance(name: str) -> float:
            if values[name] is None or usual[name] is None:
                return 0
            return abs(math.log((abs(values[name]) + 1e-9) / (abs(usual[name]) + 1e-9)))

        return InputError(
            max(self._numbers, key=distance),
            f"{self.name} has no finite result for these inputs, of which this is the most unusual.",
        )

    def __repr__(self) -> str:
        return f"<model {self.name}: {self.title}>"

    def __reduce__(self) -> tuple[Callable[[str], Any], tuple[str]]:
        from pkgutil import resolve_name

        return resolve_name, (f"{self.body.__module__}:{self.body.__name__}",)


Declare = Callable[[Callable[..., None]], Model]
"""A decorator that makes a function a model."""


def model(**declaration: Any) -> Declare:
    """Declare a function as a model. The keywords are those of `Model`."""
    return lambda body: Model(body, **declaration)


def _declared(annotation: Any) -> Input:
    if get_origin(annotation) is not Annotated:
        annotation = next(member for member in get_args(annotation) if get_origin(member) is Annotated)
    declared: Input
    declared, *refinements = annotation.__metadata__
    for refinement in refinements:
        assert isinstance(refinement, Refine)
        declared = refinement.applied_to(declared)
    return declared


def _untroubled_range(declared: Number) -> tuple[float, float]:
    """Where a value needs neither a refusal nor a warning."""
    if declared.whole:
        return _NO_SHORTCUT
    lows, highs = zip(declared.bounds, declared.calibrated, declared.ordinary or (None, None), strict=True)
    low, high = max(low for low in lows if low is not None), min(high for high in highs if high is not None)
    return float(low), float(high)


def _is_array(value: Any) -> bool:
    return type(value) in (list, tuple) or getattr(value, "ndim", 0) > 0


def _checked_output(value: Any) -> Any:
    numbers = value if isinstance(value, tuple) else (value,)
    if isinstance(value, complex) or not all(map(math.isfinite, numbers)):
        raise ArithmeticError
    return value if isinstance(value, tuple) else float(value)
