"""Columns with a lap splice at the base, under sideways load."""

from rcbond._lazy import lazy_subject

__all__, __dir__, __getattr__ = lazy_subject(
    __name__,
    {
        "asce41": "drift_capacity.asce41_2017",
        "elwood_moehle": "drift_capacity.elwood_moehle_2005",
        "cyclic": "cantilever",
        "pushover": "cantilever",
        "jacket": "jackets.design",
        "splice_law": "paper_model.spliced_bar_law",
    },
)
