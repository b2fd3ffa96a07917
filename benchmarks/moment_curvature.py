"""A whole moment–curvature curve, beside concreteproperties and structuralcodes."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from benchmarks import _sections as sections
from benchmarks.figure import Comparison, Figure, Reading, timed_in_turns
from rcbond.ductility import moment_curvature

ROUNDS = 3
_CASES = {"A beam": "Beam SCCB2", "A column": "A column without confinement"}
_ALLOWED_ERROR, _YARDSTICK_PRECISION = 0.01, 1e-6
_Run = Callable[[], sections.Curve]


def _error(curve: sections.Curve, yardstick: sections.LayerSum) -> float:
    curvatures, moments = curve
    exact = np.array([yardstick.moment(curvature) for curvature in curvatures])
    at_crushing = abs(curvatures[-1] / yardstick.curvature_at_crushing() - 1)
    return float(max(abs(moments - exact).max() / exact.max(), at_crushing))


def _concreteproperties(case: sections.Case) -> Iterator[tuple[str, _Run]]:
    # Far longer steps than its defaults, which suit it: they leave it fewer points to solve than rcbond has.
    steps = {"kappa_inc": 2e-6, "kappa_inc_max": 1e-5}
    for chords in (2, 3, 4, 6):
        section = sections.in_concreteproperties(case, chords)
        yield f"{chords} chords", partial(sections.concreteproperties_curve, section, case, **steps)


def _structuralcodes(case: sections.Case) -> Iterator[tuple[str, _Run]]:
    for mesh in (0.1, 0.03, 0.01, 0.003):
        section = sections.in_structuralcodes(case, integrator="fiber", mesh_size=mesh)
        yield f"fibre mesh {mesh}", partial(sections.structuralcodes_curve, section, case)


def _structuralcodes_exact(case: sections.Case) -> Iterator[tuple[str, _Run]]:
    yield (
        "exact integration",
        partial(sections.structuralcodes_curve, sections.in_structuralcodes(case), case),
    )


def _in_words(error: float) -> str:
    return "under 0.0001 %" if error < _YARDSTICK_PRECISION else f"{100 * error:.2g} %"


def _coarsest(
    peer: str, settings: Iterator[tuple[str, _Run]], yardstick: sections.LayerSum
) -> tuple[str, _Run]:
    """The first setting within the allowed error: its description and its run."""
    for setting, run in settings:
        curve = run()
        if (error := _error(curve, yardstick)) <= _ALLOWED_ERROR:
            return f"{peer} ({setting}, {len(curve[0])} points, error {_in_words(error)})", run
    raise RuntimeError(f"no setting of {peer} comes within the allowed error")


def measure() -> list[Figure]:
    figures: list[Figure] = []
    for what, example in _CASES.items():
        inputs = {**moment_curvature.examples[example], "concrete_law": "parabola_rectangle"}
        ours = partial(moment_curvature, **inputs)
        result = ours()
        case = sections.Case(result.inputs)
        error = _error((np.array(result.curvature), np.array(result.moment)), sections.LayerSum(case))
        peers = dict(
            _coarsest(peer, settings(case), sections.LayerSum(case, displaced=displaced))
            for peer, settings, displaced in (
                ("concreteproperties", _concreteproperties, True),
                ("structuralcodes", _structuralcodes, False),
                ("structuralcodes", _structuralcodes_exact, False),
            )
        )
        mine, *theirs = timed_in_turns(ours, *peers.values(), rounds=ROUNDS, scale=1000)
        figures += [
            Comparison(what, "ms", mine, peer, times) for peer, times in zip(peers, theirs, strict=True)
        ]
        figures.append(Reading(f"{what}: rcbond's error, at {len(result.moment)} points", _in_words(error)))
    return figures
