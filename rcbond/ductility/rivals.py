"""The analyses of a section, found among the models of the subject, and what each is given."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from rcbond import ductility
from rcbond.core import InputError, Model
from rcbond.ductility.family import SectionModel

# These two run the analyses, so they are still loading when they ask for them.
_BUILT_ON_THEM = ("compare", "two_point_load")
_PLAIN_BEAM = {"top_steel_area": 0, "steel_modulus": 200_000, "crushing_strain": None}


class SectionRival(NamedTuple):
    """An analysis, its short name as it reads inside a sentence, and the subscript of its symbol."""

    model: Model
    label: str
    mark: str

    @property
    def heading(self) -> str:
        return self.label[0].upper() + self.label[1:]

    def share_of(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """Its own inputs among those given. It refuses a beam with anything that it has no input for."""
        for name, plain in _PLAIN_BEAM.items():
            if name not in self.model.inputs and given[name] != plain:
                raise InputError(name, "the analysis has no such input, so it does not cover this case.")
        return {name: value for name, value in given.items() if name in self.model.inputs}


def rivals() -> dict[str, SectionRival]:
    """Every model that gives a curvature ductility, by name, in the subject's order."""
    found = {}
    for name in ductility.__all__:
        if (
            name not in _BUILT_ON_THEM
            and "curvature_ductility" in (model := getattr(ductility, name)).outputs
        ):
            label, mark = (model.label, model.mark) if isinstance(model, SectionModel) else ("", "")
            found[name] = SectionRival(model, label or model.title, mark or name.replace("_", ""))
    return found
