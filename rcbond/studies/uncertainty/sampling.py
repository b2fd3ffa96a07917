"""The Monte Carlo loop: in blocks of arrays with NumPy, or a sample at a time without it."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from rcbond.core import InputError, Number
from rcbond.core.notices import Notice
from rcbond.studies.uncertainty.errors import LognormalError
from rcbond.studies.uncertainty.problem import WHOLE, UncertainCase
from rcbond.studies.uncertainty.variables import Variable, stream

DEMAND = "demand"
_ARRAY_BLOCK, _PLAIN_BLOCK = 8192, 100


class Tally:
    """Running sums over the samples that are physically possible.

    Attributes:
        valueless: Samples for which the model has no such output. They count as having no capacity.
        warnings: For each topic that the samples raised, the first and their number.
        impossible: How many samples each input made impossible.
        margin: The sums of the margin R/(R + S) and of its square.
        sums: For each variable, those of its score, its square, its product with the margin, and its
            value where the sample fails.
    """

    def __init__(self, names: list[str]) -> None:
        self.capacities = array("d")
        self.failures = self.valueless = 0
        self.impossible: Counter[str] = Counter()
        self.warnings: dict[Hashable, tuple[str, int]] = {}
        self.margin = [0.0, 0.0]
        self.sums = {name: [0.0] * 4 for name in names}

    def add(self, drawn: Mapping[str, tuple[Any, Any]], capacity: Any, demand: Any, total: Any) -> None:
        """Count one sample, with `total=float`, or arrays of them, with NumPy's sum."""
        failed = capacity < demand
        # Bounded, so that one huge sample cannot decide the ranking, and straight in ln(R/S) near failure.
        margin = capacity / (abs(capacity) + abs(demand) + 1e-300)
        self.failures += int(total(failed))
        self.margin[0] += float(total(margin))
        self.margin[1] += float(total(margin * margin))
        for name, (value, score) in drawn.items():
            sums = self.sums[name]
            sums[0] += total(score)
            sums[1] += total(score * score)
            sums[2] += total(score * margin)
            sums[3] += total(value * failed)

    def note(self, warnings: Iterable[Notice]) -> None:
        """Count one run's warnings, which for arrays may each stand for many samples."""
        for warning in warnings:
            first, before = self.warnings.get(warning.topic, (warning.label + warning.sentence, 0))
            self.warnings[warning.topic] = first, before + (warning.cases or 1)


class Simulation:
    """Samples one problem. With the same seed, both ways of running give the same samples."""

    def __init__(
        self, problem: UncertainCase, variables: Mapping[str, Variable | LognormalError], demand: float
    ) -> None:
        self.problem, self.variables, self.demand = problem, variables, demand
        self.model = problem.nominal.model
        self.inputs = [name for name in variables if name not in (WHOLE, DEMAND)]
        self.fixed = {name: value for name, value in problem.nominal.inputs.items() if value is not None}
        self.tally = Tally(list(variables))

    def run(self, samples: int, seed: int, numpy: Any, progress: Callable[[float], None] | None) -> Tally:
        """Draw and count them all."""
        streams = {name: stream(seed, name, numpy) for name in self.variables}
        block = _ARRAY_BLOCK if numpy else _PLAIN_BLOCK
        for start in range(0, samples, block):
            count = min(block, samples - start)
            uniforms = {name: pairs(count) for name, pairs in streams.items()}
            if numpy:
                self._together({name: self.variables[name].draw(*uniforms[name]) for name in uniforms}, numpy)
            else:
                columns = [map(self.variables[name].draw, *uniforms[name]) for name in uniforms]
                for sample in zip(*columns, strict=True):
                    self._one(dict(zip(uniforms, sample, strict=True)))
            if progress:
                progress((start + count) / samples)
        return self.tally

    def _capacity(self, drawn: Mapping[str, tuple[Any, Any]]) -> Any:
        if not self.inputs:
            return self.problem.predicted
        result = self.model.run(self.fixed | {name: drawn[name][0] for name in self.inputs})
        self.tally.note(result.warnings)
        return getattr(result, self.problem.output.name)

    def _count(self, drawn: Mapping[str, tuple[Any, Any]], capacity: Any, total: Any) -> Any:
        if WHOLE in drawn:
            capacity = capacity * drawn[WHOLE][0]
        self.tally.add(drawn, capacity, drawn[DEMAND][0] if DEMAND in drawn else self.demand, total)
        return capacity

    def _one(self, drawn: Mapping[str, tuple[float, float]]) -> None:
        blamed = next((name for name in self.inputs if not self._possible(name, drawn[name][0])), None)
        try:
            capacity = None if blamed else self._capacity(drawn)
        except InputError as error:
            blamed = error.input
        if blamed:
            self.tally.impossible[blamed] += 1
        else:
            self.tally.valueless += capacity is None
            self.tally.capacities.append(self._count(drawn, capacity or 0.0, float))

    def _possible(self, name: str, value: Any) -> Any:
        declared = self.model.inputs[name]
        assert isinstance(declared, Number)
        low, high = declared.bounds
        return (low <= value) & (value <= high)

    def _together(self, drawn: Mapping[str, tuple[Any, Any]], numpy: Any) -> None:
        for name in self.inputs:
            possible = self._possible(name, drawn[name][0])
            if refused := int((~possible).sum()):
                self.tally.impossible[name] += refused
                drawn = {key: (value[possible], score[possible]) for key, (value, score) in drawn.items()}
        count = len(next(iter(drawn.values()))[0])
        try:
            capacity = self._capacity(drawn) if count else 0.0
        except InputError:
            # Some sample is impossible only as a whole, and the model alone can say which.
            columns = [zip(value.tolist(), score.tolist(), strict=True) for value, score in drawn.values()]
            for sample in zip(*columns, strict=True):
                self._one(dict(zip(drawn, sample, strict=True)))
            return
        capacity = numpy.ma.masked_all(count) if capacity is None else capacity
        self.tally.valueless += int(numpy.ma.count_masked(capacity))
        capacity = numpy.broadcast_to(numpy.ma.filled(capacity, 0.0), count)
        self.tally.capacities.frombytes(self._count(drawn, capacity, numpy.sum).tobytes())
