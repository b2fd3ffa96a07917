"""What rcbond raises, and how it words a mistyped name."""

from collections.abc import Iterable

BUGS = (ArithmeticError, AssertionError, AttributeError, LookupError, NameError, TypeError, ValueError)
"""What faulty code raises. Anything else, such as a failed download, passes through a model as it is."""


class InputError(ValueError):
    """An input that no calculation can use.

    Attributes:
        input: The name of the input at fault.
        reason: What is wrong with it, without the name.
    """

    def __init__(self, input: str, reason: str) -> None:
        super().__init__(input, reason)
        self.input = input
        self.reason = reason

    def __str__(self) -> str:
        return f"{self.input}: {self.reason}"


class ModelError(RuntimeError):
    """A bug in a model: it neither refused a case nor gave a finite result. No input is at fault.

    Attributes:
        model: The model's name.
        reason: What went wrong, and where.
    """

    def __init__(self, model: str, reason: str) -> None:
        super().__init__(model, reason)
        self.model = model
        self.reason = reason

    @classmethod
    def caused_by(cls, error: BaseException, model: str, advice: str = "") -> "ModelError":
        """It names the error's last line outside the core, since a page shows no traceback."""
        place, traceback = "", error.__traceback__
        while traceback:
            frame = traceback.tb_frame
            if not (module := frame.f_globals.get("__name__", "")).startswith("rcbond.core."):
                place = f" in {module}.{frame.f_code.co_name}, line {traceback.tb_lineno}"
            traceback = traceback.tb_next
        return cls(model, f"{type(error).__name__}{place}: {str(error).rstrip('.')}. {advice}".strip())

    def __str__(self) -> str:
        return f"This is a bug in the model {self.model}, not a fault in your input. {self.reason}"


class UnreadableText(ValueError):
    """Text that is not a number or a unit, raised where the input's name is not known."""


def quoted(value: object) -> str:
    """A user's value for a one-line message: quoted, escaped and cut short."""
    text = repr(value)
    return text if len(text) <= 60 else text[:57] + "…"


def suggestion(typed: str, known: Iterable[str], likeness: float = 0.6) -> str:
    """A sentence that offers the closest known name, or nothing if none is close."""
    from difflib import get_close_matches

    names = list(known)
    wanted = typed.lower()
    close = get_close_matches(wanted, names, n=1, cutoff=likeness) or [
        name for name in names if wanted[1:] and wanted in name
    ]
    return f" Did you mean {close[0]}?" if close else ""
