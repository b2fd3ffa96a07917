"""Reading users' tables, curves and ground motions, and writing results."""

from typing import TYPE_CHECKING

from rcbond._lazy import lazy_exports

__all__ = ["Column", "read_curve", "read_record", "read_table"]

if TYPE_CHECKING:
    from rcbond.files.column_matching.matches import Column
    from rcbond.files.ground_motions.records import read_record
    from rcbond.files.measured_curves.curves import read_curve
    from rcbond.files.table_reading.user_table import read_table
else:
    __getattr__ = lazy_exports(
        __name__,
        {
            "Column": "column_matching.matches",
            "read_curve": "measured_curves.curves",
            "read_record": "ground_motions.records",
            "read_table": "table_reading.user_table",
        },
    )
