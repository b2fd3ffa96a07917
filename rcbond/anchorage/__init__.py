"""Anchorage of straight, hooked and headed bars.

Each model gives the length that an end needs. Given the length available, it also says which ends fit.
"""

from rcbond._lazy import lazy_subject

__all__, __dir__, __getattr__ = lazy_subject(
    __name__,
    {
        "aci318_19": "aci318_2019",
        "ec2_2004": "en1992_2004",
        "ec2_2023": "en1992_2023",
        "mabhas9": "mabhas9_1399",
    },
)
