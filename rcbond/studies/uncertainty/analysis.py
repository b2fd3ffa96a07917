"""How far a prediction can be trusted: its band, and its probability of falling short of a demand."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from rcbond.core import InputError, Model, Number, NumberList, Result
from rcbond.core.errors import quoted, suggestion
from rcbond.studies.uncertainty.errors import LognormalError
from rcbond.studies.uncertainty.problem import (
    ASSESSMENT,
    DEMANDS,
    ERROR_NAMES,
    WHOLE,
    UncertainCase,
    problem_of,
)
from rcbond.studies.uncertainty.report import Band, Influence, Reliability
from rcbond.studies.uncertainty.sampling import DEMAND, Simulation, Tally
from rcbond.studies.uncertainty.variables import Variable, read_variable, stream

MIN_SAMPLES, MAX_SAMPLES, MAX_PLAIN_SAMPLES = 100, 10_000_000, 1_000_000
"""The last is the limit without NumPy, and so in the page."""

_BAND_SAMPLES = 20_000
_FEW_FAILURES = 25
_LEVEL = Number("", "", "", at_least=0.5, at_most=0.99)
_SEED = Number("", "", "", at_least=0, at_most=2**32, whole=True)
_CURVE = (0.001, 0.0025, 0.005, 0.01, *(step / 40 for step in range(1, 40)), 0.99)


def prediction_band(
    model: Model | Result | str,
    inputs: Mapping[str, Any] | None = None,
    *,
    output: str | None = None,
    model_error: str | tuple[float, float] | None = None,
    level: float = 0.9,
) -> Band:
    """The range in which a test of one case should fall.

    Args:
        model: A model or its name, with `inputs`; or a result.
        inputs: The case.
        output: By default, the first that has test statistics.
        model_error: The key of a set of statistics, a mean and a CoV of test/predicted, or `"none"`.
            By default, the largest set that fits the case.
        level: The share of tests that the band should hold, from 0.5 to 0.99.
    """
    return _band(problem_of(model, inputs, output, model_error), _LEVEL.read("level", level))


def reliability(
    model: Model | Result | str,
    inputs: Mapping[str, Any] | None = None,
    *,
    demand: float | str | None = None,
    scatter: Mapping[str, float | str] | None = None,
    output: str | None = None,
    model_error: str | tuple[float, float] | None = None,
    level: float = 0.9,
    samples: int | str = 100_000,
    seed: int | str = 0,
    progress: Callable[[float], None] | None = None,
) -> Reliability:
    """The probability that an output falls below a demand, by seeded Monte Carlo.

    The arguments that it shares with `prediction_band` mean the same.

    Args:
        demand: Its mean, in the output's unit or with one. The assessment's own demand is the default.
        scatter: For inputs and for `demand`: a CoV (`0.15`, `"15 %"`) or an SD (`"sd 5 mm"`), after
            `lognormal` (the default), `normal`, `gumbel` or `uniform`. The case's values are the means.
        samples: From 100 to ten million, or to one million without NumPy.
        seed: The same seed gives the same samples, with or without NumPy.
        progress: Told the fraction done.
    """
    problem, numpy = problem_of(model, inputs, output, model_error), _numpy()
    band = _band(problem, _LEVEL.read("level", level))
    limit = MAX_SAMPLES if numpy else MAX_PLAIN_SAMPLES
    count = int(Number("", "", "", at_least=MIN_SAMPLES, at_most=limit, whole=True).read("samples", samples))
    seed = int(_SEED.read("seed", seed))
    demanded = Number("", problem.output.unit, "Demand", us_unit=problem.output.us_unit)
    if demand is None:
        demand = own_demand(problem.model, problem.nominal.inputs, problem.output.name)
    if demand is None:
        raise InputError(DEMAND, "is required for a probability of failure.")
    mean_demand = demanded.read(DEMAND, demand)

    variables = _variables(problem, scatter or {}, demanded, mean_demand)
    tally = Simulation(problem, variables, mean_demand).run(count, seed, numpy, progress)
    used = len(tally.capacities)
    if 2 * used < count:
        name = tally.impossible.most_common(1)[0][0]
        raise InputError(f"scatter of {name}", "makes most of the samples impossible. Narrow it.")
    ordered = numpy.sort(numpy.frombuffer(tally.capacities)) if numpy else sorted(tally.capacities)
    low, median, high = (_quantile(ordered, share) for share in (0.05, 0.5, 0.95))
    return Reliability(
        band,
        mean_demand,
        seed,
        count,
        used,
        tally.failures,
        dict(tally.impossible),
        (low, median, high),
        _ranking(problem, variables, demanded, tally),
        _warnings(problem, tally, count),
        tuple((_quantile(ordered, share), share) for share in _CURVE),
    )


def own_demand(model: Model, inputs: Mapping[str, Any], output: str) -> Any:
    """The demand on an output that an assessment's inputs already state, if they do."""
    return inputs.get(DEMANDS.get(output, "")) if model.name == ASSESSMENT else None


def _numpy() -> Any:
    try:
        import numpy
    except ImportError:
        return None
    return numpy


def _quantile(ordered: Sequence[float], share: float) -> float:
    return float(ordered[round(share * (len(ordered) - 1))])


