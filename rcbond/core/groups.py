"""Groups of inputs that a body receives as one object, while its callers pass flat keywords."""

import inspect
from collections.abc import Callable, Iterator, KeysView, Mapping
from dataclasses import MISSING, dataclass, fields
from functools import cache
from typing import Any, ClassVar, NamedTuple, Self, cast, dataclass_transform, get_type_hints


@dataclass_transform(frozen_default=True, kw_only_default=True, eq_default=False)
class Group:
    """Subclass it and annotate its members as a body's parameters are annotated. Methods are welcome."""

    # CPython reads a member at full speed only if the class has a slot, and no attribute of that name.
    __slots__ = ("__dict__", "_any_slot")
    _defaults: ClassVar[dict[str, Any]] = {}

    def __init_subclass__(cls) -> None:
        # Generated methods are compiled at import, which a reader of the page would wait for.
        dataclass(kw_only=True, init=False, repr=False, eq=False)(cls)
        cls._defaults = {
            one.name: one.default for one in fields(cast(Any, cls)) if one.default is not MISSING
        }
        for name in cls._defaults.keys() & vars(cls).keys():
            delattr(cls, name)

    def __init__(self, **members: Any) -> None:
        self.__dict__ = self._defaults | members
        if wrong := self.__dict__.keys() ^ self.names():
            raise TypeError(f"{type(self).__name__} lacks, or does not take, {', '.join(wrong)}")

    @classmethod
    def names(cls) -> KeysView[str]:
        """Those of its members, in their order."""
        return cls.__dataclass_fields__.keys()  # type: ignore[attr-defined, no-any-return]

    def flat(self) -> dict[str, Any]:
        """Its members as keywords, to pass to another model."""
        return {name: getattr(self, name) for name in self.names()}

    @classmethod
    def among(cls, inputs: Mapping[str, Any]) -> Self:
        """The group within a model's flat inputs, such as `result.inputs` or `w.inputs`."""
        return cls(**{name: inputs[name] for name in cls.names()})


class Member(NamedTuple):
    """One flat input of a body. `default` is `MISSING` if it is required."""

    name: str
    annotation: Any
    default: Any


@cache
def _members_of(group: type) -> list[Member]:
    hints = get_type_hints(group, include_extras=True)
    return [Member(field.name, hints[field.name], field.default) for field in fields(group)]


class Parameters:
    """A body's parameters after the first, and the way back from flat values to its arguments."""

    def __init__(self, body: Callable[..., None]) -> None:
        self._body = body
        self._declared = list(inspect.signature(body, eval_str=True).parameters.values())[1:]
        self._groups = {
            one.name: one.annotation
            for one in self._declared
            if isinstance(one.annotation, type) and issubclass(one.annotation, Group)
        }

    def members(self) -> Iterator[Member]:
        for one in self._declared:
            if one.name in self._groups:
                yield from _members_of(one.annotation)
            else:
                yield Member(one.name, one.annotation, MISSING if one.default is one.empty else one.default)

    def caller(self) -> Callable[[Any, dict[str, Any]], None]:
        """A function of a working and the flat values, which runs the body.

        It is written out, as a dataclass's methods are, and every group reads the one dictionary. Looping
        over parameters and copying members would cost more than most formulas do.
        """
        lines, arguments = ["def call(w, values):"], []
        for name in (one.name for one in self._declared):
            if name in self._groups:
                lines += [f"_{name} = blank(group_{name})", f"_{name}.__dict__ = values"]
            arguments.append(f"{name}=_{name}" if name in self._groups else f"{name}=values[{name!r}]")
        scope: dict[str, Any] = {"body": self._body, "blank": object.__new__}
        scope |= {f"group_{name}": group for name, group in self._groups.items()}
        exec("\n    ".join([*lines, f"body(w, {', '.join(arguments)})"]), scope)
        return cast("Callable[[Any, dict[str, Any]], None]", scope["call"])
