"""What every rival punching model declares alike, and what the comparison reads from it."""

from collections.abc import Callable, Sequence
from typing import Any

from rcbond.core import Model, Scatter
from rcbond.punching.figures.sketches import plan
from rcbond.punching.figures.tables import section_table
from rcbond.punching.perimeter.columns import PerimeterRule
from rcbond.punching.scores.scatter import siburg_scatter


class PunchingRule(Model):
    """One of the rival models.

    Attributes:
        perimeter: How it draws its control perimeter.
        label: Its short name in tables and charts.
        subscript: That of its capacity V in the comparison.
    """

    perimeter: PerimeterRule
    label: str
    subscript: str


def punching_rule(
    perimeter: PerimeterRule, *, label: str, subscript: str, published: Sequence[Scatter] = (), **own: Any
) -> Callable[[Callable[..., None]], PunchingRule]:
    """Declare a rival, with its perimeter drawn and tabulated, and any scatter that is recorded for it.

    The other keywords are those of `Model`. It is a design rule, unless `kind` says otherwise.
    """
    shared: dict[str, Any] = {
        "kind": "design",
        "sketch": plan(perimeter),
        "figures": section_table(perimeter),
    }

    def declare(body: Callable[..., None]) -> PunchingRule:
        rule = PunchingRule(body, published=[*siburg_scatter(body.__name__), *published], **shared | own)
        rule.perimeter, rule.label, rule.subscript = perimeter, label, subscript
        return rule

    return declare