def _band(problem: UncertainCase, level: float) -> Band:
    errors, nominal = problem.errors, problem.nominal
    if WHOLE in errors or not errors:
        factors = errors[WHOLE].factors(level) if errors else (1.0, 1.0, 1.0)
        low, median, high = (factor * problem.predicted for factor in factors)
    else:
        # Each capacity rises with the corroded bond, so its quantiles are those of the bond.
        factors = errors["sound_error"].factors(level)
        if "relative_error" in errors and nominal.relative_bond > 0:
            factors = _joint_factors(
                errors["sound_error"], errors["relative_error"], nominal.relative_bond, level
            )
        runs = (nominal.model.run({**nominal.inputs, "sound_error": factor}) for factor in factors)
        low, median, high = (run.outputs[problem.output.name] for run in runs)
    return Band(
        problem.model.name,
        problem.output,
        level,
        problem.predicted,
        low,
        median,
        high,
        errors,
        problem.notes,
        problem.warnings,
    )


def _joint_factors(
    sound: LognormalError, relative: LognormalError, share: float, level: float
) -> tuple[float, float, float]:
    """The quantiles of two errors together, where corroded bond cannot pass sound bond."""
    most = 1 / share
    ordered = sorted(a * min(b, most) for a, b in zip(_draws(sound), _draws(relative), strict=True))
    low, median, high = (_quantile(ordered, part) for part in ((1 - level) / 2, 0.5, (1 + level) / 2))
    return low, median, high


@lru_cache(maxsize=4)
def _draws(error: LognormalError) -> list[float]:
    return [value for value, _ in map(error.draw, *stream(0, error.key)(_BAND_SAMPLES))]


def scatterable(model: Model) -> dict[str, Number]:
    """The inputs that can scatter. A slow model has none, as it is run only once."""
    if model.slow:
        return {}
    names: Iterable[str] = model.inputs
    if model.name == ASSESSMENT:
        from rcbond.assess.splice_chain.capacity import BEARING_ON_CAPACITY

        names = BEARING_ON_CAPACITY
    return {
        name: declared
        for name in names
        if isinstance(declared := model.inputs[name], Number)
        and not (isinstance(declared, NumberList) or declared.whole)
    }


def _variables(
    problem: UncertainCase, scatter: Mapping[str, float | str], demanded: Number, demand: float
) -> dict[str, Variable | LognormalError]:
    model, means = problem.model, {**problem.nominal.inputs, DEMAND: demand}
    known = scatterable(model) | {DEMAND: demanded}
    variables: dict[str, Variable | LognormalError] = {}
    for name in scatter:
        if name not in known:
            why = f"{model.name} takes too long to run for every sample. " if model.slow else ""
            advice = suggestion(str(name), known).strip() or f"These can: {', '.join(known)}."
            raise InputError("scatter", f"{quoted(name)} cannot scatter. {why}{advice}")
    for name in (name for name in known if name in scatter):
        if means[name] is None:
            raise InputError(f"scatter of {name}", "it has no value in this case to scatter about.")
        if (variable := read_variable(name, scatter[name], means[name], known[name])).sd:
            variables[name] = variable
    variables |= {name: error for name, error in problem.errors.items() if error.log_sd or error.log_mean}
    if not variables:
        raise InputError("scatter", "nothing scatters. Give a scatter, or a model error.")
    return variables


def _ranking(
    problem: UncertainCase, variables: Mapping[str, Variable | LognormalError], demanded: Number, tally: Tally
) -> tuple[Influence, ...]:
    used = len(tally.capacities)
    margin, square = (total / used for total in tally.margin)
    spread = square - margin**2
    correlations = {}
    for name, variable in variables.items():
        score, score_square, product, _ = (float(total) / used for total in tally.sums[name])
        varies = spread > 1e-12 and (isinstance(variable, Variable) or variable.log_sd > 0)
        both = math.sqrt(spread * (score_square - score**2)) if varies else math.inf
        correlations[name] = (product - score * margin) / both + 0.0
    explained = sum(value**2 for value in correlations.values()) or 1

    ranking = []
    for name, variable in variables.items():
        in_failures = float(tally.sums[name][3]) / tally.failures if tally.failures else None
        figures = correlations[name] ** 2 / explained, correlations[name], in_failures
        if isinstance(variable, LognormalError):
            shape = "log-t" if variable.tests else "lognormal"
            ranking.append(
                Influence(
                    name, ERROR_NAMES[name], shape, variable.mean, variable.mean * variable.cov, *figures
                )
            )
        else:
            declared = demanded if name == DEMAND else problem.model.inputs[name]
            described = declared.meaning, variable.distribution, variable.mean, variable.sd
            ranking.append(Influence(name, *described, *figures, declared.unit, declared.us_unit))
    return tuple(sorted(ranking, key=lambda one: -one.share))


def _warnings(problem: UncertainCase, tally: Tally, samples: int) -> tuple[str, ...]:
    warnings, seen = list(problem.warnings), {one.topic for one in problem.nominal.warnings}
    if refused := tally.impossible.total():
        causes = ", ".join(f"{name} in {count}" for name, count in sorted(tally.impossible.items()))
        worst = (tally.failures + refused) / samples
        warnings.append(
            f"{refused} of {samples} samples were physically impossible ({causes}) and are left out. "
            f"Had they all failed, the probability would be {worst:.3g}."
        )
    if tally.valueless:
        warnings.append(f"{tally.valueless} samples have no {problem.output.name}, and count as failures.")
    if tally.failures < _FEW_FAILURES:
        warnings.append(
            f"Only {tally.failures} of the samples failed, so the probability is rough. Draw more."
            if tally.failures
            else "No sample failed. That bounds the probability, and does not make it zero."
        )
    others = sorted((count, text) for topic, (text, count) in tally.warnings.items() if topic not in seen)
    # A warning matters if it is common, or if its samples could be a fair part of the failures.
    enough = min(samples / 100, tally.failures / 10 or samples)
    warnings += [
        f"In {count} samples, such as: {text}" for count, text in reversed(others) if count >= enough
    ]
    return tuple(warnings)
