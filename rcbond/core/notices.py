"""What a result says in words: warnings and the verdict."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any, Literal

from rcbond.core.numerals import format_number

Status = Literal["pass", "qualified", "open", "fail"]
STATUSES: dict[Status, str] = {
    "pass": "Passes",
    "qualified": "Passes in part",
    "open": "Undecided",
    "fail": "Fails",
}


class Notice(str):
    """A warning's text.

    Attributes:
        input: The input that it is about, if there is one.
        kind: `unusual` for a value outside its ordinary range, `file` for a guess made in reading a file.
        label: The models that it came through, each followed by a colon.
        sentence: The text without that label, or a count of cases.
        topic: What it shares with warnings that differ from it only in their numbers.
        cases: How many cases of an array it applies to, or `None` if there are no arrays.
    """

    input: str = ""
    kind: str = ""
    label: str = ""
    sentence: str
    topic: Hashable
    cases: int | None = None

    @classmethod
    def about(cls, input: str, text: str, kind: str = "", topic: Hashable = None) -> Notice:
        notice = cls(text)
        notice.input, notice.kind, notice.sentence, notice.topic = input, kind, text, topic or text
        return notice

    def under(self, label: str) -> Notice:
        """The same warning, as a model that uses this one passes it on."""
        return self._reworded(f"{label}: {self}", label=f"{label}: {self.label}", topic=(label, self.topic))

    def counted(self, cases: int, among: int) -> Notice:
        """The same warning, for some of an array's cases."""
        return self._reworded(f"{self.label}{self.sentence} [{cases} of {among} cases]", cases=cases)

    def _reworded(self, text: str, **changes: Any) -> Notice:
        notice = Notice(text)
        vars(notice).update(vars(self), **changes)
        return notice


class Verdict(str):
    """A check's conclusion, followed by the clauses that the check leaves out.

    Attributes:
        status: A key of `STATUSES`. A pass that leaves out a clause which could govern is `qualified`.
    """

    status: Status
    passes: bool | None
    conclusion: str

    @classmethod
    def reached(cls, passes: bool | None, conclusion: str, omissions: Sequence[str]) -> Verdict:
        verdict = cls(f"{conclusion} Not covered: {' '.join(omissions)}" if omissions else conclusion)
        verdict.passes, verdict.conclusion = passes, conclusion
        verdict.status = (
            "open" if passes is None else "fail" if not passes else "qualified" if omissions else "pass"
        )
        return verdict


def filled(message: str, values: Sequence[Any]) -> str:
    """A message with each `{}` replaced by a rounded value."""
    if not values:
        return message
    return message.format(
        *(value if isinstance(value, str) else format_number(float(value)) for value in values)
    )


def range_in_words(low: float | None, high: float | None, unit: str = "") -> str:
    """Such as `15 to 110 MPa` or `1 or more`."""
    ends = " to ".join(format_number(end) for end in (low, high) if end is not None)
    return f"{ends} {unit}".strip() + (" or less" if low is None else " or more" if high is None else "")
