"""Response to ground motion: Newmark's average acceleration (γ = 1/2, β = 1/4) with Rayleigh damping."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import pi, sqrt
from typing import NamedTuple

from rcbond.fibre.equilibrium import StepTarget, balance
from rcbond.fibre.failure import NoConvergence, check_standing
from rcbond.fibre.matrix import Matrix, combine, dot, solve, times
from rcbond.fibre.static import CUTS
from rcbond.fibre.structure import Structure

# The next step corrects what one leaves unbalanced, and the error of stepping in time is far larger. So the
# static tolerance is raised towards this share of the greatest inertial force, by no more than this factor.
_UNBALANCE, _LOOSEST = 0.002, 50


class Rayleigh(NamedTuple):
    """The first period under gravity (s), and the factors on the mass and on the initial stiffness."""

    period: float
    on_mass: float
    on_stiffness: float


def rayleigh(structure: Structure, ratio: float) -> Rayleigh:
    """Damping of ``ratio`` in the present first mode, half from the mass and half from the stiffness."""
    stiffness, mass = structure.stiffness("current"), structure.mass
    shape = [1.0] + [0.0] * (structure.size - 1)
    for _ in range(20):  # inverse iteration
        shape, _ = solve([row[:] for row in stiffness], times(mass, shape))
        shape = [x / shape[0] for x in shape]
    modal_mass = dot(shape, times(mass, shape))
    frequency = sqrt(dot(shape, times(stiffness, shape)) / modal_mass)
    uncracked = dot(shape, times(structure.initial_stiffness, shape))
    return Rayleigh(2 * pi / frequency, ratio * frequency, ratio * frequency * modal_mass / uncracked)


def shake(structure: Structure, ground: Sequence[float], step: float, damping: Rayleigh) -> Iterator[float]:
    """Follow ground accelerations (mm/s², ``step`` seconds apart), yielding the time of each state.

    A step is halved where Newton's method fails. Raises a ``Stop`` if the structure or the solver fails.
    """
    mass, weights = structure.mass, structure.weights
    affordable = _UNBALANCE * mass[0][0] * max(map(abs, ground))
    structure.loosen(min(max(affordable / structure.tolerances[0], 1), _LOOSEST))
    viscous = combine(damping.on_mass, mass, damping.on_stiffness, structure.initial_stiffness)
    inertia: list[Matrix] = [
        combine(4 * (2**cuts / step) ** 2, mass, 2 * 2**cuts / step, viscous) for cuts in range(CUTS + 1)
    ]
    velocity = [0.0] * structure.size
    acceleration = [-ground[0], *velocity[1:]]
    for index, (before, after) in enumerate(pairwise(ground)):
        pending = [(1.0, 0)]  # where in this step each piece ends, and how often it was cut
        while pending:
            end, cuts = pending.pop()
            rate = 2 * 2**cuts / step
            carried = [2 * rate * v + a for v, a in zip(velocity, acceleration, strict=True)]
            driving = [carried[0] - before - end * (after - before), *carried[1:]]
            forces = zip(weights, times(mass, driving), times(viscous, velocity), strict=True)
            piece = StepTarget([w + m + c for w, m, c in forces], inertia=inertia[cuts])
            start = structure.u
            if not balance(structure, piece):
                if cuts < CUTS:
                    pending += [(end, cuts + 1), (end - 0.5 ** (cuts + 1), cuts + 1)]
                    continue
                if not balance(structure, piece, descend=True):
                    raise NoConvergence
            structure.commit()
            check_standing(structure)
            change = [rate * (x - x0) for x, x0 in zip(structure.u, start, strict=True)]
            velocity = [c - v for c, v in zip(change, velocity, strict=True)]
            acceleration = [rate * c - a for c, a in zip(change, carried, strict=True)]
            yield (index + end) * step
