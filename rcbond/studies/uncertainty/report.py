"""What the uncertainty studies return, and their tables and charts."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from rcbond.core import Axis, Chart, Output, Series, Table
from rcbond.core.numerals import format_number
from rcbond.core.units import System, format_quantity
from rcbond.studies.uncertainty.errors import LognormalError
from rcbond.studies.uncertainty.variables import normal_quantile

_Z_95 = 1.959963984540054


def _axis(label: str, output: Output) -> Axis:
    return Axis(label, output.unit, us_unit=output.us_unit)


def as_text(tables: Sequence[Table], notes: Sequence[str], warnings: Sequence[str]) -> str:
    """Tables, then what must be said about them."""
    remarks = "\n".join([*notes, *(f"Warning: {warning}" for warning in warnings)])
    return "\n\n".join([*map(str, tables), remarks]).strip()


@dataclass(frozen=True, repr=False)
class Band:
    """Where a test of this very member would fall, given model error alone.

    Attributes:
        level: The share of tests that the band should hold.
        predicted: The model's own answer.
        errors: Each model error, with its origin and source.
    """

    model: str
    output: Output
    level: float
    predicted: float
    low: float
    median: float
    high: float
    errors: Mapping[str, LognormalError]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    def table(self) -> Table:
        """The prediction beside its band."""
        columns = [_axis(label, self.output) for label in ("Predicted", "Lower", "Median", "Upper")]
        title = f"{self.output.meaning}: {format_number(100 * self.level)} % prediction band"
        return Table(title, columns, [(self.predicted, self.low, self.median, self.high)])

    def to_dict(self) -> dict[str, Any]:
        """What `rcbond reliability --json` prints with no demand."""
        return {
            "model": self.model,
            "output": self.output.name,
            "unit": self.output.unit,
            "predicted": self.predicted,
            "band": {"level": self.level, "low": self.low, "median": self.median, "high": self.high},
            "model_errors": {name: asdict(error) for name, error in self.errors.items()},
            "notes": list(self.notes),
            "warnings": list(map(str, self.warnings)),
        }

    def __repr__(self) -> str:
        return as_text([self.table()], self.notes, self.warnings)


@dataclass(frozen=True)
class Influence:
    """How much one variable matters.

    Attributes:
        share: Its part of the scatter in the margin, as a fraction.
        correlation: With the margin. It is negative where more of it is worse.
        mean_in_failures: Its mean over the samples that fail, if any do.
    """

    name: str
    meaning: str
    distribution: str
    mean: float
    sd: float
    share: float
    correlation: float
    mean_in_failures: float | None
    unit: str = ""
    us_unit: str = ""


@dataclass(frozen=True, repr=False)
class Reliability:
    """The outcome of a simulation. Failure is a capacity below the demand.

    Attributes:
        band: The prediction band, from model error alone.
        samples: How many were drawn.
        used: How many of them were physically possible. The probability is a share of these.
        impossible: How many each input made impossible.
        capacity: The 5 %, 50 % and 95 % points of the capacity, with every scatter.
        ranking: The variables, the most important first.
        curve: Capacities, each with the share of the samples below it.
    """

    band: Band
    demand: float
    seed: int
    samples: int
    used: int
    failures: int
    impossible: Mapping[str, int]
    capacity: tuple[float, float, float]
    ranking: tuple[Influence, ...]
    warnings: tuple[str, ...]
    curve: tuple[tuple[float, float], ...] = ()

    @property
    def probability(self) -> float | None:
        """The probability of failure. With no failure, or nothing else, there is only its interval."""
        return self.failures / self.used if 0 < self.failures < self.used else None

    @property
    def standard_error(self) -> float | None:
        """The sampling error of the probability."""
        p = self.probability
        return None if p is None else math.sqrt(p * (1 - p) / self.used)

    @property
    def probability_interval(self) -> tuple[float, float]:
        """Wilson's 95 % interval, or where none or all fail, the exact one-sided 95 % bound."""
        p, n = self.probability, self.used
        if p is None:
            bound = -math.expm1(math.log(0.05) / n)
            return (1 - bound, 1.0) if self.failures else (0.0, bound)
        centre, reach = p + _Z_95**2 / (2 * n), _Z_95 * math.sqrt(p * (1 - p) / n + (_Z_95 / (2 * n)) ** 2)
        return (centre - reach) / (1 + _Z_95**2 / n), (centre + reach) / (1 + _Z_95**2 / n)

    @property
    def index(self) -> float | None:
        """The reliability index β."""
        return _index(self.probability)

    @property
    def index_interval(self) -> tuple[float | None, float | None]:
        """The interval of the probability, as indices. An open end is `None`."""
        low, high = self.probability_interval
        return _index(high), _index(low)

    def tables(self, system: System = "si") -> list[Table]:
        """The probability and the index, then the ranking."""
        (least, most), (low, high) = self.probability_interval, self.index_interval
        if self.probability is not None:
            chance = (_three(self.probability), f"{_three(least)} to {_three(most)}")
            index = (f"{self.index:.2f}", f"{low:.2f} to {high:.2f}")
        elif self.failures:
            chance, index = (
                ("every sample fails", f"above {format_number(least, 8)}"),
                ("–", f"below {high:.2f}"),
            )
        else:
            chance, index = ("no sample fails", f"below {_three(most)}"), ("–", f"above {low:.2f}")
        output = self.band.output
        demand, *capacity = (
            format_quantity(value, output.unit, system, output.us_unit)
            for value in (self.demand, *self.capacity)
        )
        error = (
            f" Standard error of the probability: {format_number(self.standard_error, 2)}."
            if self.standard_error
            else ""
        )
        note = (
            f"{self.failures} of {self.used} samples fail, with seed {self.seed}.{error} "
            "With every scatter, the capacity has a 5 % point of {}, a median of {} and a 95 % point of {}."
        ).format(*capacity)
        rows = [("Probability of failure", *chance), ("Reliability index β", *index)]
        columns = [Axis("Measure"), Axis("Estimate"), Axis("With 95 % confidence")]
        return [Table(f"Against a demand of {demand}", columns, rows, note), self._ranking_table(system)]

    def _ranking_table(self, system: System) -> Table:
        def amount(one: Influence, value: float | None) -> str | None:
            return None if value is None else format_quantity(value, one.unit, system, one.us_unit)

        rows = [
            (
                one.meaning,
                100 * one.share,
                one.correlation,
                one.distribution,
                amount(one, one.mean),
                amount(one, one.sd),
                amount(one, one.mean_in_failures),
            )
            for one in self.ranking
        ]
        columns = [Axis("Variable"), Axis("Share", "%", decimals=0), Axis("Correlation", decimals=2)]
        columns += map(Axis, ("Distribution", "Mean", "SD", "Mean in failures"))
        note = "Share and correlation are of the margin over all samples. The last column shows what fails."
        return Table("What matters", columns, rows, note)

    def charts(self) -> list[Chart]:
        """The ranking, and the capacity's distribution beside the demand."""
        names = [one.meaning.replace("_", "") for one in self.ranking]
        shares = Series("Share", names, [100 * one.share for one in self.ranking], "bars")
        series = [
            Series("Capacity", [value for value, _ in self.curve], [100 * share for _, share in self.curve]),
            Series("Mean demand", [self.demand] * 2, [0, 100], "dashed"),
        ]
        axes = _axis(self.band.output.meaning, self.band.output), Axis("Samples below it", "%")
        return [
            Chart("Share of the scatter in the margin", Axis("Variable"), Axis("Share", "%"), [shares]),
            Chart("Distribution of the capacity", *axes, series),
        ]

    def to_dict(self) -> dict[str, Any]:
        """What `rcbond reliability --json` prints."""
        plain = ("demand", "seed", "samples", "used", "failures", "probability", "standard_error", "index")
        return self.band.to_dict() | {
            **{name: getattr(self, name) for name in plain},
            "probability_interval": list(self.probability_interval),
            "index_interval": list(self.index_interval),
            "impossible": dict(self.impossible),
            "capacity": dict(zip(("5%", "50%", "95%"), self.capacity, strict=True)),
            "ranking": [{k: v for k, v in asdict(one).items() if k != "us_unit"} for one in self.ranking],
            "warnings": list(map(str, self.warnings)),
        }

    def __repr__(self) -> str:
        return as_text([self.band.table(), *self.tables()], self.band.notes, self.warnings)


def _index(probability: float | None) -> float | None:
    return None if probability is None or probability in (0, 1) else -normal_quantile(probability)


def _three(value: float) -> str:
    """Three digits, or as many more as keep a probability from reading as 1."""
    return format_number(value, 3 if value < 0.99 else 8)
