"""What Muttoni's theory and Model Code 2010 share: a slab's rotation, and the load at which it punches."""

from collections.abc import Callable
from typing import NamedTuple

from rcbond.core import Axis, Chart, Evidence, Result, Series, Working
from rcbond.core.maths import maximum, minimum
from rcbond.core.roots import find_root
from rcbond.punching.declaration.inputs import SlabFlexure
from rcbond.punching.perimeter.columns import ColumnPlan

SMOOTH_CRACK = Evidence.recalled("No aggregate interlock in lightweight concrete")
_POINTS = 40


class Curves(NamedTuple):
    """A load–rotation curve and a failure criterion, on plain floats, in kN and radians.

    Attributes:
        rotation: The rotation under a load, up to `flexural`.
        strength: The punching strength at a rotation.
        flexural: The load at which the slab yields.
    """

    rotation: Callable[[float], float]
    strength: Callable[[float], float]
    flexural: float

    @property
    def yields(self) -> bool:
        """Whether the slab yields before it punches."""
        return self.strength(self.rotation(self.flexural)) >= self.flexural

    def failure_load(self) -> float:
        """Where the curves meet, or the flexural capacity if that comes first."""
        if self.yields:
            return self.flexural
        return find_root(lambda load: load - self.strength(self.rotation(load)), 0, self.flexural)


class Response(NamedTuple):
    """A slab as Model Code 2010 sees it under a concentric load, with nominal or with design strengths.

    Attributes:
        flexural: The load at which the support strip yields.
        reference: b₁ d √f_ck / γ_c, of which k_ψ is the share that the slab carries.
    """

    flexural: float
    at_yield: float
    reference: float
    k_dg: float
    d: float
    level: str

    def rotation(self, moment_ratio: float) -> float:
        return self.at_yield if self.level == "1" else self.at_yield * moment_ratio**1.5

    def k_psi(self, psi: float) -> float:
        return minimum(1 / (1.5 + 0.9 * self.k_dg * psi * self.d), 0.6)

    def plain(self) -> "Response":
        """The same on floats, for iteration."""
        flexural, at_yield, reference, k_dg, d = map(float, self[:5])
        return Response(flexural, at_yield, reference, k_dg, d, self.level)

    def curves(self, strength: Callable[["Response", float], float] | None = None) -> Curves:
        """With the concrete's strength at each rotation, or another."""
        plain = self.plain()
        return Curves(
            lambda load: plain.rotation(load / plain.flexural),
            lambda psi: strength(plain, psi) if strength else plain.k_psi(psi) * plain.reference,
            plain.flexural,
        )


def zero_moment_radius(
    w: Working, column: ColumnPlan, bending: SlabFlexure, symbol: str = "r_s"
) -> float | None:
    """The distance from the column's centre to the line of contraflexure, if an input gives it."""
    meaning = "Distance to the line of zero moment"
    if bending.support_diameter is not None:
        w.require(bending.span is None, "support_diameter", "stands in place of span. Give one of the two.")
        source, radius = "support_diameter", w.step(symbol, bending.support_diameter / 2, "mm", meaning)
    elif bending.span is not None:
        source, radius = "span", w.step(symbol, 0.22 * bending.span, "mm", meaning)
    else:
        return None
    w.require(
        2 * radius > maximum(column.c1, column.c2),
        source,
        "puts the line of zero moment {} mm from the column's centre, which is inside the column.",
        radius,
    )
    return radius


def slab_radius(w: Working, column: ColumnPlan, d: float, bending: SlabFlexure) -> float:
    """The radius of the hogging region, assumed to be that of a slender slab if no input gives it."""
    radius = zero_moment_radius(w, column, bending)
    if radius is not None:
        return radius
    w.warn(
        True,
        "No span was given, so r_s = 8 d is assumed, as for a span of {} mm.",
        8 * d / 0.22,
        input="span",
    )
    return w.step("r_s", 8 * d, "mm", "Distance to the line of zero moment", "assumed")


def crack_roughness(w: Working, aggregate_size: float, lightweight: bool) -> float:
    """The aggregate size that roughens the crack."""
    if not lightweight:
        return aggregate_size
    w.finding("lightweight", "Cracks pass through lightweight aggregate, so its size is taken as 0.")
    return w.step("d_g", 0.0, "mm", "Aggregate size that counts", SMOOTH_CRACK)


def flexural_strength(
    w: Working, rho: float, fy: float, fc: float, d: float, *, design: bool = False
) -> float:
    """The moment per unit width with a rectangular stress block, which cannot be deeper than d."""
    omega, moment = (r"\omega_d", "m_{Rd}") if design else (r"\omega", "m_R")
    ratio = w.step(omega, minimum(rho * fy / (100 * fc), 1), "", "Mechanical reinforcement ratio")
    if not design:
        w.warn(
            ratio > 0.5,
            "The mechanical ratio ω is above 0.5, so the bars may not yield as this model assumes.",
            input="rho",
        )
    return w.step(
        moment, ratio * (1 - ratio / 2) * fc * d**2 / 1000, "kN·m/m", "Flexural strength per unit width"
    )


def load_rotation_chart(result: Result) -> list[Chart]:
    """Each pair of curves in `result.details["curves"]`, and the load at which they meet."""
    pairs: dict[str, Curves] = result.details["curves"]
    end = 1.5 * max(curves.rotation(curves.flexural) for curves in pairs.values())
    fractions = [index / _POINTS for index in range(_POINTS + 1)]
    rotations = [end * fraction**2 for fraction in fractions]
    series, failures = [], []
    for name, curves in pairs.items():
        suffix = f", {name}" if len(pairs) > 1 else ""
        loads = [curves.flexural * fraction for fraction in fractions]
        series += [
            Series(f"Slab{suffix}", [*map(curves.rotation, loads), end], [*loads, curves.flexural]),
            Series(f"Failure criterion{suffix}", rotations, [*map(curves.strength, rotations)], "dashed"),
        ]
        failures.append(curves.failure_load())
    at = [curves.rotation(load) for curves, load in zip(pairs.values(), failures, strict=True)]
    series.append(Series("Capacity", at, failures, "points", list(pairs)))
    return [Chart("Load against rotation", Axis("Slab rotation ψ", "rad"), Axis("Load", "kN"), series)]
