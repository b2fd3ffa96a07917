"""Running a model's own body on NumPy arrays.

A body may use a plain `if`. Where the cases disagree on a condition they are parted and each part is
run again. Where the body asks for a single float, as root-finding does, the cases run one by one.
"""

from __future__ import annotations

from collections.abc import Container, Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from rcbond.core.errors import InputError, ModelError
from rcbond.core.inputs import Number
from rcbond.core.notices import Notice
from rcbond.core.working import Working

if TYPE_CHECKING:
    from rcbond.core.declaration import Model
    from rcbond.core.result import Result

# Small enough for a block's intermediate arrays to stay in the processor's cache.
_BLOCK = 32768

_Where = slice | NDArray[np.intp]


class _Diverged(Exception):
    def __init__(self, mask: NDArray[np.bool_]) -> None:
        self.mask = mask


class _OneByOne(Exception):
    pass


def _to_floats(*_: object) -> None:
    raise _OneByOne


class _Cases(np.ndarray[Any, Any]):
    """An array that signals when it is asked for one truth value or one float."""

    def __bool__(self) -> bool:
        mask = np.asarray(self, dtype=bool)
        if mask.all():
            return True
        if mask.any():
            raise _Diverged(mask)
        return False

    def _as_one_number(self, *_: Any) -> Any:
        raise _OneByOne

    __float__ = __int__ = __index__ = __trunc__ = __format__ = _as_one_number
    __hash__ = _as_one_number  # type: ignore[assignment]

    def __round__(self, digits: int = 0) -> Any:
        return self.round(digits).view(_Cases)

    def _not_in_place(self, other: Any) -> Any:
        # `x *= 2` must rebind, as it does for floats, and leave the caller's array alone.
        return NotImplemented

    __iadd__ = __isub__ = __imul__ = __itruediv__ = __ipow__ = _not_in_place


class _Warnings:
    """One warning for each topic, in the words of its first case, and how many cases it applies to."""

    def __init__(self) -> None:
        self._found: dict[Hashable, tuple[Notice, int]] = {}

    def add(self, notices: Iterable[Notice], cases: int) -> None:
        """Those of some cases, which count once for a topic however often the body raises it."""
        topics = set()
        for notice in notices:
            if notice.topic not in topics:
                first, before = self._found.get(notice.topic, (notice, 0))
                self._found[notice.topic] = first, before + (notice.cases or cases)
            topics.add(notice.topic)

    def counted(self, among: int) -> list[Notice]:
        return [notice.counted(cases, among) for notice, cases in self._found.values()]


class _ArrayWorking(Working):
    """Runs on a block of cases that all take the same branches."""

    advice = "The body ran on arrays. Where it needs one number at a time, it must ask with `float(x)`."

    def __init__(self, inputs: Mapping[str, Any], given: Mapping[str, Any], size: int) -> None:
        super().__init__(inputs, None, given)
        self.size = size

    def _finite(self, name: str, value: Any) -> Any:
        if not np.isrealobj(value) or not np.isfinite(np.asarray(value)).all():
            raise _OneByOne
        return value

    def require(self, condition: Any, input: str, message: str, *values: Any) -> None:
        if not np.asarray(condition).all():
            raise _OneByOne

    @staticmethod
    def _any(condition: Any) -> bool:
        return bool(np.asarray(condition).any())

    def _warn(self, where: Any, message: str, values: Sequence[Any], input: str, topic: Hashable) -> None:
        mask = np.broadcast_to(np.asarray(where), self.size)
        first = [value[mask.argmax()] if isinstance(value, np.ndarray) else value for value in values]
        notice = Notice.about(input, self._filled(message, first), topic=topic)
        self.add_warning(notice.counted(int(np.count_nonzero(mask)), self.size))

    def check_input(self, name: str, declared: Number, value: Any, default: Any) -> None:
        if not isinstance(value, _Cases):
            super().check_input(name, declared, value, default)
            return
        plain: Any = np.asarray(value)
        if (unusual := plain[declared.is_unusual(plain)]).size:
            self.add_warning(declared.doubt(name, float(unusual[0])).counted(unusual.size, self.size))
        self.check_range(name, plain, *declared.calibrated, declared.unit, input=name)

    def _linked_outputs(self, result: Result, show: bool) -> Mapping[str, Any]:
        outputs = dict(result.outputs)
        for name, value in outputs.items():
            if np.ma.is_masked(value):
                raise _Diverged(np.ma.getmaskarray(value))
            if isinstance(value, np.ndarray):
                outputs[name] = value.view(_Cases)
        return outputs


