"""Closed-form models, in arrays and one call at a time, beside structuralcodes and Blueprints."""

import math
from importlib import import_module
from typing import Any

import numpy as np
from structuralcodes.codes import mc2010

import rcbond
from benchmarks.figure import Comparison, Figure, timed_in_turns

CASES, ARRAY_ROUNDS = 1_000_000, 7
CALLS, CALL_ROUNDS = 5000, 15
_LAP: dict[str, Any] = {
    "db": 20.0, "fy": 500.0, "fc": 30.0, "side_cover": 45.0, "bottom_cover": 40.0, "clear_spacing": 110.0,
    "lapped": 50.0,
}  # fmt: skip


def _splices(count: int) -> dict[str, Any]:
    """Cases inside the equation's range, so that the peer spends no time on raising warnings."""
    ranges = {
        "db": (16, 32), "length": (300, 1500), "fc": (20, 90), "side_cover": (41, 55),
        "bottom_cover": (25, 40), "clear_spacing": (60, 200), "stirrup_area": (28, 113),
        "stirrup_spacing": (75, 300),
    }  # fmt: skip
    chance = np.random.default_rng(2010)
    return {name: chance.uniform(low, high, count) for name, (low, high) in ranges.items()}


def _many_cases() -> list[Figure]:
    arrays = _splices(CASES)
    rows = list(zip(*(values.tolist() for values in arrays.values()), strict=True))
    f_stm, k_tr = mc2010.f_stm, mc2010.K_tr
    prepared = [
        (fc, db, length, min(gap / 2, side, bottom), max(gap / 2, side), 12, k_tr(2, area, 2, db, spacing))
        for db, length, fc, side, bottom, gap, area, spacing in rows
    ]

    def ours() -> Any:
        return rcbond.splice.mc2010(**arrays).bar_stress

    def whole() -> list[float]:
        return [
            f_stm(fc, db, length, min(gap / 2, side, bottom), max(gap / 2, side), 12, k_tr(2, area, 2, db, s))
            for db, length, fc, side, bottom, gap, area, s in rows
        ]

    def last_step() -> list[float]:
        return [f_stm(*arguments) for arguments in prepared]

    np.testing.assert_allclose(ours(), whole(), rtol=1e-12)
    mine, loop, alone = timed_in_turns(ours, whole, last_step, rounds=ARRAY_ROUNDS, scale=1e9 / CASES)
    return [
        Comparison("A million Model Code 2010 splices, a case", "ns", mine, "structuralcodes", loop),
        Comparison("The same, beside `f_stm` alone", "ns", mine, "structuralcodes", alone),
    ]


def _one_splice() -> Figure:
    given: dict[str, Any] = {name: float(values[0]) for name, values in _splices(1).items()}
    db, length, fc, side, bottom, gap, area, s = given.values()
    ours, f_stm, k_tr = rcbond.splice.mc2010, mc2010.f_stm, mc2010.K_tr

    def our_calls() -> list[float]:
        return [ours(**given).bar_stress for _ in range(CALLS)]

    def their_calls() -> list[float]:
        return [
            f_stm(fc, db, length, min(gap / 2, side, bottom), max(gap / 2, side), 12, k_tr(2, area, 2, db, s))
            for _ in range(CALLS)
        ]

    np.testing.assert_allclose(our_calls(), their_calls(), rtol=1e-12)
    mine, theirs = timed_in_turns(our_calls, their_calls, rounds=CALL_ROUNDS, scale=1e6 / CALLS)
    return Comparison("One Model Code 2010 splice", "µs", mine, "structuralcodes", theirs)


def _formula(chapter: str, number: str, name: str) -> Any:
    module = import_module(f"blueprints.codes.eurocode.en_1992_1_1_2004.chapter_{chapter}.formula_{number}")
    return getattr(module, name)


def _one_lap() -> Figure:
    detailing = "8_detailing_of_reinforcement_and_prestressing_tendons"
    tensile = _formula("3_materials", "3_16", "Form3Dot16DesignValueTensileStrength")
    quality = _formula(detailing, "8_2", "SubForm8Dot2CoefficientQualityOfBond")
    size = _formula(detailing, "8_2", "SubForm8Dot2CoefficientBarDiameter")
    bond = _formula(detailing, "8_2", "Form8Dot2UltimateBondStress")
    required = _formula(detailing, "8_3", "Form8Dot3RequiredAnchorageLength")
    anchorage = _formula(detailing, "8_4", "Form8Dot4DesignAnchorageLength")
    least_anchorage = _formula(detailing, "8_6", "Form8Dot6MinimumTensionAnchorage")
    share = _formula(detailing, "8_10", "SubForm8Dot10Alpha6")
    lap = _formula(detailing, "8_10", "Form8Dot10DesignLapLength")
    least_lap = _formula(detailing, "8_11", "Form8Dot11MinimumDesignLapLength")
    ours = rcbond.splice.ec2_2004_length

    def peer(
        db: float,
        fy: float,
        fc: float,
        side_cover: float,
        bottom_cover: float,
        clear_spacing: float,
        lapped: float,
    ) -> tuple[float, ...]:
        fbd = bond(quality("good"), size(db), tensile(1, 0.7 * 0.3 * fc ** (2 / 3), 1.5))
        basic = required(db, fy / 1.15, fbd)
        a2 = min(max(1 - 0.15 * (min(clear_spacing / 2, side_cover, bottom_cover) - db) / db, 0.7), 1)
        a6 = share(lapped)
        lapped_length = lap(1, a2, 1, 1, a6, basic, least_lap(a6, basic, db))
        return lapped_length, anchorage(1, a2, 1, 1, 1, basic, least_anchorage(basic, db)), basic, fbd

    if not all(map(math.isclose, ours(**_LAP).outputs.values(), peer(**_LAP))):
        raise AssertionError("rcbond and Blueprints disagree")
    mine, theirs = timed_in_turns(
        lambda: [ours(**_LAP).lap_length for _ in range(CALLS)],
        lambda: [peer(**_LAP)[0] for _ in range(CALLS)],
        rounds=CALL_ROUNDS,
        scale=1e6 / CALLS,
    )
    return Comparison("One EN 1992-1-1:2004 lap and anchorage", "µs", mine, "Blueprints", theirs)


def measure() -> list[Figure]:
    return [*_many_cases(), _one_splice(), _one_lap()]
