"""What each part of a model has been held against."""

from dataclasses import dataclass, field, replace
from typing import Literal

Level = Literal["example", "implementation", "tests", "unchecked"]
LEVELS: dict[Level, str] = {
    "example": "Held against a published example",
    "implementation": "Held against another implementation",
    "tests": "Held against test results",
    "unchecked": "Not checked",
}


@dataclass(frozen=True)
class Evidence:
    """One part of a model, and its evidence. Give it as a step's reference to tie the two together.

    Attributes:
        level: A key of `LEVELS`.
        covers: The part, such as `Moment transfer at a corner`.
        against: The example, program or tests. For an unchecked part, where its rule was taken from.
        clause: What a step that rests on it shows as its reference.
    """

    level: Level
    covers: str
    against: str
    clause: str = field(default="", compare=False, kw_only=True)

    @classmethod
    def recalled(cls, covers: str, clause: str = "") -> "Evidence":
        """A rule that was written from memory, and so is unchecked."""
        return cls("unchecked", covers, "from memory", clause=clause)

    def at(self, clause: str) -> "Evidence":
        """The same evidence, as the reference of a step under another clause."""
        return replace(self, clause=clause)

    def __str__(self) -> str:
        return f"{self.covers}. {LEVELS[self.level]}: {self.against.rstrip('.')}."
