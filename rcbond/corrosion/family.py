"""What the models of corroded bond declare alike."""

from functools import partial

from rcbond.core import model
from rcbond.corrosion.figures import bond_against_loss
from rcbond.corrosion.sketches import covered_bar

bond_model = partial(model, kind="mean", sketch=covered_bar, figures=bond_against_loss)
