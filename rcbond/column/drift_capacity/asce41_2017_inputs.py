"""What ASCE 41-17 asks about a column beyond its drawing, and its symbols."""

from typing import Annotated

from rcbond.column.inputs import AxialLoad, ConcreteColumn, Strength
from rcbond.core import Field, Flag, Group, Limits, Notation, Number, Refine, Working
from rcbond.shared_inputs import YieldStrength

NOTATION: Notation = {
    "fc": ("f'_{cE}", "Expected concrete strength"),
    "fy": ("f_{ylE}", "Expected yield strength of the bars"),
    "fyh": ("f_{ytE}", "Expected yield strength of the ties"),
    "lap_length": r"\ell_b",
    "axial_load": ("N_{UD}", "Largest axial compression, with the earthquake"),
}
_GROUP = "Details of the assessment"


def _detail(symbol: str, meaning: str, hint: str) -> Refine:
    return Refine(symbol=symbol, meaning=meaning, hint=hint, group=_GROUP, aliases=())


_FOR_THE_LAP = "For the lap. The expected strength if left out"


class Survey(Group):
    """What is known of an existing column."""

    gravity_load: (
        Annotated[
            AxialLoad, _detail("N_{UG}", "Compression from gravity alone", "For shear strength and stiffness")
        ]
        | None
    ) = None
    fy_lower: (
        Annotated[YieldStrength, _detail("f_{ylL}", "Lower-bound yield strength", _FOR_THE_LAP)] | None
    ) = None
    fc_lower: (
        Annotated[Strength, _detail("f'_{cL}", "Lower-bound concrete strength", _FOR_THE_LAP)] | None
    ) = None
    lap_ties: (
        Annotated[
            float,
            Number("n_t", "", "Sets of ties that cross the lap"),
            Limits(at_least=0, at_most=1000, ordinary=(1, 60), whole=True),
            Field(group=_GROUP, hint="The fewest that their spacing allows, if left out"),
        ]
        | None
    ) = None
    anchored_ties: Annotated[
        bool, Flag("Ties are anchored in the core", group=_GROUP, hint="By 135° hooks or welds")
    ] = True
    knowledge: Annotated[
        float,
        Number(r"\kappa", "", "Knowledge factor", at_least=0.5, at_most=1, ordinary=(0.7, 1), group=_GROUP),
    ] = 1

    def name_defaults(self, w: Working, lapped: bool) -> None:
        """State each favourable condition that this case takes."""
        favourable = {
            "all of the axial load is from gravity": self.gravity_load is None,
            "the knowledge factor is 1": float(self.knowledge) == 1,
            "the lap's bars have their expected strength": lapped and self.fy_lower is None,
            "the lap's concrete has its expected strength": lapped and self.fc_lower is None,
        }
        if taken := [words for words, holds in favourable.items() if holds]:
            w.finding("assumed", f"That {'; '.join(taken)}.")

    def gravity(self, w: Working, largest: float) -> float:
        """The gravity load, which is the largest compression unless it is given."""
        if self.gravity_load is None:
            return largest
        w.require(self.gravity_load <= largest, "gravity_load", "cannot exceed the largest compression.")
        return self.gravity_load

    def lower_bounds(self, w: Working, column: ConcreteColumn) -> tuple[float, float]:
        """Of the bars' strength and the concrete's."""
        fy = column.fy if self.fy_lower is None else self.fy_lower
        fc = column.fc if self.fc_lower is None else self.fc_lower
        w.require(fy <= column.fy, "fy_lower", "cannot exceed the expected strength, {} MPa.", column.fy)
        w.require(fc <= column.fc, "fc_lower", "cannot exceed the expected strength, {} MPa.", column.fc)
        return fy, fc
