"""A body's parameters, read as the declarations of a model's flat inputs."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import MISSING, fields
from functools import cache
from typing import Annotated, Any, NamedTuple, get_args, get_origin, get_type_hints

from rcbond.core.groups import Group
from rcbond.core.inputs import Input


class FlatInput(NamedTuple):
    """One input of a body, or of one of its groups. `default` is `MISSING` if it is required."""

    name: str
    declared: Input
    default: Any


class Parameters:
    """A body's parameters after the first, and the way back from flat values to its arguments."""

    def __init__(self, body: Callable[..., None]) -> None:
        self._all = list(inspect.signature(body, eval_str=True).parameters.values())[1:]
        self._groups = {
            one.name: one.annotation
            for one in self._all
            if isinstance(one.annotation, type) and issubclass(one.annotation, Group)
        }
        self._single = [one.name for one in self._all if one.name not in self._groups]

    def inputs(self) -> Iterator[FlatInput]:
        """In the order in which they are written, with a group's members in its place."""
        for one in self._all:
            if one.name in self._groups:
                yield from _members_of(one.annotation)
            else:
                default = MISSING if one.default is one.empty else one.default
                yield FlatInput(one.name, _declared(one.name, one.annotation), default)

    def arguments(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """The keywords with which to call the body."""
        arguments = {name: values[name] for name in self._single}
        for name, group in self._groups.items():
            arguments[name] = group.among(values)
        return arguments


@cache
def _members_of(group: type) -> list[FlatInput]:
    hints = get_type_hints(group, include_extras=True)
    return [FlatInput(one.name, _declared(one.name, hints[one.name]), one.default) for one in fields(group)]


def _declared(name: str, annotation: Any) -> Input:
    """The declaration in `Annotated[float, Number(…), Refine(…)]`, which `| None` may follow."""
    for candidate in (annotation, *get_args(annotation)):
        if get_origin(candidate) is Annotated and isinstance(candidate.__metadata__[0], Input):
            declared, *refinements = candidate.__metadata__
            for refinement in refinements:
                declared = refinement.applied_to(declared)
            return declared  # type: ignore[no-any-return]
    raise TypeError(
        f'{name} is not declared. Annotate it as in `{name}: Annotated[float, Number("L", "mm", "Length")]`.'
    )
