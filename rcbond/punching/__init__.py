"""Punching shear of flat slabs, and the shear reinforcement that they need."""

from rcbond._lazy import lazy_subject

__all__, __dir__, __getattr__ = lazy_subject(
    __name__,
    {
        "aci318_11": "aci318_2011",
        "aci318_19": "aci318_2019",
        "mabhas9": "mabhas9_1392",
        "bs8110": "bs8110_1997",
        "ec2_2004": "en1992_2004",
        "ec2_2023": "en1992_2023",
        "mc2010": "model_code_2010",
        "muttoni": "muttoni_2008",
        "compare": "comparison",
    },
)
