"""The fibre analysis that a closed form is drawn over, and the inputs that those models share."""

from collections.abc import Sequence
from typing import Annotated, Any

from rcbond.column.cantilever import pushover
from rcbond.column.inputs import AxialLoad, ConcreteColumn, MaxDrift
from rcbond.column.results import report
from rcbond.core import Chart, Field, Flag, Group, Number, Output, Refine, Result, Series, Working

ANALYSED = ("max_drift",)
PEAK_SHEAR = Output("peak_shear", r"V_\mathrm{max}", "kN", "Peak shear in the analysis", needs=ANALYSED)
DRIFT_AT_LOSS = Output(
    "drift_at_strength_loss", r"\theta_{80}", "%", "Drift at 20 % loss in the analysis", needs=ANALYSED
)
UTILISATION = Output(
    "utilisation", "U", "", "Drift demand over its limit", needs=("drift_demand",), leads=True
)

DriftDemand = Annotated[
    float,
    Number(r"\theta_D", "%", "Drift demand", at_least=0, at_most=20, ordinary=(0.1, 10)),
    Field(
        hint="The column's whole chord rotation, elastic and plastic",
        aliases=("drift", "storey drift", "story drift", "drift ratio"),
    ),
]


class Loaded(Group):
    """A column's load, and whether it is analysed too."""

    axial_load: AxialLoad
    max_drift: (
        Annotated[
            MaxDrift,
            Refine(
                meaning="Run the analysis too, up to this drift",
                hint="The full model's pushover, which takes a few seconds",
            ),
        ]
        | None
    ) = None
    p_delta: Annotated[bool, Flag("Include P-Δ in the analysis and the chart", group="Analysis")] = False


def analyse(w: Working, column: ConcreteColumn, label: str, share: tuple[float, float] = (0, 1)) -> Result:
    """The full model's pushover of a column, under this model's load."""
    loading: dict[str, Any] = Loaded.among(w.inputs).flat() | {"physics": "full", "compare": False}
    result: Result = w.use(pushover, show=False, label=label, share=share, **column.flat(), **loading).result
    return result


def report_analysis(w: Working) -> None:
    """Run the analysis if it is asked for, and keep it for the chart."""
    if w.inputs["max_drift"] is not None:
        result = analyse(w, ConcreteColumn.among(w.inputs), "The analysis")
        report.set_outputs(w, [PEAK_SHEAR, DRIFT_AT_LOSS], [result.peak_shear, result.drift_at_strength_loss])
        w.finding("analysis", result.findings["failure_mode"])
        w.attach("analysis", result)


def leaning(result: Result, drift: Sequence[float], shear: Sequence[float]) -> list[float]:
    """A member's shears as sideways loads, from which P-Δ takes its share if it is included."""
    load = result.inputs["axial_load"] * result.inputs["p_delta"]
    return [one - load * at / 100 for at, one in zip(drift, shear, strict=True)]


def chart(result: Result, title: str, series: Sequence[Series]) -> Chart:
    """The closed form's series over the analysis, with the demand."""
    under = []
    if analysis := result.details.get("analysis"):
        under = [Series("The analysis", analysis.drift, analysis.shear)]
        under += report.failure_marks(analysis.details["traces"])
    series = [*series, *under]
    if (demand := result.inputs["drift_demand"]) is not None:
        top = max(float(y) for one in series for y in one.y if y is not None)
        series.append(Series("Demand", [demand, demand], [0, top], "dashed"))
    return Chart(title, report.DRIFT_AXIS, report.SHEAR_AXIS, series)
