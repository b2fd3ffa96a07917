"""The outcome of a validation, and its tables and charts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from rcbond.core import Axis, Chart, InputError, Model, Number, Output, Series, Table
from rcbond.core.errors import quoted, suggestion
from rcbond.core.figures import Cell
from rcbond.studies.validation.statistics import Statistics

_RATIO = Axis("Test / predicted", decimals=3)


@dataclass(frozen=True)
class Specimen:
    """One test.

    Attributes:
        measured: In the unit of the output, or as text with a unit.
        inputs: By the models' input names. Each model takes those that it knows.
        row: Its row in the user's file, if it has one.
        problem: Why it could not be read, in which case it is reported and left out.
        warnings: What was guessed in reading it.
    """

    name: str
    measured: Any
    inputs: Mapping[str, Any] = field(default_factory=dict)
    row: int | None = None
    problem: str = ""
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Prediction:
    """What one model says of one specimen: a value, or the reason why there is none."""

    value: float | None
    reason: str = ""
    warnings: tuple[str, ...] = ()
    inputs: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class ModelScore:
    """One model's predictions, in the order of the specimens, and their statistics."""

    label: str
    model: Model
    output: str
    predictions: tuple[Prediction, ...]
    statistics: Statistics

    @property
    def predicted(self) -> list[float | None]:
        """The predicted values alone."""
        return [prediction.value for prediction in self.predictions]

    @property
    def warned(self) -> int:
        """How many predictions came with a warning."""
        return sum(bool(prediction.warnings) for prediction in self.predictions)


