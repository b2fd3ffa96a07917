"""Drift protocols, and what is read from a curve of shear against drift."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from math import ceil

Point = tuple[float, float]

_GROWTH = 0.5
_SAME_DRIFT = 1e-9
_NOISE = 0.08  # % drift


def turning_drifts(max_drift: float, protocol: Sequence[float] | None, cycles: int) -> list[float]:
    """Where a cyclic history turns, ending at zero.

    A protocol of positive values lists amplitudes; one with a negative value lists the turns themselves.
    With none, the amplitude grows by 0.5 % up to `max_drift`.
    """
    if protocol is None:
        protocol = [min(_GROWTH * (i + 1), max_drift) for i in range(ceil(max_drift / _GROWTH - 1e-9))]
    if min(protocol) < 0:
        return [*protocol, 0.0]
    return [*(turn for amplitude in protocol for turn in (amplitude, -amplitude) * cycles), 0.0]


def turning_points(drift: Sequence[float]) -> list[float]:
    """Where a measured history turns, and where it ends. Reversals too small to be meant are noise."""
    gate = min(_NOISE, 0.05 * max(map(abs, drift)))
    turns, extreme, heading = [], 0.0, 0.0
    for value in drift:
        if not heading:
            if abs(value) > gate:
                extreme, heading = value, value
        elif (value - extreme) * heading > 0:
            extreme = value
        elif abs(value - extreme) > gate:
            turns.append(extreme)
            extreme, heading = value, -heading
    return [*turns, extreme]


def envelope(drift: Sequence[float], shear: Sequence[float], sign: float) -> list[Point]:
    """The backbone in one direction, from the origin, with both values turned positive.

    An excursion into new drift counts from its strongest point onwards, which leaves out the climb back
    from the pinched loop.
    """
    furthest, is_new = 0.0, []
    for value in drift:
        is_new.append(sign * value > furthest + _SAME_DRIFT)
        furthest = max(furthest, sign * value)
    points = [(0.0, 0.0)]
    for new, indices in groupby(range(len(drift)), is_new.__getitem__):
        if new:
            run = [(sign * drift[i], sign * shear[i]) for i in indices]
            strongest = max(range(len(run)), key=lambda i: run[i][1])
            points += run if len(points) == 1 else run[strongest:]
    return points


def peak(points: Sequence[Point]) -> Point:
    """The first point of greatest shear."""
    return max(points, key=lambda point: point[1])


def drift_at_loss(points: Sequence[Point], share: float = 0.8) -> float | None:
    """Where a backbone first falls to a share of its peak, if it does."""
    top = peak(points)
    limit = share * top[1]
    for (x0, y0), (x1, y1) in pairwise(points[points.index(top) :]):
        if y1 <= limit < y0:
            return x0 + (x1 - x0) * (y0 - limit) / (y0 - y1)
    return None


def work_done(drift: Sequence[float], shear: Sequence[float], height: float) -> float:
    """The integral of shear (kN) over displacement, in kN·m, for drifts in % of a height in mm."""
    area = sum((x1 - x0) * (y0 + y1) / 2 for (x0, y0), (x1, y1) in pairwise(zip(drift, shear, strict=True)))
    return area / 100 * height / 1000
