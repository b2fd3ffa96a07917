"""Lap splices and development length.

`NAME` gives the stress that a lap develops, and `NAME_length` the lap that a stress needs. A model that
gives either joins the comparison by being listed here.
"""

from rcbond._lazy import lazy_subject

__all__, __dir__, __getattr__ = lazy_subject(
    __name__,
    {
        "esfahani": "esfahani_2000",
        "esfahani_length": "esfahani_2000",
        "tepfers": "tepfers_1973",
        "local_bond": "cover_ring",
        "esfahani_kianoush": "esfahani_kianoush_2005",
        "esfahani_kianoush_length": "esfahani_kianoush_2005",
        "orangun": "orangun_1977",
        "orangun_length": "orangun_1977",
        "aci408": "aci408_2003",
        "aci408_length": "aci408_2003",
        "mc2010": "model_code_2010",
        "mc2010_length": "model_code_2010",
        "aci318_95": "aci318_1995",
        "aci318_95_length": "aci318_1995",
        "aci318_19": "aci318_2019",
        "aci318_19_length": "aci318_2019",
        "ec2_2004": "en1992_2004",
        "ec2_2004_length": "en1992_2004",
        "ec2_2023": "en1992_2023",
        "ec2_2023_length": "en1992_2023",
        "mabhas9": "mabhas9_1399",
        "mabhas9_length": "mabhas9_1399",
        "is456": "is456_2000",
        "is456_length": "is456_2000",
        "as3600": "as3600_2018",
        "as3600_length": "as3600_2018",
        "compare": "comparison",
        "compare_length": "comparison",
        "bond_slip_ceb1990": "bond_slip",
        "bond_slip_mc2010": "bond_slip",
    },
)