class _Run:
    def __init__(
        self,
        model: Model,
        fixed: dict[str, Any],
        varying: dict[str, NDArray[Any]],
        given: Mapping[str, Any],
        size: int,
    ) -> None:
        self.model, self.fixed, self.varying, self.size = model, fixed, varying, size
        self.given = given
        self.whole = Working()
        self.outputs: dict[str, NDArray[Any]] = {}
        self.missing: dict[str, NDArray[np.bool_]] = {}
        self.findings: dict[str, NDArray[Any]] = {}
        self.warnings = _Warnings()

    def block(self, where: _Where, doubtful: Container[str]) -> None:
        """Run some of the cases. Only the `doubtful` inputs can be outside their ranges."""
        part = {name: values[where].view(_Cases) for name, values in self.varying.items()}
        inputs = self.fixed | part
        working = _ArrayWorking(inputs, self.given, len(next(iter(part.values()))))
        try:
            self.model.check_ranges(working, inputs, doubtful)
            self.model.work(working, inputs)
        except _Diverged as parting:
            positions = self._positions(where)
            self.block(positions[parting.mask], doubtful)
            self.block(positions[~parting.mask], doubtful)
        except (_OneByOne, InputError):
            # Of a refusal, that finds the case.
            self._one_by_one(where)
        else:
            self._store(where, working, working.size)

    def _positions(self, where: _Where) -> NDArray[np.intp]:
        return np.arange(*where.indices(self.size)) if isinstance(where, slice) else where

    def _one_by_one(self, where: _Where) -> None:
        stated = {name: value for name, value in self.fixed.items() if self.given.get(name) is not None}
        for position in self._positions(where):
            case = {name: float(values[position]) for name, values in self.varying.items()}
            try:
                result = self.model.run(stated | case)
            except InputError as error:
                raise InputError(error.input, f"case {position}: {error.reason}") from None
            except ModelError as error:
                raise ModelError(error.model, f"Case {position}: {error.reason}") from error.__cause__
            self._store(position, result, 1)

    def _store(self, where: Any, part: Working | Result, size: int) -> None:
        for evidence in part.unchecked:
            self.whole.rests_on(evidence)
        self.whole.omissions += tuple(one for one in part.omissions if one not in self.whole.omissions)
        outputs = part.outputs
        for name, output in self.model.outputs.items():
            value = outputs.get(name)
            if value is None:
                if name not in self.missing:
                    self.missing[name] = np.zeros(self.size, dtype=bool)
                self.missing[name][where] = True
                continue
            if name not in self.outputs:
                self.outputs[name] = np.zeros(self.size, dtype=object if output.curve else float)
            if output.curve:
                boxed = np.empty((), dtype=object)
                boxed[()] = value
                value = value if np.isscalar(where) else boxed
            self.outputs[name][where] = value
        for name, text in part.findings.items():
            if name not in self.findings:
                self.findings[name] = np.empty(self.size, dtype=object)
            self.findings[name][where] = text
        self.warnings.add(part.warnings, size)

    def gathered(self, shape: tuple[int, ...]) -> Working:
        working = self.whole
        for name, values in self.outputs.items():
            values = values.reshape(shape)
            values.flags.writeable = False
            if name in self.missing:
                values = np.ma.MaskedArray(values, self.missing[name].reshape(shape))
            working.outputs[name] = values
        working.findings = {name: texts.reshape(shape) for name, texts in self.findings.items()}  # type: ignore[misc]
        working.warnings = self.warnings.counted(self.size)
        return working


def _read_array(name: str, declared: Number, given: Any) -> NDArray[np.float64]:
    if np.ma.is_masked(given):
        raise InputError(name, "has masked values, for which there is nothing to calculate.")
    try:
        values = np.asarray(given)
    except ValueError:
        raise InputError(name, "must be a regular array of numbers.") from None
    if values.size == 0:
        raise InputError(name, "is an empty array.")
    if values.dtype.kind in "fiu" and not (declared.whole and (values != values.round()).any()):
        return values.astype(float, copy=False)
    return _read_each(name, declared, values)


def _read_each(name: str, declared: Number, values: NDArray[Any]) -> NDArray[np.float64]:
    """Text may carry units, and a value that is refused is named by its position."""
    numbers = []
    for position, value in enumerate(values.ravel().tolist()):
        try:
            numbers.append(declared.read(name, value))
        except InputError as error:
            raise InputError(name, f"case {position}: {error.reason}") from None
    return np.reshape(numbers, values.shape)


def run_on_arrays(
    model: Model,
    values: dict[str, Any],
    listed: Sequence[str],
    given: Mapping[str, Any],
    notices: Sequence[Notice],
) -> tuple[dict[str, Any], Working]:
    """Run a model over inputs that broadcast together. Outputs are masked where there is no value."""
    arrays: dict[str, NDArray[np.float64]] = {}
    shape: tuple[int, ...] = ()
    doubtful = set(given)
    for name in listed:
        declared = model.inputs[name]
        assert isinstance(declared, Number)
        arrays[name] = _read_array(name, declared, values[name])
        least, most = arrays[name].min(), arrays[name].max()
        if model.is_untroubled(name, least, most):
            doubtful.remove(name)
        elif not declared.bounds[0] <= least <= most <= declared.bounds[1]:
            _read_each(name, declared, arrays[name])
        try:
            shape = np.broadcast_shapes(shape, arrays[name].shape)
        except ValueError:
            raise InputError(name, f"has shape {arrays[name].shape}, which does not fit {shape}.") from None
    varying = {name: np.broadcast_to(array, shape).reshape(-1) for name, array in arrays.items()}
    fixed = {name: value for name, value in values.items() if name not in arrays}
    run = _Run(model, fixed, varying, given, int(np.prod(shape)))
    # Where NumPy would make a NaN or an infinity, floats show whether the case has a result.
    with np.errstate(all="call", under="ignore", call=_to_floats):
        for start in range(0, run.size, _BLOCK):
            run.block(slice(start, start + _BLOCK), doubtful)
    working = run.gathered(shape)
    working.warnings[:0] = notices
    return values | arrays, working
