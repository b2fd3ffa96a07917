"""The assessment's capacities alone, for simulations that need them many times over.

These models are not in the catalogue. They run the assessment's own steps, and leave out the rest.
"""

from functools import partial
from typing import Annotated

from rcbond.assess.splice_chain import beam, lap
from rcbond.assess.splice_chain.examples import EXAMPLES
from rcbond.assess.splice_chain.inputs import CorrodedSplice, check_member
from rcbond.core import Number, Working, model
from rcbond.corrosion.du_2005 import YIELD_FORCE
from rcbond.corrosion.inputs import RELATIVE_BOND

BEARING_ON_CAPACITY = (
    "db",
    "length",
    "fc",
    "fy",
    "side_cover",
    "bottom_cover",
    "clear_spacing",
    "stirrup_area",
    "stirrup_spacing",
    "mass_loss",
    "b",
    "d",
    "top_steel_area",
    "d_top",
)
"""The measurable inputs that these models use."""

Error = Annotated[float, Number("", "", "Test over predicted", at_least=0)]
_FORCES = [lap.BAR_FORCE, lap.BOND_STRESS, lap.BOND_FORCE, YIELD_FORCE, RELATIVE_BOND]
_capacity = partial(model, title="Capacity", source="", kind="mean", examples=EXAMPLES)


@_capacity(outputs=_FORCES)
def lap_capacity(
    w: Working, *, sound_error: Error = 1, relative_error: Error = 1, given: CorrodedSplice
) -> None:
    """The force of one lap, with an error on each of the two bond models and none on yield."""
    lap.report_lap(w, given, (sound_error, relative_error))


@_capacity(outputs=[beam.MOMENT, *_FORCES])
def beam_capacity(
    w: Working, *, sound_error: Error = 1, relative_error: Error = 1, given: CorrodedSplice
) -> None:
    """The same, and the moment that follows from it."""
    check_member(w, given)
    beam.report_moment(w, given, lap.report_lap(w, given, (sound_error, relative_error)))
