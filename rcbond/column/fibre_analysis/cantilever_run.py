"""One side of a cantilever's analysis: its layout, its drifts, and its run."""

from rcbond.column import geometry
from rcbond.column.fibre_analysis.comparison import InputValues, Side
from rcbond.column.fibre_analysis.physics_choice import sides_of
from rcbond.column.fibre_analysis.stepping import Report, push_through, under_gravity
from rcbond.column.fibre_analysis.trace import Trace
from rcbond.column.full_model import failure_modes
from rcbond.column.full_model.fibre_hinges import HingeStrains, full_column, hinged_points
from rcbond.column.inputs import PHYSICS, ConcreteColumn
from rcbond.column.paper_model.fibre_sections import SPLICES, column_points
from rcbond.column.results.drift_curves import turning_drifts, turning_points
from rcbond.column.results.measured_loops import Readings
from rcbond.core import Working
from rcbond.fibre.layout import LayoutMember, Node, StructureLayout
from rcbond.fibre.structure import Structure

BASE = "base"
_PLACES = {BASE: (0, 0, -1.0)}


def check(w: Working) -> None:
    """Refuse an impossible case."""
    given, column = w.inputs, ConcreteColumn.among(w.inputs)
    geometry.check(w, column, given["physics"])
    Readings.among(given).check(w)
    w.require(max(map(abs, turns(given))) >= 0.01, "protocol", "must reach a drift of at least 0.01 %.")
    by_code = given["splice"] == "fema356"
    w.require(
        not by_code or bool(column.lap), "lap_length", "is required with FEMA 356's model of the splice."
    )
    w.require(not (by_code and column.is_round), "splice", "cannot follow FEMA 356 in a round section.")


def sides(given: InputValues) -> list[Side]:
    """The chosen model of the splice, and the others if they are asked for and can differ."""
    column, chosen = ConcreteColumn.among(given), given["splice"]
    rivals = [name for name in SPLICES if name != chosen and not (name == "fema356" and column.is_round)]
    return sides_of(given, [chosen, *(rivals if given["compare"] and column.lap else ())])


def turns(given: InputValues) -> list[float]:
    """The drifts at which the history turns."""
    if "protocol" not in given:
        return [given["max_drift"]]
    if given["protocol"] is None and given["measured_drift"] and given["follow_test"]:
        return turning_points(given["measured_drift"])
    return turning_drifts(given["max_drift"], given["protocol"], int(given["cycles"]))


def cantilever_layout(
    given: InputValues, physics: str, splice: str
) -> tuple[StructureLayout, HingeStrains | None]:
    """The column, fixed at its base and loaded at its top, and the limits of the full model's hinge."""
    column, load = ConcreteColumn.among(given), given["axial_load"]
    nodes = [Node(0, 0, fixed=True), Node(0, column.height, weight=1000 * load)]
    if physics == "paper":
        return StructureLayout(
            nodes, [LayoutMember("column", 0, 1, column_points(column, splice), given["p_delta"])]
        ), None
    full = full_column(Working(given), column, load, splice)
    points = hinged_points(column.height, full.base, full.between, None)
    return StructureLayout(
        nodes, [LayoutMember("column", 0, 1, points, given["p_delta"], shear=full.shear)]
    ), full.limits


def analyse(given: InputValues, side: Side, trace: Trace, report: Report) -> None:
    """Fill one side's trace."""
    layout, limits = cantilever_layout(given, side.physics, side.splice)

    def push_on() -> tuple[Trace, Structure]:
        further, fresh = Trace(side.label), under_gravity(layout, "axial_load")
        push_through(
            further, fresh, _PLACES, [failure_modes.FURTHEST], failure_modes.COARSE_STEP, lambda _: None
        )
        return further, fresh

    structure = under_gravity(layout, "axial_load")
    push_through(trace, structure, _PLACES, turns(given), given["drift_step"], report)
    if limits:
        trace.failure = failure_modes.failure_of(trace, structure, [BASE], limits, push_on)


def script(given: InputValues) -> str:
    """The chosen side, for OpenSeesPy."""
    from rcbond.fibre.opensees import push_script

    side = sides_of({**given, "overlay": False}, [given["splice"]])[0]
    title = f"A cantilever column. {side.label}. {PHYSICS[side.physics]}."
    layout, _ = cantilever_layout(given, side.physics, side.splice)
    return push_script(title, layout, turns(given), given["drift_step"])
