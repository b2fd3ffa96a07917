"""Each model's scatter on the tests compiled by Siburg, where it is recorded. The tests are not shipped."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from rcbond.core import Axis, Scatter, Table
from rcbond.core.figures import Cell
from rcbond.punching.scores.siburg_summary import MEAN_BY_GROUP, OVERALL

if TYPE_CHECKING:
    from rcbond.punching.declaration.family import PunchingRule


def siburg_scatter(name: str) -> list[Scatter]:
    """Test over nominal capacity for the model with this short name, or nothing if it is not recorded."""
    if name not in OVERALL:
        return []
    figures, source = OVERALL[name], "rcbond, on the tests compiled by Siburg (2014)"
    return [
        Scatter("nominal_capacity", figures["mean"], figures["sd"], int(figures["tests"]), source, own=True)
    ]


def siburg_table(*rules: PunchingRule) -> Table:
    """The handbook's table of those statistics."""
    columns = {
        "tests": Axis("Tests", decimals=0),
        "mean": Axis("Mean", decimals=2),
        "cov": Axis("CoV", decimals=2),
        "lowest": Axis("Lowest", decimals=2),
        "unsafe": Axis("Unsafe", "%", decimals=0),
        "warned": Axis("Warned", decimals=0),
    }
    rows: list[Sequence[Cell]] = [
        [rule.label, *(OVERALL.get(rule.body.__name__, {}).get(key) for key in columns)] for rule in rules
    ]
    note = (
        "Unsafe: the nominal capacity is above the test. Warned: predictions that came with a warning. "
        "Tests compiled by Siburg (2014, RWTH Aachen)."
    )
    return Table("Test over nominal capacity", [Axis("Model"), *columns.values()], rows, note + _gaps(rules))


def drift_table(title: str, groups: Sequence[str], *rules: PunchingRule) -> Table:
    """The mean of test over nominal capacity in some groups of the tests."""
    means: list[Mapping[str, float]] = [MEAN_BY_GROUP[group] for group in groups]
    rows: list[Sequence[Cell]] = [
        [rule.label, *(mean.get(rule.body.__name__) for mean in means)] for rule in rules
    ]
    note = f"The groups hold {', '.join(str(mean['tests']) for mean in means)} tests."
    columns = [Axis("Model"), *(Axis(group, decimals=2) for group in groups)]
    return Table(f"Mean of test over nominal capacity, by {title}", columns, rows, note + _gaps(rules))


def _gaps(rules: Iterable[PunchingRule]) -> str:
    return "".join(
        f" {rule.label} has no recorded scatter on these tests, and so no prediction band from them."
        for rule in rules
        if rule.body.__name__ not in OVERALL
    )
