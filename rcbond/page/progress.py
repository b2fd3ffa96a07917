"""Telling the page how a long run is getting on, without slowing the run."""

import json
import time
from collections.abc import Callable, Sequence
from dataclasses import replace

from rcbond.core import Chart, Series
from rcbond.core.units import System
from rcbond.page.views import View, figure_view

_SECONDS_BETWEEN_REPORTS = 0.15
_RUNNING_PER_REPORTING = 30


class Reporter:
    """A model's `progress`. Of a curve that has only grown since the last report, it sends the new points.

    Each series of a report says with `kept` how many of its earlier points still stand.
    """

    def __init__(self, send: Callable[[str], None], system: System) -> None:
        self._send, self._system = send, system
        self._due = self._charts_due = 0.0
        self._sent: dict[tuple[str, str], Series] = {}

    def __call__(self, fraction: float, charts: Callable[[], Sequence[Chart]] | None = None) -> None:
        if (began := time.monotonic()) < self._due:
            return
        figures = self._news(charts()) if charts and began >= self._charts_due else []
        self._send(json.dumps({"fraction": fraction, "figures": figures}))
        ended = time.monotonic()
        self._due = ended + _SECONDS_BETWEEN_REPORTS
        if figures:
            self._charts_due = ended + _RUNNING_PER_REPORTING * (ended - began)

    def _news(self, charts: Sequence[Chart]) -> list[View]:
        earlier, self._sent, views = self._sent, {}, []
        for chart in charts:
            kept, added = [], []
            for one in chart.series:
                # A copy, since the run goes on adding to its own lists.
                now = self._sent[chart.title, one.label] = replace(one, x=list(one.x), y=list(one.y))
                kept.append(count := _shared_points(earlier.get((chart.title, one.label)), now))
                added.append(replace(now, x=now.x[count:], y=now.y[count:]))
            views.append(view := figure_view(replace(chart, series=added), self._system))
            for series, count in zip(view["series"], kept, strict=True):
                series["kept"] = count
        return views


def _shared_points(before: Series | None, now: Series) -> int:
    if before is None:
        return 0
    count = len(before.x)
    return count if now.x[:count] == before.x and now.y[:count] == before.y else 0
