"""What every code's punching model declares alike."""

from collections.abc import Sequence
from typing import Any

from rcbond.core import Model, Scatter
from rcbond.core.declaration import Declare
from rcbond.punching.figures.sketches import plan
from rcbond.punching.figures.tables import section_table
from rcbond.punching.perimeter.columns import PerimeterRule
from rcbond.punching.scores.scatter import siburg_scatter


def punching_rule(rule: PerimeterRule, *, published: Sequence[Scatter] = (), **declaration: Any) -> Declare:
    """Declare a design rule, with its perimeter drawn and tabulated, and its scatter on Siburg's tests."""
    shared: dict[str, Any] = {"kind": "design", "sketch": plan(rule), "figures": section_table(rule)}
    return lambda body: Model(
        body, published=[siburg_scatter(body.__name__), *published], **shared | declaration
    )
