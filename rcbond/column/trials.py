"""The tested columns against the three models of the splice."""

from rcbond.column.paper_model.fibre_sections import SPLICES
from rcbond.data import Entry, Trial

TRIALS = [
    Trial(
        "melek_wallace",
        table="column_melek_wallace",
        measured="peak_shear_test",
        output="peak_shear",
        entries=[
            Entry("column.pushover", {"splice": splice, "compare": False, "max_drift": 2}, label=label)
            for splice, label in SPLICES.items()
        ],
        note="Five columns of one section. The splice law's authors compared it with three of them.",
    )
]
