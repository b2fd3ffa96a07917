"""The units in which a rule's inch-pound edition is worked. Its callers still give and get SI."""

import re
from typing import Any

from rcbond.core.units import convert

EDITION = "edition"
"""The input with which a model that has `inch_pound=True` is told its edition."""

INCH_POUND = {
    "mm": "in",
    "mm²": "in²",
    "mm³": "in³",
    "mm⁴": "in⁴",
    "MPa": "psi",
    "kN": "kip",
    "kN·m": "kip·in",
    "kg/m³": "lb/ft³",
    "1/mm": "1/in",
}
_SIZES = {unit: convert(1, other, unit) for unit, other in INCH_POUND.items()}
_UNIT_OF_A_VALUE = re.compile(r"(?<=\{\} )(?:kN·m|kN|MPa|mm[²³⁴]?|kg/m³)(?![\w/])")


def to_inch_pound(value: Any, unit: str) -> Any:
    """A number or an array. It is rounded, so that "1 in" comes back as 1 and meets a limit of 1."""
    if value is None or unit not in _SIZES:
        return value
    exact = value / _SIZES[unit]
    return round(exact, 10) or exact  # A size that is above zero must stay so.


def to_si(value: Any, unit: str) -> Any:
    """A value in the inch-pound counterpart of `unit`, in `unit` itself."""
    if value is None or unit not in _SIZES:
        return value
    return tuple(item * _SIZES[unit] for item in value) if isinstance(value, tuple) else value * _SIZES[unit]


def worded_in_inch_pound(message: str) -> str:
    """A message in which `{} mm` has become `{} in`, and so on."""
    return _UNIT_OF_A_VALUE.sub(lambda unit: INCH_POUND[unit[0]], message)
