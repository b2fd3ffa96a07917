"""How far do the models disagree about one corroded bar?

It runs every model of the subject that gives a relative bond and ignores stirrups, and has no equation or
range of its own. A model that needs more than it is given has `None`, and the table says what it needs.

By hand, Shihata's line gives 1 − 0.1 × 7 and Cabrera's 1 − 0.056 × 7:

>>> import rcbond
>>> bonds = rcbond.corrosion.compare(cover_ratio=2, mass_loss=7)
>>> round(bonds.shihata, 3), round(bonds.cabrera, 3), bonds.shayanfar
(0.3, 0.608, None)
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from rcbond import corrosion
from rcbond.core import Axis, Chart, Model, Output, Result, Series, Table, Working, model
from rcbond.core.notation import plain_symbol
from rcbond.corrosion.family import BondModel, ComparedBond
from rcbond.corrosion.figures import BOND_AXIS, LOSS_AXIS, bond_curve, reach_for
from rcbond.corrosion.inputs import CoverRatio, UltimateLoss
from rcbond.corrosion.sketches import covered_bar
from rcbond.shared_inputs import MassLoss

_GROUPS = ["spliced beams", "tension specimens", "other"]


class BondRival(NamedTuple):
    """A model, and one of its rows in the comparison."""

    model: Model
    row: ComparedBond

    @property
    def output(self) -> Output:
        name = self.row.name or self.model.body.__name__
        mark = self.row.mark or name.replace("_", "")
        return Output(name, rf"R_\mathrm{{{mark}}}", "", self.row.label or self.model.title)

    def share_of(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """Its own inputs among those given."""
        own = {
            name: value for name, value in given.items() if name in self.model.inputs and value is not None
        }
        return {**own, **self.row.inputs}

    def needs(self, given: Mapping[str, Any]) -> list[str]:
        """The symbols of the inputs that it cannot do without, and is not given."""
        known = self.model.defaults | self.share_of(given)
        return [
            plain_symbol(one.symbol) or name for name, one in self.model.inputs.items() if name not in known
        ]


def _rivals() -> list[BondRival]:
    found = []
    for one in (getattr(corrosion, name) for name in corrosion.__all__ if name != "compare"):
        if "relative_bond" in one.outputs and "stirrup_area" not in one.inputs:
            rows = one.compared if isinstance(one, BondModel) else ()
            found += [BondRival(one, row) for row in rows or [ComparedBond()]]
    return sorted(found, key=lambda rival: _GROUPS.index(rival.row.fitted_to))


_RIVALS = _rivals()


def _side_by_side(result: Result) -> list[Table | Chart]:
    loss = result.inputs["mass_loss"]
    rows: list[tuple[str, float | None, str]] = []
    curves = []
    for rival in _RIVALS:
        label, inputs = rival.output.meaning, rival.share_of(result.inputs)
        if needs := rival.needs(result.inputs):
            rows.append((label, None, f"Needs {', '.join(needs)}"))
        else:
            note = "Outside its range" if rival.model.run(inputs).warnings else ""
            rows.append((label, result.outputs[rival.output.name], note))
            curves.append(bond_curve(label, rival.model, inputs, reach_for(loss)))
    curves.append(Series("This bar", [loss, loss], [0, 1], "dashed"))
    return [
        Table("Relative bond by each model", [Axis("Model"), Axis("R", decimals=3), Axis("Note")], rows),
        Chart("Relative bond against mass loss", LOSS_AXIS, BOND_AXIS, curves),
    ]


@model(
    title="Corroded bond by every model",
    source="Moodi, Sohrabi and Mousavi, Table 1 and eqs. 4, 9 and 10",
    kind="comparison",
    outputs=[rival.output for rival in _RIVALS],
    examples={
        "Early corrosion": {"cover_ratio": 2, "mass_loss": 3, "ultimate_loss": 20},
        "Heavy corrosion under thick cover": {"cover_ratio": 3.5, "mass_loss": 15, "ultimate_loss": 30},
        "Thin cover, C_u unknown": {"cover_ratio": 1.5, "mass_loss": 2.5},
    },
    evidence=list(dict.fromkeys(one for rival in _RIVALS for one in rival.model.evidence)),
    sketch=covered_bar,
    figures=_side_by_side,
)
def compare(
    w: Working, *, cover_ratio: CoverRatio, mass_loss: MassLoss, ultimate_loss: UltimateLoss | None = None
) -> None:
    """The relative bond of one bar by every model. Shayanfar and Ghalehnovi's needs `ultimate_loss`."""
    given = {"cover_ratio": cover_ratio, "mass_loss": mass_loss, "ultimate_loss": ultimate_loss}
    for rival in _RIVALS:
        if not rival.needs(given):
            bond = w.use(rival.model, **rival.share_of(given)).relative_bond
            if bond is not None:
                w.output(rival.output, bond)
