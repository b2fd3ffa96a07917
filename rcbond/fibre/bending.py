"""A section bent once to failure under a constant axial load.

The curve is followed by the strain of the top face. That keeps rising where softening concrete makes the
curvature turn back. Yield, peak and failure are roots, so no result depends on the size of the steps.
"""

from collections.abc import Callable, Mapping
from itertools import pairwise
from math import inf
from typing import NamedTuple

from rcbond.core.roots import find_root
from rcbond.fibre.section import FibreSection

STRENGTH_LOSS = "strength loss"
AXIAL_FAILURE = "axial failure"

_LEAST_STEP, _GROWTH = 2e-4, 0.2
_CHORD_ERROR, _MOST_HALVINGS = 1e-3, 6


class State(NamedTuple):
    """A point in equilibrium. ``shortening`` is that of the top face; ``rising`` is dM over its change."""

    shortening: float
    curvature: float
    moment: float
    rising: float
    curvature_rate: float

    def strain_at(self, depth: float) -> float:
        """The strain, tension positive, at a depth below the top face."""
        return self.curvature * depth - self.shortening


class StrainLimit(NamedTuple):
    """A strain (tension positive) to be reached at a depth below the top face."""

    depth: float
    strain: float

    def excess(self, state: State) -> float:
        """Negative until the limit is reached."""
        return state.strain_at(self.depth) / self.strain - 1


class MomentCurvature(NamedTuple):
    """The states from no curvature to failure, what ended them, and the first yield if it came before."""

    states: list[State]
    ending: str
    first_yield: State | None


class _NoEquilibrium(ArithmeticError):
    pass


class Bending:
    """A section whose top face is at height ``top``, under an axial ``compression`` in N."""

    def __init__(self, section: FibreSection, top: float, compression: float) -> None:
        self._respond, self._top, self._compression = section.respond, top, compression

    def curve(
        self,
        shortening: float,
        yielding: StrainLimit,
        failures: Mapping[str, StrainLimit],
        strength_loss: float,
    ) -> MomentCurvature:
        """Follow the section until a failure, or until it has lost a fraction of its greatest moment.

        Args:
            shortening: The uniform shortening under the axial load alone.
            yielding: What counts as first yield.
            failures: Named limits, of which the first reached ends the curve.
            strength_loss: 0.2 ends the curve where the moment has fallen to 80 % of its peak.
        """
        states = [self._state(shortening, 0.0, *self._respond(-shortening, 0.0)[1:])]
        first_yield, ending, peak = None, "", states[0].moment
        while not ending:
            last = states[-1]
            step = max(_LEAST_STEP, _GROWTH * (last.shortening - shortening))
            end, ending = self._advance(last, last.shortening + step)
            for name, limit in failures.items():
                if limit.excess(end) >= 0:
                    end, ending = self._root(limit.excess, last, end), name
            points = [last, end]
            if first_yield is None and yielding.excess(end) >= 0:
                first_yield = self._root(yielding.excess, last, end)
                points.insert(1, first_yield)
            for state in self._with_peaks(points):
                floor = (1 - strength_loss) * peak
                if peak > 0 and state.moment < floor:
                    states.append(self._fallen_to(floor, states[-1], state))
                    ending = STRENGTH_LOSS
                    break
                states.append(state)
                peak = max(peak, state.moment)
        if first_yield not in states:
            first_yield = None
        tolerance = _CHORD_ERROR * (peak - states[0].moment)
        smooth = states[:1]
        for before, after in pairwise(states):
            if after.shortening > before.shortening:
                smooth += self._smoothed(before, after, tolerance, _MOST_HALVINGS)
        return MomentCurvature(smooth, ending, first_yield)

    def _state(
        self, shortening: float, curvature: float, m: float, k00: float, k01: float, k11: float
    ) -> State:
        top = self._top
        stiffness = k00 * top + k01
        rate = k00 / stiffness if stiffness > 0 else 0.0
        return State(shortening, curvature, m, (k01 * top + k11) * rate - k01, rate)

    def _solve(self, shortening: float, near: State) -> State:
        """Newton's method on the curvature, kept inside a shrinking bracket.

        With the top past its peak there may be two roots. The curve's own is the larger, where more
        curvature means less compression.
        """
        respond, top, compression = self._respond, self._top, self._compression
        guess = near.curvature + near.curvature_rate * (shortening - near.shortening)
        curvature = guess if guess > 0 else near.curvature or 1e-4 / top
        low, high, enclosed = 0.0, inf, False
        for attempt in range(300):
            n, m, k00, k01, k11 = respond(top * curvature - shortening, curvature)
            surplus, slope = n + compression, k00 * top + k01
            if abs(surplus) <= 1e-13 * curvature * slope:
                break
            if surplus < 0 or (slope < 0 and not enclosed):
                low, enclosed = curvature, enclosed or surplus < 0
            else:
                high = curvature
            if high - low <= 1e-14 * curvature:
                if enclosed:
                    break
                raise _NoEquilibrium
            curvature = curvature - surplus / slope if slope > 0 and attempt < 20 else low
            if not low < curvature < min(high, 4 * low or inf):
                curvature = min((low + high) / 2, 4 * low or inf)
        else:
            raise _NoEquilibrium
        return self._state(shortening, curvature, m, k00, k01, k11)

    def _advance(self, last: State, shortening: float) -> tuple[State, str]:
        """The state at a shortening or, if there is none, the last one that carries the load."""
        try:
            return self._solve(shortening, last), ""
        except _NoEquilibrium:
            for _ in range(45):
                middle = (last.shortening + shortening) / 2
                try:
                    last = self._solve(middle, last)
                except _NoEquilibrium:
                    shortening = middle
            return last, AXIAL_FAILURE

    def _root(
        self, measure: Callable[[State], float], before: State, after: State, tolerance: float = 1e-13
    ) -> State:
        """The state between two others at which a measure passes through zero."""
        latest = before

        def measured(position: float) -> float:
            nonlocal latest
            if position in (1, 2):
                latest = before if position == 1 else after
            else:
                span = after.shortening - before.shortening
                latest = self._solve(before.shortening + (position - 1) * span, latest)
            value = measure(latest)
            return 0.0 if abs(value) <= tolerance else value

        # From 1 to 2, because the tolerance is relative and a shortening may pass through zero.
        measured(find_root(measured, 1, 2, tolerance))
        return latest

    def _fallen_to(self, moment: float, before: State, after: State) -> State:
        scale = before.moment - after.moment
        return self._root(lambda state: (state.moment - moment) / scale, before, after)

    def _with_peaks(self, points: list[State]) -> list[State]:
        """The points after the first, and any greatest moment between them."""
        found = []
        for before, after in pairwise(points):
            if before.rising > 0 > after.rising:
                scale = before.rising - after.rising
                found.append(self._root(lambda state: state.rising / scale, before, after, 1e-11))  # noqa: B023
            found.append(after)
        return found

    def _smoothed(self, before: State, after: State, tolerance: float, halvings: int) -> list[State]:
        """The points up to ``after``, close enough together for straight lines to stand for the curve."""
        if not halvings:
            return [after]
        middle = self._solve((before.shortening + after.shortening) / 2, before)
        run, rise = after.curvature - before.curvature, after.moment - before.moment
        off = (middle.moment - before.moment) * run - (middle.curvature - before.curvature) * rise
        if abs(off) <= tolerance * abs(run):
            return [middle, after]
        return [
            *self._smoothed(before, middle, tolerance, halvings - 1),
            *self._smoothed(middle, after, tolerance, halvings - 1),
        ]
