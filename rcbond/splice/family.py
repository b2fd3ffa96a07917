"""What the models of a lap declare alike."""

from functools import partial

from rcbond.core import model
from rcbond.splice.sketches import splice_section

mean_model = partial(model, kind="mean", sketch=splice_section)
design_rule = partial(model, kind="design", sketch=splice_section)
