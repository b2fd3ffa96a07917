"""What every code's anchorage model declares alike."""

from functools import partial

from rcbond.anchorage.fitting import every_end
from rcbond.anchorage.sketches import bar_in_support
from rcbond.core import model

anchorage_rule = partial(model, kind="design", sketch=bar_in_support, figures=every_end)
