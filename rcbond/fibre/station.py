"""A member's integration points."""

from math import hypot, sqrt

from rcbond.fibre.layout import NamedSection
from rcbond.fibre.material import Fibres, Response
from rcbond.fibre.section import FibreSection
from rcbond.fibre.shear import ShearLaw, ShearSpring

TOLERANCE = 1e-6
"""The greatest unbalanced force at a section, as a share of the section's squash load."""

# Within this change of strain since its fibres were last tried, a section's tangent errs by less than the
# tolerance even if a fibre turns a corner, so they are not tried again.
_REACH = 3e-8

# A cracked section whose bars slide has no stiffness. This share of its initial stiffness keeps it
# invertible; it steers the iteration and never enters the forces.
_TRACE_OF_STIFFNESS = 1e-7
_LEAST_CAUTIOUS_STIFFNESS = 1e-4
_RIGID = 1e4  # times a section's axial stiffness


class Station:
    """A section, the length that it stands for, and its trial and committed deformation.

    Its moment is ``near`` times the member's first end moment, ``far`` times the second, and ``load_moment``.
    """

    def __init__(
        self,
        section: Fibres,
        initial: tuple[float, float, float],
        length: float,
        statics: tuple[float, float, float],
        tolerance: float,
        radius: float,
    ) -> None:
        self.section, self.initial, self.length, self.radius = section, initial, length, radius
        self.near, self.far, self.load_moment = statics
        self.force_tolerance, self.moment_tolerance = tolerance, tolerance * radius
        self.reach = _REACH
        self.least_axial, _, self.least_bending = (_TRACE_OF_STIFFNESS * term for term in initial)
        self.strain = self.curvature = self.slack = 0.0
        self.response: Response = (0.0, 0.0, *initial)
        self.committed = (0.0, 0.0, self.response)
        self.flexibility = (0.0, 0.0, 0.0, 0.0, 0.0)  # three terms, then the deformation that rebalances it
        self.change = (0.0, 0.0)

    def loosen(self, factor: float) -> None:
        """Accept that many times the unbalance."""
        self.force_tolerance *= factor
        self.moment_tolerance *= factor
        self.reach *= factor

    def stiffened(self) -> tuple[float, float, float]:
        """The tangent with each eigenvalue made positive, so that a Newton step lowers the energy."""
        axial, _, bending = self.initial
        mixed = sqrt(axial * bending)
        a, b, c = self.response[2] / axial, self.response[3] / mixed, self.response[4] / bending
        mean, radius = (a + c) / 2, hypot((a - c) / 2, b)
        high, low = (max(abs(mean + side), _LEAST_CAUTIOUS_STIFFNESS) for side in (radius, -radius))
        scale = (high - low) / (2 * radius) if radius else 0.0
        centre, skew = (high + low) / 2, scale * (a - c) / 2
        return (centre + skew) * axial, scale * b * mixed, (centre - skew) * bending


def fibre_station(place: float, length: float, shape: NamedSection, load_moment: float) -> Station:
    """A cross-section at a share of the way along its member."""
    section = FibreSection(shape.parts)
    initial, tolerance = section.initial_stiffness(), TOLERANCE * section.squash_load()
    statics = (place - 1, place, load_moment)
    return Station(section, initial, length, statics, tolerance, sqrt(initial[2] / initial[0]))


def shear_station(law: ShearLaw, length: float, like: Station) -> tuple[ShearSpring, Station]:
    """A member's shear spring. The sum of the end moments is the shear times the length."""
    spring = ShearSpring(law, length, _RIGID * like.initial[0])
    initial = (_RIGID * like.initial[0], 0.0, spring.stiffness)
    return spring, Station(spring, initial, length, (1, 1, 0), like.force_tolerance, like.radius)
