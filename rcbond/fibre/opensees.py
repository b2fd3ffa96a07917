"""A layout and its analysis, written out as an OpenSeesPy script."""

from collections.abc import Iterable, Iterator, Sequence
from math import isclose
from textwrap import fill

from rcbond.fibre.dynamic import Rayleigh
from rcbond.fibre.layout import StructureLayout
from rcbond.fibre.material import Layer, Material
from rcbond.fibre.opensees_materials import Tag, material_commands
from rcbond.fibre.opensees_text import HEAD, LEFT_OUT, PUSH, SHAKE, TAIL
from rcbond.fibre.static import GRAVITY_STEPS

_RIGID_AREA, _RIGID_INERTIA = 1e15, 1e21


def push_script(title: str, layout: StructureLayout, turns: Sequence[float], step: float) -> str:
    """A script that pushes the structure through turning drifts (%), in steps of at most ``step`` (%)."""
    constants = [f"DRIFT_STEP = {_number(step)}  # %", _listing("TURNING_DRIFTS", turns, "%")]
    return _script(title, layout, constants, PUSH, '("drift (%)", "shear (kN)")')


def shake_script(
    title: str,
    layout: StructureLayout,
    damping: Rayleigh,
    *,
    record: Sequence[float],
    record_step: float,
    scale: float,
    gravity: float,
    time_step: float,
    steps: int,
) -> str:
    """A script that shakes the structure with a record in g."""
    constants = [
        f"DAMPING_ON_MASS = {damping.on_mass:.5g}  # for a first period of {damping.period:.4g} s",
        f"DAMPING_ON_INITIAL_STIFFNESS = {damping.on_stiffness:.5g}",
        f"TIME_STEP = {_number(time_step)}",
        f"STEPS = {steps}  # the record, then free vibration",
        f"GRAVITY = {_number(gravity)}",
        f"SCALE = {_number(scale)}",
        f"RECORD_STEP = {_number(record_step)}",
    ]
    analysis = f"{SHAKE}\n\n{_listing('RECORD', record, 'g')}\n"
    return _script(title, layout, constants, analysis, '("time (s)", "drift (%)", "shear (kN)")')


def _script(title: str, layout: StructureLayout, constants: list[str], analysis: str, headings: str) -> str:
    lines = [*_node_lines(layout), *_member_lines(layout), *_gravity_lines(layout)]
    limits = {
        tag: [(round(drift, 7), round(shear)) for drift, shear in member.shear.limit]
        for tag, member in enumerate(layout.members, 1)
        if member.shear
    }
    head = HEAD.format(
        left_out=LEFT_OUT if limits else "",
        shear_limits=limits,
        title=title,
        height=_number(layout.height),
        top=[tag for tag, node in enumerate(layout.nodes, 1) if not node.fixed],
        base=[tag for tag, node in enumerate(layout.nodes, 1) if node.fixed],
        loads={tag: member.load for tag, member in enumerate(layout.members, 1)},
        constants="\n".join(constants),
        model="\n".join(line and _wrapped(line, 4) for line in lines),
        gravity_steps=GRAVITY_STEPS,
    )
    return head + analysis + TAIL.format(headings=headings)


def _node_lines(layout: StructureLayout) -> Iterator[str]:
    for tag, node in enumerate(layout.nodes, 1):
        yield f"ops.node({tag}, {_numbers(node.x, node.y)})"
        if node.fixed:
            yield f"ops.fix({tag}, 1, 1, 1)"
        if node.mass:
            yield f"ops.mass({tag}, {_numbers(node.mass, 0, 0)})"


