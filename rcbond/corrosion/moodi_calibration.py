"""The calibration behind Moodi, Sohrabi and Mousavi's model, repeated from the tests.

It has four steps: a falling line for each cover ratio, a cubic through their slopes, the mean critical
mass loss, and the factor α that carries the result over to spliced beams.
"""

import random
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from rcbond.core import InputError
from rcbond.corrosion.moodi_sohrabi_mousavi import moodi
from rcbond.data import load
from rcbond.fibre.matrix import solve

__all__ = [
    "PRINTED_LINES",
    "FallingLine",
    "beam_error",
    "critical_loss",
    "exact_alpha",
    "falling_lines",
    "genetic_alpha",
    "slope_cubic",
]

ALPHA_RANGE = (0.0, 10.0)
SECOND_THICK_SERIES = range(36, 47)
"""The second series at c/d_b = 3.7. The paper's line for that cover reproduces only without it."""


@dataclass(frozen=True)
class FallingLine:
    """The falling branch at one cover ratio: R = 1 + slope × (mass loss − critical_loss), in %."""

    cover_ratio: float
    slope: float
    critical_loss: float
    r_squared: float
    specimens: tuple[str, ...] = ()


PRINTED_LINES = (
    FallingLine(1.2, -0.09, 0.15, 0.997),
    FallingLine(1.5, -0.063, 0.74, 0.998),
    FallingLine(2.0, -0.048, 1.89, 0.993),
    FallingLine(2.3, -0.04, 1.27, 0.977),
    FallingLine(2.5, -0.034, 1.17, 0.989),
    FallingLine(3.7, -0.03, 2.06, 0.999),
)
"""The paper's Table 3."""


def falling_lines(
    *, leave_out: Collection[int] = SECOND_THICK_SERIES, keep_gains: bool = False
) -> list[FallingLine]:
    """A least-squares line through the corroded tension specimens of each cover ratio.

    Args:
        leave_out: The numbers of specimens to ignore.
        keep_gains: Whether to keep the corroded specimens that were stronger than their controls.
    """
    falling = [
        row
        for row in load("corrosion_tension_stiffening").rows
        if row["mass_loss"] > 0
        and (keep_gains or row["relative_bond_test"] <= 1)
        and int(row["specimen"]) not in leave_out
    ]
    lines = []
    for cover_ratio in sorted({row["cover_ratio"] for row in falling}):
        group = [row for row in falling if row["cover_ratio"] == cover_ratio]
        losses, bonds = [row["mass_loss"] for row in group], [row["relative_bond_test"] for row in group]
        if len(set(bonds)) < 2:
            raise InputError("leave_out", f"leaves too few specimens for a line at c/d_b = {cover_ratio}.")
        slope, intercept = _polynomial(losses, bonds, 1)
        mean = sum(bonds) / len(bonds)
        unexplained = sum((y - intercept - slope * x) ** 2 for x, y in zip(losses, bonds, strict=True))
        r_squared = 1 - unexplained / sum((y - mean) ** 2 for y in bonds)
        specimens = tuple(row["specimen"] for row in group)
        lines.append(FallingLine(cover_ratio, slope, (1 - intercept) / slope, r_squared, specimens))
    return lines


def slope_cubic(lines: Sequence[FallingLine]) -> list[float]:
    """The least-squares cubic of 100 × slope on c/d_b, highest power first."""
    if len({line.cover_ratio for line in lines}) < 4:
        raise InputError("lines", "a cubic needs four cover ratios or more.")
    return _polynomial([line.cover_ratio for line in lines], [100 * line.slope for line in lines], 3)


def critical_loss(lines: Sequence[FallingLine]) -> float:
    """The mean of the mass losses at which the lines pass R = 1, in %."""
    return sum(line.critical_loss for line in lines) / len(lines)


def _polynomial(xs: Sequence[float], ys: Sequence[float], degree: int) -> list[float]:
    powers = range(degree, -1, -1)
    normal = [[sum(x ** (i + j) for x in xs) for j in powers] for i in powers]
    return solve(normal, [sum(y * x**i for x, y in zip(xs, ys, strict=True)) for i in powers])[0]


def _beams() -> list[tuple[dict[str, float], float]]:
    return [
        ({"cover_ratio": row["cover_ratio"], "mass_loss": row["mass_loss"]}, row["relative_bond_test"])
        for row in load("corrosion_spliced_beams").rows
    ]


def beam_error(alpha: float) -> float:
    """The total error (eq. 8) of the model on the nine spliced beams, in %."""
    beams = _beams()
    misses = sum(abs(moodi(**beam, alpha=alpha).relative_bond - test) for beam, test in beams)
    return float(100 * misses / sum(test for _, test in beams))


def exact_alpha() -> float:
    """The α with the least total error on the spliced beams.

    The error is piecewise linear in α, so its least value lies at an end of the range or at a kink: where
    one prediction meets its test, or reaches zero.
    """
    candidates = list(ALPHA_RANGE)
    for beam, test in _beams():
        fall = 1 - moodi(**beam, alpha=1).relative_bond
        if fall > 0:
            candidates += [(1 - test) / fall, 1 / fall]
    return min((a for a in candidates if ALPHA_RANGE[0] <= a <= ALPHA_RANGE[1]), key=beam_error)


def genetic_alpha(*, seed: int = 0, population: int = 200, generations: int = 20) -> list[float]:
    """The best α of the first population and of each generation after it, by a genetic algorithm.

    The size, the generations and the range are the paper's. It names no operators, so these are ours:
    tournaments of two, blend crossover, Gaussian mutation of one child in ten, and the best kept.
    """
    if not 2 <= population <= 10_000:
        raise InputError("population", f"must be 2 to 10000, not {population}.")
    if not 0 <= generations <= 1000:
        raise InputError("generations", f"must be 0 to 1000, not {generations}.")
    chance = random.Random(seed)
    ranked = sorted((chance.uniform(*ALPHA_RANGE) for _ in range(population)), key=beam_error)
    best = [ranked[0]]
    for _ in range(generations):
        ranked = sorted([ranked[0], *(_child(ranked, chance) for _ in ranked[1:])], key=beam_error)
        best.append(ranked[0])
    return best


def _child(ranked: Sequence[float], chance: random.Random) -> float:
    low, high = ALPHA_RANGE
    mother, father = (ranked[min(chance.choices(range(len(ranked)), k=2))] for _ in range(2))
    child = mother + chance.uniform(-0.5, 1.5) * (father - mother)
    if chance.random() < 0.1:
        child += chance.gauss(0, 0.05 * (high - low))
    return min(max(child, low), high)
