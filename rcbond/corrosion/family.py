"""What the models of corroded bond declare alike."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from rcbond.core import Model
from rcbond.core.declaration import Declare
from rcbond.corrosion.figures import bond_against_loss
from rcbond.corrosion.sketches import covered_bar


class ComparedBond(NamedTuple):
    """One row that a model has in the comparison of corroded bond.

    Attributes:
        mark: The subscript of its symbol. If empty, its name.
        label: What to call it. If empty, the model's title.
        name: Its output. If empty, the model's name.
        fitted_to: The kind of test behind it, by which the rows are grouped.
        inputs: Values that the model is always given.
    """

    mark: str = ""
    label: str = ""
    name: str = ""
    fitted_to: Literal["spliced beams", "tension specimens", "other"] = "other"
    inputs: Mapping[str, float] = {}


class BondModel(Model):
    """A model that knows how it is compared."""

    compared: Sequence[ComparedBond]


def bond_model(compared: Sequence[ComparedBond] = (), **declaration: Any) -> Declare:
    """Declare a model of relative bond, with the bar drawn and its bond plotted against mass loss."""
    shared: dict[str, Any] = {"kind": "mean", "sketch": covered_bar, "figures": bond_against_loss}

    def declared(body: Callable[..., None]) -> Model:
        model = BondModel(body, **shared | declaration)
        model.compared = compared
        return model

    return declared
