"""The backbone with its limits, and their table."""

from rcbond.column.drift_capacity import overlay
from rcbond.column.drift_capacity.asce41_2017_member import WORN, ductility_factor
from rcbond.column.drift_capacity.asce41_2017_tables import LEVELS
from rcbond.core import Axis, Chart, Result, Series, Table

_WORTH_DRAWING = 1.3  # a worn shear strength further above the backbone than this would only squash it


def figures(result: Result) -> list[Chart | Table]:
    """The chart, and each level's limit."""
    drifts = [result.outputs[f"drift_{level.lower()}"] for level in LEVELS]
    strength, falls = result.lateral_strength, result.drift[2]
    shears = [strength if drift <= falls else result.residual_ratio * strength for drift in drifts]
    backbone = overlay.leaning(result, result.drift, result.shear)
    series = [Series("ASCE 41-17", result.drift, backbone, names=[*"ABCDE", "E"])]
    for level, drift, shear in zip(LEVELS, drifts, overlay.leaning(result, drifts, shears), strict=True):
        series.append(Series(level, [drift], [shear], "points"))
    if WORN * result.shear_strength < _WORTH_DRAWING * strength:
        last = max(result.drift[-1] / result.yield_drift, 2)
        ductilities = [0, 2, min(last, 6), last]
        corners = [ductility * result.yield_drift for ductility in ductilities]
        worn = [ductility_factor(ductility) * result.shear_strength for ductility in ductilities]
        series.append(Series("Shear strength", corners, overlay.leaning(result, corners, worn), "dashed"))

    columns = [Axis("Level"), Axis("Plastic rotation", "rad"), Axis("Drift", "%")]
    rows = [
        [name, result.outputs[f"rotation_{level.lower()}"], drift]
        for (level, name), drift in zip(LEVELS.items(), drifts, strict=True)
    ]
    if (demand := result.inputs["drift_demand"]) is not None:
        columns.append(Axis("Utilisation"))
        rows = [[*row, demand / drift] for row, drift in zip(rows, drifts, strict=True)]
    return [overlay.chart(result, "Backbone and acceptance limits", series), Table("Limits", columns, rows)]
