"""Gravity, and sway under displacement control."""

from collections.abc import Iterator, Sequence
from math import ceil

from rcbond.fibre.equilibrium import StepTarget, balance
from rcbond.fibre.failure import Collapse, NoConvergence, check_standing
from rcbond.fibre.structure import Structure

GRAVITY_STEPS = 10
CUTS = 4
"""How many times a step is halved before the solver changes strategy."""

_MISSED_PEAK = 0.003


def apply_gravity(structure: Structure) -> None:
    """Load the structure with its weights, holding it plumb."""
    for index in range(1, GRAVITY_STEPS + 1):
        share = index / GRAVITY_STEPS
        step = StepTarget([share * weight for weight in structure.weights], gravity=share, sway=0.0)
        if not (balance(structure, step) or balance(structure, step, descend=True)):
            raise NoConvergence
        structure.commit()
        check_standing(structure)


def sway_steps(turns: Sequence[float], step: float) -> list[float]:
    """The sways that lead from zero through each turning point, at most ``step`` apart."""
    sways, start = [], 0.0
    for turn in turns:
        count = ceil(abs(turn - start) / step - 1e-9)
        sways += [turn + (start - turn) * (count - i) / count for i in range(1, count + 1)]
        start = turn
    return sways


def push(structure: Structure, sways: Sequence[float]) -> Iterator[int]:
    """Impose each sway in turn. After every committed state, yield the index of the sway being sought.

    A step is halved where Newton's method fails or meets snap-back, and where it may have skipped the
    peak. Raises a ``Stop`` if the structure or the solver fails.
    """
    reached = {True: 0.0, False: 0.0}  # the furthest sway and greatest shear, by direction
    strongest = {True: 0.0, False: 0.0}
    sway, shear, forwards, stiffness = structure.u[0], structure.shear, None, 0.0
    for index, goal in enumerate(sways):
        pending = [(goal, 0)]
        while pending:
            target, cuts = pending.pop()
            onwards = target > sway
            sign = 1.0 if onwards else -1.0
            step = StepTarget(structure.weights, sway=target, reverses=onwards != forwards)
            done = balance(structure, step)
            if done and cuts < CUTS and not step.reverses:
                expected = sign * (shear + stiffness * (target - sway))
                if expected > strongest[onwards] and sign * structure.shear < (1 - _MISSED_PEAK) * expected:
                    structure.revert()
                    done = False
            if not done:
                if cuts < CUTS:
                    pending += [(target, cuts + 1), ((sway + target) / 2, cuts + 1)]
                    continue
                if not balance(structure, step, descend=True):
                    raise NoConvergence
            structure.commit()
            check_standing(structure)
            stiffness = (structure.shear - shear) / (target - sway)
            sway, shear, forwards = target, structure.shear, onwards
            strongest[onwards] = max(strongest[onwards], sign * shear)
            yield index
            if sign * sway > reached[onwards]:
                reached[onwards] = sign * sway
                if sign * shear < -structure.tolerances[0]:
                    raise Collapse("no lateral resistance is left")