def _member_lines(layout: StructureLayout) -> Iterator[str]:
    shapes = {shape.name: shape for member in layout.members for _, _, shape in member.points}
    sections = {name: tag for tag, name in enumerate(shapes, 1)}
    materials: dict[Material, int] = {}
    yield ""
    for part in (part for shape in shapes.values() for part in shape.parts):
        if part.material not in materials:
            first = max(materials.values(), default=0) + 1
            yield f"# {part.name}"
            for tag, (kind, arguments) in enumerate(material_commands(part.material, first), first):
                materials[part.material] = tag
                yield f'ops.uniaxialMaterial("{kind}", {tag}, {_numbers(*arguments)})'

    yield ""
    yield "# A layer gives its material, number of fibres, area of each, and (y, z) of the first and last."
    for name, shape in shapes.items():
        yield f'ops.section("Fiber", {sections[name]}, "-noCentroid")  # {name}'
        for part in shape.parts:
            for run in _even_runs(part.layers):
                numbers = _numbers(run[0][1], run[0][0], 0, run[-1][0], 0)
                tag = materials[part.material]
                yield f'ops.layer("straight", {tag}, {len(run)}, {numbers})  # {part.name}'

    yield ""
    yield "# Force-based elements in series equal one element that has all their Gauss-Lobatto points."
    for tag, member in enumerate(layout.members, 1):
        places, weights, at = zip(*member.points, strict=True)
        yield f"# {member.name}"
        tags = [sections[shape.name] for shape in at]
        if member.shear:
            places, weights, tags = (*places, 0.5), (*weights, 1.0), [*tags, len(sections) + tag]
            stiffness = _numbers(1, _RIGID_AREA, _RIGID_INERTIA, member.shear.rigidity / _RIGID_AREA, 1)
            yield f'ops.section("Elastic", {tags[-1]}, {stiffness})  # deforms only in shear'
        yield f"sections = {tags}"
        yield f"places = [{_numbers(*places)}]"
        yield f"weights = [{_numbers(*weights)}]"
        yield f'ops.beamIntegration("UserDefined", {tag}, len(sections), *sections, *places, *weights)'
        yield f'ops.geomTransf("{"PDelta" if member.p_delta else "Linear"}", {tag})'
        ends = f"{member.start + 1}, {member.end + 1}"
        # The default tolerance is below the rounding error of work in N·mm.
        yield f'ops.element("forceBeamColumn", {tag}, {ends}, {tag}, {tag}, "-iter", 50, 1e-6)'


def _gravity_lines(layout: StructureLayout) -> Iterator[str]:
    yield from ("", "# Gravity", 'ops.timeSeries("Linear", 1)', 'ops.pattern("Plain", 1, 1)')
    for tag, node in enumerate(layout.nodes, 1):
        if node.weight:
            yield f"ops.load({tag}, {_numbers(0, -node.weight, 0)})"
    for tag, member in enumerate(layout.members, 1):
        if member.load:
            yield f'ops.eleLoad("-ele", {tag}, "-type", "-beamUniform", {_number(-member.load)})'


def _even_runs(layers: Sequence[Layer]) -> list[list[Layer]]:
    """Fibres gathered into runs of one area and one spacing."""
    runs: list[list[Layer]] = []
    for y, area in layers:
        run = runs[-1] if runs else []
        if (
            run
            and isclose(area, run[0][1])
            and (len(run) < 2 or isclose(y - run[-1][0], run[1][0] - run[0][0]))
        ):
            run.append((y, area))
        else:
            runs.append([(y, area)])
    return runs


def _number(value: float | str) -> str:
    if isinstance(value, str):
        return f'"{value}"'
    if isinstance(value, Tag):
        return str(value)
    return repr(float(f"{value:.9g}") + 0.0)


def _numbers(*values: float | str) -> str:
    return ", ".join(map(_number, values))


def _wrapped(line: str, indent: int) -> str:
    if "#" in line:
        return " " * indent + line
    return fill(line, 110, initial_indent=" " * indent, subsequent_indent=" " * 8, break_on_hyphens=False)


def _listing(name: str, values: Iterable[float], unit: str) -> str:
    return f"{name} = [  # {unit}\n{_wrapped(_numbers(*values), 4).replace(' ' * 8, ' ' * 4)}\n]"
