"""The uncertainty entries of a saved case, as the arguments of a band and of a simulation.

They are text, by these keys: `output`; `source` (a set of statistics, `none`, or `stated` with `mean` and
`cov`); `demand.OUTPUT`; `scatter.NAME` and `distribution.NAME` for an input or for `demand`; `samples`; and
`seed`. A bare scatter or CoV is in per cent. Any other bare number is SI.
"""

from typing import Any

from rcbond.core import InputError, Model
from rcbond.core.catalogue import find_model
from rcbond.core.errors import quoted, suggestion
from rcbond.files.cases import Case
from rcbond.studies.uncertainty.analysis import own_demand
from rcbond.studies.uncertainty.problem import offered
from rcbond.studies.uncertainty.sampling import DEMAND

SAMPLES = 20_000
"""How many the page draws unless it is told."""
STATED = "stated"
_KEYS = ("output", "source", "mean", "cov", "samples", "seed")
_FAMILIES = ("demand.", "scatter.", "distribution.")


class Entries:
    """One case's entries. `output` replaces the capacity that they choose.

    Give the `model` if the catalogue cannot find it by the case's name for it.
    """

    def __init__(self, case: Case, output: str | None = None, model: Model | None = None) -> None:
        self._case, self._model = case, find_model(model or case.model)
        self._typed = {key: text.strip() for key, text in case.uncertainty.items() if text.strip()}
        for key in self._typed:
            if key not in _KEYS and not key.startswith(_FAMILIES):
                raise InputError("uncertainty", f"has no entry {quoted(key)}.{suggestion(key, _KEYS)}")
        self.output = output or self._typed.get("output") or self._usual_output()

    def _usual_output(self) -> str | None:
        """The capacity on which the case states a demand, or else the first with statistics."""
        names = list(offered(self._model))
        demanded = [name for name in names if own_demand(self._model, self._case.given, name) is not None]
        return next(iter(demanded or names), None)

    def for_band(self) -> dict[str, Any]:
        """The keywords of `prediction_band`, which `reliability` takes too."""
        source = self._typed.get("source")
        if source == STATED:
            source = f"{self._typed.get('mean', '')}; {_in_per_cent(self._typed.get('cov', ''))}"
        return {"output": self.output, "model_error": source}

    def for_sampling(self) -> dict[str, Any]:
        """The other keywords of `reliability`. A scatter counts only while its input has a value."""
        model = self._model
        left_out = {name for name, default in model.defaults.items() if default is None}
        left_out -= model.spelled_out(self._case.given)[0].keys()
        scatter = {
            name: f"{self._typed.get(f'distribution.{name}', 'lognormal')} {_in_per_cent(text)}"
            for key, text in self._typed.items()
            if key.startswith("scatter.") and (name := key.removeprefix("scatter.")) not in left_out
        }
        found = {"scatter": scatter, "seed": self._typed.get("seed", 0)}
        if demand := self._typed.get(f"{DEMAND}.{self.output}"):
            found[DEMAND] = demand
        return found | {"samples": self._typed.get("samples", SAMPLES)}

    @property
    def has_demand(self) -> bool:
        """Whether there is a demand, and so a probability of failure."""
        stated = own_demand(self._model, self._case.given, self.output or "")
        return f"{DEMAND}.{self.output}" in self._typed or stated is not None


def _in_per_cent(text: str) -> str:
    return text if any(sign.isalpha() or sign in "%٪‰" for sign in text) else f"{text} %"
