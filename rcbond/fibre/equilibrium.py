"""Finding the equilibrium at the end of one step.

Every fibre's stress is a continuous function of the strain tried, so a step has a potential energy, and a
stable equilibrium is a minimum of it. Newton's method finds a nearby minimum fast. Where softening has
removed it (snap-back), steps that always lower the energy carry the structure to the next one, as a
specimen jumps under a stiff actuator.
"""

from operator import le, sub
from typing import NamedTuple

from rcbond.fibre.failure import check_falling
from rcbond.fibre.matrix import Matrix, Vector, dot, solve, times
from rcbond.fibre.structure import Structure

_NEWTON_ITERATIONS = 15
_DESCENT_ITERATIONS = 5000
_SEARCH_TRIALS = 25
_FLAT_ENOUGH = 0.5  # a line search ends where the slope is this share of what it was
# Long strides could leap over a stable state into a crushed one, and report a failure that is not there.
_STRIDE = 1e-4  # the most that a fibre's strain changes in one iteration of descent
_SUDDEN_SHORTENING = 5e-4  # the most that Newton's method may add to a section's axial compression in a step


class StepTarget(NamedTuple):
    """What must hold at the end of a step."""

    loads: Vector
    gravity: float = 1.0
    """The share of the members' own loads that acts."""
    sway: float | None = None
    """The imposed sway, under displacement control."""
    inertia: Matrix | None = None
    """Mass and damping, as a stiffness against the step's displacement."""
    reverses: bool = False
    """Whether the step unloads, so that the last tangent would mislead."""


def balance(structure: Structure, step: StepTarget, *, descend: bool = False) -> bool:
    """Bring the trial state into equilibrium, or revert it and return False.

    Without ``descend``, give up at the first sign of instability.
    """
    for spring in structure.springs:
        spring.expect((structure.u[0] if step.sway is None else step.sway) / structure.height)
    try:
        if _iterate(structure, step, descend):
            return True
    except (ZeroDivisionError, OverflowError):  # an exactly singular tangent
        pass
    structure.revert()
    return False


def _iterate(structure: Structure, step: StepTarget, descend: bool) -> bool:
    elements, gravity, inertia = structure.elements, step.gravity, step.inertia
    origin, loads = structure.u, step.loads
    imposed = None if step.sway is None else step.sway - origin[0]
    tangent = "initial" if step.reverses or descend else "current"
    for iteration in range(_DESCENT_ITERATIONS if descend else _NEWTON_ITERATIONS):
        du, unstable = _direction(structure, step, loads, tangent, imposed)
        if unstable:
            if not descend:
                return False
            du, _ = _direction(structure, step, loads, "stiffened", imposed)
        slope = 0.0
        for element in elements:
            slope += element.aim(du, gravity)
        # The first move must be whole, since it is what meets the imposed sway.
        furthest = _STRIDE / max(element.stride() for element in elements) if descend and iteration else 1.0
        share = min(furthest, 1.0)
        end_slope, balanced = _move(structure, share, gravity)
        if iteration and not balanced:
            inertial = dot(du, times(inertia, du)) if inertia else 0.0
            line = _Line(structure, gravity, slope - inertial, inertial)
            share, balanced = line.search(share, end_slope, furthest)
        structure.u = u = [x + share * dx for x, dx in zip(structure.u, du, strict=True)]
        if inertia:
            moved = times(inertia, [x - x0 for x, x0 in zip(u, origin, strict=True)])
            loads = [load - force for load, force in zip(step.loads, moved, strict=True)]
        if balanced and _joints_balance(structure, loads, 0 if imposed is None else 1):
            return descend or all(element.shortening() < _SUDDEN_SHORTENING for element in elements)
        if descend:
            check_falling(structure)
        tangent, imposed = "current", None if imposed is None else 0.0
    return False


def _direction(
    structure: Structure, step: StepTarget, loads: Vector, tangent: str, imposed: float | None
) -> tuple[Vector, int]:
    """The Newton change of displacement, and the number of unstable modes."""
    size = structure.size
    matrix = [row[:] for row in step.inertia] if step.inertia else [[0.0] * size for _ in range(size)]
    rhs, unstable = loads[:], 0
    for element in structure.elements:
        unstable += element.linearise(structure.u, step.gravity, tangent, matrix, rhs)
    du, negative = solve(matrix, rhs, imposed)
    return du, unstable + negative


def _move(structure: Structure, share: float, gravity: float) -> tuple[float, bool]:
    slope, balanced = 0.0, True
    for element in structure.elements:
        part, settled = element.move(share, gravity)
        slope += part
        balanced = balanced and settled
    return slope, balanced


class _Line(NamedTuple):
    """The energy along the last direction. ``inertial`` is what mass and damping add to its curvature."""

    structure: Structure
    gravity: float
    start_slope: float
    inertial: float

    def search(self, share: float, slope: float, furthest: float) -> tuple[float, bool]:
        """Slide from ``share`` to where the energy stops falling, but not past ``furthest``."""
        low, low_slope, high, high_slope, balanced = 0.0, self.start_slope, 0.0, 0.0, False
        for _ in range(_SEARCH_TRIALS if self.start_slope < 0.0 else 0):
            slope += (share - 1.0) * self.inertial
            if abs(slope) <= -_FLAT_ENOUGH * self.start_slope or (slope < 0.0 and share >= furthest):
                break
            if slope < 0.0:
                low, low_slope = share, slope
            else:
                high, high_slope = share, slope
            if high:
                trial = low + min(max(low_slope / (low_slope - high_slope), 0.05), 0.8) * (high - low)
            else:
                trial = min(2.0 * share, furthest)
            slope, balanced = _move(self.structure, trial - share, self.gravity)
            share = trial
        return share, balanced


def _joints_balance(structure: Structure, loads: Vector, first: int) -> bool:
    forces = structure.resistance()
    structure.shear = forces[0]
    unbalanced = map(abs, map(sub, forces[first:], loads[first:]))
    return all(map(le, unbalanced, structure.tolerances[first:]))
