"""A refusal that the user settles by choosing, which the page offers as a menu."""

from collections.abc import Sequence

from rcbond.core.errors import InputError


class Question(InputError):
    """The file leaves a choice open.

    Attributes:
        options: What there is to choose from.
    """

    options: tuple[str, ...] = ()

    def among(self, options: Sequence[str]) -> "Question":
        self.options = tuple(options)
        return self
