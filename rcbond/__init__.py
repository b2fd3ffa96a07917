"""Reinforced-concrete bond, splices, corrosion, punching and ductility, with the working shown.

Every model is `rcbond.<subject>.<name>(**inputs)`. A subject or a study loads when it is first used.
"""

from typing import TYPE_CHECKING

from rcbond._lazy import lazy_exports
from rcbond._moved import forward_moved_modules
from rcbond._version import __version__
from rcbond.core import InputError, Model, ModelError, Result
from rcbond.core.catalogue import SUBJECTS, find_model, models
from rcbond.core.expect import expect
from rcbond.core.units import convert

__all__ = [
    "InputError",
    "Model",
    "ModelError",
    "Result",
    "Sheet",
    "__version__",
    "anchorage",
    "assess",
    "batch",
    "calibrate",
    "column",
    "convert",
    "corrosion",
    "ductility",
    "expect",
    "files",
    "find_model",
    "frame",
    "models",
    "prediction_band",
    "punching",
    "reliability",
    "schedule",
    "splice",
    "sweep",
    "validate",
]

forward_moved_modules()

if TYPE_CHECKING:
    from rcbond import anchorage, assess, column, corrosion, ductility, files, frame, punching, splice
    from rcbond.schedules import schedule
    from rcbond.sheets import Sheet
    from rcbond.studies.batches import batch
    from rcbond.studies.own_tests import calibrate, validate
    from rcbond.studies.sweep import sweep
    from rcbond.studies.uncertainty import prediction_band, reliability
else:
    __getattr__ = lazy_exports(
        __name__,
        {name: name for name in (*SUBJECTS, "files")}
        | {
            "Sheet": "sheets",
            "batch": "studies.batches",
            "calibrate": "studies.own_tests",
            "prediction_band": "studies.uncertainty",
            "reliability": "studies.uncertainty",
            "schedule": "schedules",
            "sweep": "studies.sweep",
            "validate": "studies.own_tests",
        },
    )
