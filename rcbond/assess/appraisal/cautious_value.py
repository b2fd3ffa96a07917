"""What the assessment needs to know of a member, and the cautious value that follows from it."""

import math
from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, Protocol

from rcbond.assess.inspection import Condition, Site
from rcbond.core import Working
from rcbond.core.maths import exp, log, sqrt
from rcbond.core.roots import find_root
from rcbond.corrosion.depth import Lognormal

Links = Mapping[str, Lognormal]
"""The capacity by each way of failing, with the scatter of tests about it."""

LEAST_SHARE = 1e-3
"""Of a bar's force. A forecast may run a pit right through, and a logarithm needs more than nothing."""
_COARSE_DEPTHS = (0, 0.05, 0.15, 0.3, 0.5, 0.75, 1)


class CorrodedMember(Protocol):
    """A lap, a beam or a column, on floats."""

    @property
    def last_loss(self) -> float:
        """The mass loss beyond which no model applies, in %."""

    def links(self, w: Working, condition: Condition) -> Links:
        """The best estimate."""

    def rivals(self, condition: Condition) -> dict[str, float]:
        """The capacity by each rival model that applies."""


def capacity_of(links: Links) -> float:
    return min(link.median for link in links.values())


@lru_cache(maxsize=16)
def score_of(fractile: float) -> float:
    """The standard normal score that this percentage of cases exceeds."""
    return find_root(lambda score: 50 * math.erfc(score / math.sqrt(2)) - fractile, 0, 6)


def cautious_link(median: float, adverse: float, scatter: float, score: float) -> float:
    """A link at a fractile. The falls from worse rust and from the model add as independent errors."""
    return median * exp(-sqrt(log(median / adverse) ** 2 + (score * scatter) ** 2))


def cautious_of(likely: Links, adverse: Links, score: float) -> float:
    return min(
        cautious_link(one.median, adverse[name].median, (one.scatter + adverse[name].scatter) / 2, score)
        for name, one in likely.items()
    )


class Appraisal(NamedTuple):
    """A member on its site, judged at one fractile, which `score` stands for.

    Attributes:
        coarse: Whether the member is too slow to solve at every depth, so that forecasts are interpolated.
    """

    member: CorrodedMember
    site: Site
    score: float
    coarse: bool = False

    def links(self, condition: Condition) -> Links:
        return self.member.links(Working(), condition)

    def adverse(self, later: float = 0) -> Condition:
        """The corrosion at the fractile."""
        return self.site.condition(later, self.score, self.score)

    def cautious(self, later: float) -> float:
        """The cautious capacity, once a further depth of steel has gone."""
        end = self.site.depth_until(self.member.last_loss) if self.coarse else 0
        if not 0 < later < end:
            return self._cautious(later)
        before, after = next((a * end, b * end) for a, b in pairwise(_COARSE_DEPTHS) if later <= b * end)
        along = (later - before) / (after - before)
        return (1 - along) * self._cautious(before) + along * self._cautious(after)

    def _cautious(self, later: float) -> float:
        condition, worse = self.site.condition(later), self.adverse(later)
        likely = self.links(condition)
        return cautious_of(likely, likely if worse == condition else self.links(worse), self.score)