@dataclass(frozen=True)
class Validation:
    """Models held against one set of tests.

    Attributes:
        output: What was measured.
        specimens: The tests that could be used.
        scores: One for each model, the best first.
        rejected: The tests that could not be used, each with its `problem`.
        skipped: Why each model that predicts none of the tests does not.
        notes: What a reader must know to judge the figures.
        warnings: Reasons to doubt that the user's table was read as it was meant.
    """

    title: str
    output: Output
    specimens: tuple[Specimen, ...]
    scores: tuple[ModelScore, ...]
    rejected: tuple[Specimen, ...] = ()
    skipped: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    credit: str = ""
    warnings: tuple[str, ...] = ()

    def __getitem__(self, model: str) -> ModelScore:
        """The score with this label, or else the best score of the model with this name."""
        found = [score for score in self.scores if score.label == model]
        found += [score for score in self.scores if score.model.name == model]
        if not found:
            known = [name for score in self.scores for name in (score.model.name, score.label)]
            advice = self.skipped.get(model) or suggestion(model, known).strip()
            raise InputError("model", f"{quoted(model)} has no score here. {advice}".strip())
        return found[0]

    def _chosen(self, models: Sequence[str]) -> Sequence[ModelScore]:
        return [self[model] for model in models] or self.scores

    def _axis(self, label: str) -> Axis:
        return Axis(label, self.output.unit, us_unit=self.output.us_unit)

    def table(self) -> Table:
        """The ranking, with test/predicted and the share of unsafe predictions."""
        columns = [Axis("Model"), Axis("Tests", decimals=0), Axis("Mean", decimals=3)]
        columns += [Axis("SD", decimals=3), Axis("CoV", decimals=3), Axis("Unsafe", "%", decimals=0)]
        columns += [Axis("Total error", "%", decimals=2), Axis("Warned", decimals=0)]
        rows = [
            (score.label, s.tests, s.mean, s.sd, s.cov, s.unsafe, s.total_error, score.warned)
            for score in self.scores
            for s in [score.statistics]
        ]
        key = (
            "Mean, SD and CoV are of test/predicted. Unsafe: predicted above the test. "
            "Warned: predictions that came with a warning."
        )
        return Table(self.title, columns, rows, " ".join(filter(None, [key, *self.notes, self.credit])))

    def error_table(self) -> Table:
        """The four error measures of Moodi, Sohrabi and Mousavi."""
        columns = [Axis(name, "%", decimals=2) for name in ("Total error", "MSE", "AAE", "SD of error")]
        rows = [
            (score.label, s.total_error, s.mean_square_error, s.average_absolute_error, s.error_sd)
            for score in self.scores
            for s in [score.statistics]
        ]
        return Table(f"{self.title}: error measures", [Axis("Model"), *columns], rows)

    def specimen_table(self, *models: str) -> Table:
        """Each test beside its predictions, by the models named or by all."""
        scores = self._chosen(models)
        columns = [Axis("Specimen"), self._axis("Measured"), *(self._axis(score.label) for score in scores)]
        rows = [
            (specimen.name, specimen.measured, *(score.predictions[index].value for score in scores))
            for index, specimen in enumerate(self.specimens)
        ]
        return Table(f"{self.title}: specimens", columns, rows)

    def problem_table(self) -> Table:
        """Each test that was left out, and each prediction that is missing, with the reason."""
        rows: list[Sequence[Cell]] = [(one.row, one.name, "all", one.problem) for one in self.rejected]
        for index, one in enumerate(self.specimens):
            missing = [(s.label, s.predictions[index].reason) for s in self.scores]
            reasons = Counter(reason for _, reason in missing if reason)
            if len(self.scores) > 1 and len(self.scores) in reasons.values():
                missing = [("all", missing[0][1])]
            rows += [(one.row, one.name, label, reason) for label, reason in missing if reason]
        return Table(
            "Left out", [Axis("Row", decimals=0), Axis("Specimen"), Axis("Model"), Axis("Why")], rows
        )

    def tables(self) -> list[Table]:
        """What `rcbond validate` prints: the ranking, the error measures, and whatever was left out."""
        return [table for table in (self.table(), self.error_table(), self.problem_table()) if table.rows]

    def chart(self, *models: str) -> Chart:
        """Predicted against measured, for the models named or for all. Above the line is unsafe."""
        series, top = [], 0.0
        for score in self._chosen(models):
            pairs = [(s, y) for s, y in zip(self.specimens, score.predicted, strict=True) if y is not None]
            measured, predicted = [s.measured for s, _ in pairs], [y for _, y in pairs]
            series.append(Series(score.label, measured, predicted, "points", [s.name for s, _ in pairs]))
            top = max(top, *measured, *predicted)
        series.append(Series("Predicted = measured", [0, top], [0, top], "dashed"))
        title = f"{self.output.meaning}: predicted against measured"
        return Chart(title, self._axis("Measured"), self._axis("Predicted"), series)

    def residual_charts(self, model: str | None = None) -> dict[str, Chart]:
        """Test/predicted against each numeric input that varies, for one model or else the best."""
        score = self.scores[0] if model is None else self[model]
        ratios = [
            (specimen.name, prediction.inputs, specimen.measured / prediction.value)
            for specimen, prediction in zip(self.specimens, score.predictions, strict=True)
            if prediction.value is not None and prediction.value > 0
        ]
        charts = {}
        for name, declared in score.model.inputs.items():
            points = [(label, x[name], ratio) for label, x, ratio in ratios if isinstance(x[name], float)]
            if isinstance(declared, Number) and len({x for _, x, _ in points}) > 1:
                labels, xs, ys = zip(*points, strict=True)
                series = [
                    Series(score.label, xs, ys, "points", labels),
                    Series("Predicted = measured", [min(xs), max(xs)], [1, 1], "dashed"),
                ]
                axis = Axis(declared.meaning, declared.unit, us_unit=declared.us_unit)
                charts[name] = Chart(f"Test/predicted against {name}", axis, _RATIO, series)
        return charts

    def to_dict(self) -> dict[str, Any]:
        """What `rcbond validate --json` prints."""
        return {
            "title": self.title,
            "credit": self.credit,
            "output": self.output.name,
            "unit": self.output.unit,
            "specimens": [{"name": s.name, "row": s.row, "measured": s.measured} for s in self.specimens],
            "models": [
                {
                    "model": score.model.name,
                    "label": score.label,
                    "output": score.output,
                    "statistics": asdict(score.statistics),
                    "warned": score.warned,
                    "predicted": score.predicted,
                    "errors": [prediction.reason or None for prediction in score.predictions],
                }
                for score in self.scores
            ],
            "rejected": [{"name": s.name, "row": s.row, "error": s.problem} for s in self.rejected],
            "skipped": dict(self.skipped),
            "notes": list(self.notes),
            "warnings": list(self.warnings),
        }

    def __repr__(self) -> str:
        return "\n\n".join([*map(str, self.tables()), *(f"Warning: {text}" for text in self.warnings)])
