"""Existing members, judged by chaining the models of the other subjects."""

from rcbond._lazy import lazy_subject

__all__, __dir__, __getattr__ = lazy_subject(
    __name__,
    {
        "lap": "corroded_lap",
        "beam": "corroded_beam",
        "column": "corroded_column",
        "splice": "corroded_splice",
    },
)
