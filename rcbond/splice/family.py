"""What the models of a lap declare alike."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from rcbond.core import Model
from rcbond.core.declaration import Declare
from rcbond.splice.sketches import splice_section


class AsCompared(NamedTuple):
    """How a model enters the comparison of splices.

    Attributes:
        label: Its short name. If empty, its title.
        mark: The subscript of its symbol. If empty, its name.
        ignores: The inputs that its source gives no weight to, and that it is therefore not given.
        adapt: Turns its share of the comparison's inputs into its own terms.
        findings: What the reader must know of that, by name.
    """

    label: str = ""
    mark: str = ""
    ignores: tuple[str, ...] = ()
    adapt: Callable[[dict[str, Any]], dict[str, Any]] = dict
    findings: Mapping[str, str] = {}


class LapModel(Model):
    """A model that knows how it is compared."""

    compared: AsCompared


def _declare(compared: AsCompared | None = None, **declaration: Any) -> Declare:
    def declared(body: Callable[..., None]) -> Model:
        model = LapModel(body, **declaration)
        model.compared = compared or AsCompared()
        return model

    return declared


mean_model = partial(_declare, kind="mean", sketch=splice_section)
design_rule = partial(_declare, kind="design", sketch=splice_section)
