"""What every rule for a column's lap starts from."""

from rcbond.column.inputs import ConcreteColumn
from rcbond.core import Working
from rcbond.core.maths import minimum, pi, sqrt
from rcbond.core.terms import Term, as_term
from rcbond.core.working import Reference

FRICTION = 1.4


def bar_spacing(w: Working, column: ConcreteColumn) -> tuple[float, float]:
    """The clear cover to the bars, and the spacing of their centres on an extreme face or round the ring."""
    c = w.step("c", column.cover + column.tie_diameter, "mm", "Clear cover to the bars")
    if column.is_round:
        spacing = pi * (column.h - 2 * c - column.db) / column.bar_count
    else:
        spacing = (column.width - 2 * c - column.db) / (column.face_bars - 1)
    return c, w.step("s", spacing, "mm", "Spacing of the spliced bars")


def splitting_perimeter(w: Working, db: float, c: float, s: float, reference: Reference) -> float:
    """The width of the cracks that free one lapped pair."""
    two = as_term(2) if isinstance(c, Term) else 2  # so that the working shows √2, and not 1.414
    p = minimum(s / 2 + 2 * (db + c), 2 * sqrt(two) * (c + db))
    return w.step("p", p, "mm", "Perimeter of the splitting block", reference)


def asce41_stress(lap: float, development_length: float, fy: float) -> float:
    """ASCE 41-17 eq. 10-1, before its cap at yield."""
    stress: float = 1.25 * (lap / development_length) ** (2 / 3) * fy
    return stress
