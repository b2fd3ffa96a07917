"""A test's own loops, to lay over the prediction."""

from collections.abc import Sequence
from typing import Annotated

from rcbond.column.fibre_analysis.trace import Trace
from rcbond.column.presets import MELEK_WALLACE
from rcbond.column.results.drift_curves import work_done
from rcbond.core import Field, Group, NumberList, Result, Series, Working

LABEL = "Measured"
_GROUP = "Your own test"


class Readings(Group):
    """Readings of drift and shear, in the order in which they were taken."""

    measured_drift: (
        Annotated[
            Sequence[float],
            NumberList(r"\theta_m", "%", "Measured drift", at_least=-20, at_most=20, ordinary=(0.2, 20)),
            Field(file="curve", group=_GROUP),
        ]
        | None
    ) = None
    measured_shear: (
        Annotated[
            Sequence[float],
            NumberList("V_m", "kN", "Measured shear", at_least=-1e7, at_most=1e7, ordinary=(2, 20_000)),
            Field(file="curve", group=_GROUP),
        ]
        | None
    ) = None

    def check(self, w: Working) -> None:
        """Refuse readings that are not a curve."""
        drift, shear = self.measured_drift, self.measured_shear
        w.require(drift is not None or shear is None, "measured_drift", "is required with measured shears.")
        w.require(shear is not None or drift is None, "measured_shear", "is required with measured drifts.")
        if drift is not None and shear is not None:
            counts = "has {} readings, but there are {} drifts."
            w.require(len(shear) == len(drift), "measured_shear", counts, str(len(shear)), str(len(drift)))
            w.require(max(map(abs, drift)) >= 0.01, "measured_drift", "must reach at least 0.01 %.")
            w.require(any(shear), "measured_shear", "is zero throughout.")
            w.warn(
                self._opposed(),
                "The measured shear opposes the drift, so its sign is reversed.",
                input="measured_shear",
            )

    def _opposed(self) -> bool:
        """Whether the load cell's sign is the reverse of the gauge's: a column cannot give out energy."""
        drift, shear = self.measured_drift or (), self.measured_shear or ()
        return work_done(drift, shear, 1) < 0 and sum(x * v for x, v in zip(drift, shear, strict=True)) < 0

    def trace(self) -> Trace | None:
        """The readings, if there are any."""
        if self.measured_drift is None or self.measured_shear is None:
            return None
        sign = -1 if self._opposed() else 1
        return Trace(LABEL, drift=list(self.measured_drift), shear=[sign * v for v in self.measured_shear])


def published_points(result: Result) -> list[Series]:
    """The peak and the 20 % loss of a tested column, if the inputs are that column's."""
    sound = {"bond_factor": 1, "area_factor": 1, "tie_factor": 1, "jacket_pressure": 0, "p_delta": False}
    for test in MELEK_WALLACE.values():
        if all(result.inputs[name] == value for name, value in (sound | test.inputs).items()):
            drifts = [test.drift_at_peak, test.drift_at_strength_loss]
            return [
                Series(
                    LABEL, drifts, [test.peak_shear, 0.8 * test.peak_shear], "points", ["peak", "20 % loss"]
                )
            ]
    return []
