"""Running an analysis, and recording its trace."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from rcbond.column.fibre_analysis.trace import MAX_STEPS, Ending, History, Trace
from rcbond.core import InputError
from rcbond.fibre.element import Element
from rcbond.fibre.failure import AxialFailure, Collapse, NoConvergence, ShearCollapse, Stop
from rcbond.fibre.layout import StructureLayout
from rcbond.fibre.matrix import solve
from rcbond.fibre.static import apply_gravity, push, sway_steps
from rcbond.fibre.structure import Structure

Places = Mapping[str, tuple[int, int, float]]
"""For each name: a member, one of its integration points, and the sign in which to report its bending."""

Report = Callable[[float], None]


def follow(
    trace: Trace, structure: Structure, places: Places, times: Iterable[float], report: Report
) -> None:
    """Record the present state, then that at each of `times`, until they end or the analysis stops."""
    trace.hinges = {name: History([], [], []) for name in places}
    watched = [
        (*trace.hinges[name], structure.elements[member], structure.elements[member].stations[point], sign)
        for name, (member, point, sign) in places.items()
    ]
    columns = _columns(structure)

    def record(time: float) -> None:
        trace.time.append(time)
        trace.drift.append(100 * structure.u[0] / structure.height)
        trace.shear.append(structure.shear / 1000)
        trace.column_shear.append(max([abs(e.forces[1] + e.forces[2]) / e.length for e in columns]) / 1000)
        for strain, curvature, moment, element, station, sign in watched:
            strain.append(station.strain)
            curvature.append(sign * station.curvature)
            # A hinge's section may lie a little inside its member, whose end moment is the one reported.
            inside = (station.far - (station.far > 0.5)) * (element.forces[1] + element.forces[2])
            moment.append(sign * (station.response[1] - inside) / 1e6)

    record(0.0)
    # What symmetry makes zero under gravity is so only to rounding, which would stretch a chart's axes.
    trace.shear[0] = 0.0
    for _, curvature, moment, _, station, _ in watched:
        if abs(station.response[1]) < station.moment_tolerance:
            curvature[0] = moment[0] = 0.0
    try:
        for time in times:
            record(time)
            report(time)
    except Stop as stop:
        trace.stop = _ending(stop, structure, trace.largest_drift)


def _ending(stop: Stop, structure: Structure, drift: float) -> Ending:
    name, ends = "Axial failure", "The curves end there."
    if isinstance(stop, ShearCollapse):
        drift = 100 * min(spring.last_drift for spring in structure.springs)
        if not any(structure.weights):
            return Ending(
                "Collapse", f"Collapse at {drift:.3g} % drift: no shear strength is left. {ends}", drift
            )
        reason = f"friction on the shear crack of the {stop} can no longer carry its load"
        return Ending(name, f"{name} at {drift:.3g} % drift: {reason}. {ends}", drift)
    if isinstance(stop, AxialFailure):
        reason = f"the crushed concrete and the bars of the {stop} can no longer carry its load"
        return Ending(name, f"{name} after {drift:.3g} % drift: {reason}. {ends}", drift)
    if isinstance(stop, Collapse):
        return Ending("Collapse", f"Collapse at {drift:.3g} % drift: {stop}. {ends}", drift)
    sentence = (
        f"The solver found no equilibrium after {drift:.3g} % drift. This is a numerical failure and not a "
        "collapse: the results cover only the curves up to there. A different step may get past it."
    )
    return Ending("Solver stopped", sentence, None)


def _columns(structure: Structure) -> list[Element]:
    nodes, members = structure.layout
    return [e for e, member in zip(structure.elements, members, strict=True) if nodes[member.start].fixed]


def under_gravity(layout: StructureLayout, load_input: str, beam_input: str = "") -> Structure:
    """The structure carrying its weights. If it cannot, `load_input` is refused, or a fallen beam's own."""
    structure = Structure(layout)
    columns = _columns(structure)
    weight = sum(node.weight for node in layout.nodes) + sum(
        member.load * element.length
        for member, element in zip(layout.members, structure.elements, strict=True)
    )
    squash = min(station.section.squash_load() for column in columns for station in column.stations)
    if weight >= squash * len(columns):
        raise InputError(load_input, f"loads a column beyond its squash load of {squash / 1000:.0f} kN.")
    try:
        apply_gravity(structure)
    except AxialFailure as member:
        raise InputError(load_input, f"crushes the {member} before any sideways load is applied.") from None
    except Collapse as reason:
        at_fault = beam_input or load_input
        raise InputError(at_fault, f"is too much even with no sideways load: {reason}.") from None
    except NoConvergence:
        raise InputError(load_input, "the solver found no equilibrium under gravity alone.") from None
    if solve(structure.stiffness("current"), [0.0] * structure.size)[1]:
        raise InputError(load_input, "makes the structure unstable before any sideways load is applied.")
    return structure


def push_through(
    trace: Trace, structure: Structure, places: Places, turns: Sequence[float], step: float, report: Report
) -> None:
    """Impose turning drifts (%) in steps of at most `step` (%), reporting the fraction done."""
    travel = sum(abs(after - before) for before, after in zip([0, *turns], turns, strict=False))
    if travel / step > MAX_STEPS:
        raise InputError(
            "drift_step", f"gives more than {MAX_STEPS} steps. Enlarge it, or ask for fewer cycles."
        )
    sways = [drift / 100 * structure.height for drift in sway_steps(turns, step)]
    follow(trace, structure, places, ((index + 1) / len(sways) for index in push(structure, sways)), report)
