"""Curvature and displacement ductility of beams.

A model that gives a curvature ductility joins the comparison by being listed here.
"""

from rcbond._lazy import lazy_subject

__all__, __dir__, __getattr__ = lazy_subject(
    __name__,
    {
        "aci318": "aci318_2005",
        "compare": "comparison",
        "csa_a23": "csa_a23_1994",
        "moment_curvature": "fibres",
        "load_deflection": "measured",
        "two_point_load": "two_point",
    },
)
