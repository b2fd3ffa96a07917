"""Groups of inputs that a body receives as one object, while its callers pass flat keywords."""

from collections.abc import KeysView, Mapping
from dataclasses import MISSING, FrozenInstanceError, dataclass, fields
from typing import Any, ClassVar, Self, cast, dataclass_transform


@dataclass_transform(frozen_default=True, kw_only_default=True, eq_default=False)
class Group:
    """Subclass it and annotate its members as a body's parameters are annotated. Methods are welcome.

    It cannot be changed once it is made: `dataclasses.replace` gives a changed copy.
    """

    _defaults: ClassVar[dict[str, Any]] = {}

    def __init_subclass__(cls) -> None:
        # A dataclass's own methods are compiled at import, which a reader of the page would wait for.
        dataclass(kw_only=True, init=False, repr=False, eq=False)(cls)
        cls._defaults = {
            one.name: one.default for one in fields(cast(Any, cls)) if one.default is not MISSING
        }

    def __init__(self, **members: Any) -> None:
        vars(self).update(self._defaults, **members)
        if wrong := vars(self).keys() ^ self.names():
            raise TypeError(f"{type(self).__name__} lacks, or does not take, {', '.join(wrong)}")

    def __setattr__(self, name: str, value: object) -> None:
        raise FrozenInstanceError(f"cannot assign to {name} of a {type(self).__name__}")

    @classmethod
    def names(cls) -> KeysView[str]:
        """Those of its members, in their order."""
        return cls.__dataclass_fields__.keys()  # type: ignore[attr-defined, no-any-return]

    @classmethod
    def among(cls, inputs: Mapping[str, Any]) -> Self:
        """The group within a model's flat inputs, such as `result.inputs` or `w.inputs`."""
        group = object.__new__(cls)
        members = group.__dict__
        for name in cls.__dataclass_fields__:  # type: ignore[attr-defined]
            members[name] = inputs[name]
        return group

    def flat(self) -> dict[str, Any]:
        """Its members as keywords, to pass to another model."""
        return {name: getattr(self, name) for name in self.names()}
