"""The models that the comparison runs, found among those of the subject, and what each is given."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from rcbond import splice
from rcbond.core import InputError, Model, Output, Result
from rcbond.splice.family import AsCompared, LapModel

# Sources count stirrups and class laps each in its own way, and a rule that takes no stress laps for yield.
_NOT_FOR_ALL = (
    "stirrup_spacing",
    "stirrup_legs",
    "splices",
    "restraint",
    "fyt",
    "lap_class",
    "lapped",
    "bar_stress",
)


class LapRival(NamedTuple):
    """A model, as the comparison sees it."""

    model: Model
    compared: AsCompared

    @property
    def name(self) -> str:
        return self.model.body.__name__.removesuffix("_length")

    @property
    def label(self) -> str:
        return self.compared.label or self.model.title

    def output(self, symbol: str, unit: str) -> Output:
        mark = self.compared.mark or self.name.replace("_", "")
        return Output(self.name, rf"{symbol}_\mathrm{{{mark}}}", unit, f"{self.label} ({self.model.kind})")

    def run(self, given: Mapping[str, Any]) -> Result:
        """Its result for the comparison's inputs. It refuses anything given that it has no input for."""
        model, case = self.model, {name: v for name, v in given.items() if name not in self.compared.ignores}
        specified = case.pop("specified_fc")
        if model.kind == "design":
            case["fc"] = specified or given["fc"]
        else:
            if "bar_stress" in case:
                case["bar_stress"] = case["bar_stress"] or given["fy"]
            # A mean model may stop at yield if it is told of it, and all are compared without that limit.
            if "fy" in model.defaults or "fy" not in model.inputs:
                case.pop("fy", None)
        for name, value in case.items():
            if value and name not in model.inputs and name not in _NOT_FOR_ALL:
                raise InputError(name, "the model has no such input, so it does not cover this case.")
        return model.run(self.compared.adapt({name: v for name, v in case.items() if name in model.inputs}))


def rivals(output: str) -> list[LapRival]:
    """Every mean-strength model and design rule of a lap that gives this output, in the subject's order."""
    models = [getattr(splice, name) for name in splice.__all__ if not name.startswith("compare")]
    return [
        LapRival(model, model.compared if isinstance(model, LapModel) else AsCompared())
        for model in models
        if model.kind in ("mean", "design") and output in model.outputs
    ]
