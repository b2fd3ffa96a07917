"""What the analyses of a section declare alike."""

from collections.abc import Callable
from typing import Any

from rcbond.core import Model
from rcbond.core.declaration import Declare


class SectionModel(Model):
    """A model with a short name, as it reads inside a sentence, and a subscript for its symbol."""

    label: str
    mark: str


def section_analysis(label: str = "", mark: str = "", **declaration: Any) -> Declare:
    """Declare an analysis of a section. The short name and the subscript may be left out."""

    def declared(body: Callable[..., None]) -> Model:
        model = SectionModel(body, kind="analysis", **declaration)
        model.label, model.mark = label, mark
        return model

    return declared
