"""How many tests the prediction band really holds."""

from collections.abc import Sequence
from typing import NamedTuple

from rcbond.core import Axis, Table
from rcbond.core.catalogue import find_model
from rcbond.punching.comparison import RIVALS
from rcbond.punching.scores.siburg_summary import BAND_COVERAGE
from rcbond.studies.uncertainty.errors import (
    NINE_SLABS,
    LognormalError,
    Source,
    error_of,
    fitted,
    sources,
    tested_pairs,
)
from rcbond.studies.validation import trials

LEVEL = 0.9


class Coverage(NamedTuple):
    """How many tests fall below, inside and above their bands."""

    below: int
    inside: int
    above: int

    def __str__(self) -> str:
        return f"{self.inside} of {sum(self)} ({100 * self.inside / sum(self):.0f} %), {self.below} below"


def coverage(pairs: Sequence[tuple[float, float]], errors: Sequence[LognormalError]) -> Coverage:
    """Count measured and predicted pairs, each against its own error. A predicted zero has no width."""
    places = []
    for (measured, predicted), error in zip(pairs, errors, strict=True):
        low, _, high = (factor * predicted for factor in error.factors(LEVEL))
        places.append(0 if measured < low else 2 if measured > high else 1)
    return Coverage(*map(places.count, range(3)))


def against(source: Source, error: LognormalError) -> Coverage:
    """A source's tests against one band."""
    pairs = tested_pairs(source)
    return coverage(pairs, [error] * len(pairs))


def each_left_out(source: Source) -> Coverage:
    """Each test against the band of all the others."""
    pairs = tested_pairs(source)
    return coverage(pairs, [fitted(source, pairs[:i] + pairs[i + 1 :]) for i in range(len(pairs))])


def _entered(trial: str) -> list[Source]:
    entries = trials(trial.partition(".")[0])[trial].entries
    return [
        source
        for entry in entries
        for source in sources(find_model(entry.model))
        if (source.key, source.entry) == (trial, entry.label)
    ]


def punching_table() -> Table:
    """The default band on the tests that gave it and on others, then the band of the nine slabs."""
    rows = []
    for label, rival in RIVALS.items():
        offered = {source.key: source for source in sources(rival)}
        if rival.body.__name__ not in BAND_COVERAGE:
            rows.append((label, "No recorded scatter, so no band", "", ""))
            continue
        slabs, siburg = offered[NINE_SLABS], error_of(offered["validation"])
        # A band needs two tests, besides the one that is left out.
        by_the_others = each_left_out(slabs) if len(tested_pairs(slabs)) > 2 else "It covers too few of them"
        in_sample = Coverage(*(int(BAND_COVERAGE[rival.body.__name__][side]) for side in Coverage._fields))
        rows.append((label, str(in_sample), str(against(slabs, siburg)), str(by_the_others)))
    headings = (
        "Model",
        "Siburg's tests, in-sample",
        "Nine slabs, by Siburg's band (out of sample)",
        "Nine slabs, each by the other eight",
    )
    return Table("Punching tests inside the 90 % band", list(map(Axis, headings)), rows)


def corrosion_table(trial: str) -> Table:
    """The corroded specimens of one trial, in-sample and with each left out of its own band."""
    rows = [
        (one.entry or one.model.title, str(against(one, error_of(one))), str(each_left_out(one)))
        for one in _entered(trial)
    ]
    title = f"{error_of(_entered(trial)[0]).source}: tests inside the 90 % band"
    return Table(title, list(map(Axis, ("Model", "In-sample", "Each by the others"))), rows)
