"""Test over nominal capacity on the punching tests compiled by Siburg (2014, RWTH Aachen).

`BAND_COVERAGE` counts the tests below, inside and above each model's 90 % band.
Written by `python -m tests.punching.siburg WORKBOOK`. Do not edit: a new model needs no row here.
"""

# ruff: noqa: E501

OVERALL: dict[str, dict[str, float]] = {
    "aci318_11": {"tests": 336, "mean": 1.4644, "sd": 0.3758, "cov": 0.2566, "unsafe": 11.0119, "lowest": 0.5118, "warned": 71},
    "aci318_19": {"tests": 336, "mean": 1.468, "sd": 0.3729, "cov": 0.254, "unsafe": 10.4167, "lowest": 0.5118, "warned": 71},
    "mabhas9": {"tests": 336, "mean": 1.196, "sd": 0.3092, "cov": 0.2585, "unsafe": 23.2143, "lowest": 0.4222, "warned": 67},
    "bs8110": {"tests": 336, "mean": 1.1102, "sd": 0.2308, "cov": 0.2079, "unsafe": 31.5476, "lowest": 0.6242, "warned": 47},
    "ec2_2004": {"tests": 336, "mean": 1.1758, "sd": 0.2128, "cov": 0.181, "unsafe": 18.4524, "lowest": 0.6967, "warned": 15},
    "ec2_2023": {"tests": 336, "mean": 1.0839, "sd": 0.1943, "cov": 0.1792, "unsafe": 35.4167, "lowest": 0.5798, "warned": 7},
    "mc2010": {"tests": 336, "mean": 1.2421, "sd": 0.1925, "cov": 0.155, "unsafe": 7.7381, "lowest": 0.6425, "warned": 18},
    "muttoni": {"tests": 336, "mean": 1.0856, "sd": 0.1553, "cov": 0.1431, "unsafe": 24.1071, "lowest": 0.5462, "warned": 16},
}  # fmt: skip

MEAN_BY_GROUP: dict[str, dict[str, float]] = {
    "d ≤ 100 mm": {"tests": 145, "aci318_11": 1.6046, "aci318_19": 1.6052, "mabhas9": 1.3195, "bs8110": 1.1047, "ec2_2004": 1.2872, "ec2_2023": 1.1358, "mc2010": 1.2534, "muttoni": 1.0962},
    "100 < d ≤ 250 mm": {"tests": 177, "aci318_11": 1.3684, "aci318_19": 1.3687, "mabhas9": 1.1133, "bs8110": 1.1047, "ec2_2004": 1.0987, "ec2_2023": 1.0449, "mc2010": 1.2392, "muttoni": 1.0842},
    "d > 250 mm": {"tests": 14, "aci318_11": 1.2262, "aci318_19": 1.3023, "mabhas9": 0.963, "bs8110": 1.2379, "ec2_2004": 0.9952, "ec2_2023": 1.0398, "mc2010": 1.1608, "muttoni": 0.9934},
    "ρ ≤ 0.6 %": {"tests": 35, "aci318_11": 1.0484, "aci318_19": 1.0569, "mabhas9": 0.8524, "bs8110": 1.0201, "ec2_2004": 1.0296, "ec2_2023": 0.9343, "mc2010": 1.2071, "muttoni": 1.0951},
    "0.6 < ρ ≤ 1.5 %": {"tests": 207, "aci318_11": 1.4279, "aci318_19": 1.432, "mabhas9": 1.1723, "bs8110": 1.1103, "ec2_2004": 1.1852, "ec2_2023": 1.0636, "mc2010": 1.2505, "muttoni": 1.0966},
    "ρ > 1.5 %": {"tests": 94, "aci318_11": 1.6996, "aci318_19": 1.7003, "mabhas9": 1.3762, "bs8110": 1.1436, "ec2_2004": 1.2093, "ec2_2023": 1.1845, "mc2010": 1.2367, "muttoni": 1.0578},
}  # fmt: skip

BAND_COVERAGE: dict[str, dict[str, float]] = {
    "aci318_11": {"below": 25, "inside": 303, "above": 8},
    "aci318_19": {"below": 23, "inside": 305, "above": 8},
    "mabhas9": {"below": 24, "inside": 302, "above": 10},
    "bs8110": {"below": 14, "inside": 301, "above": 21},
    "ec2_2004": {"below": 18, "inside": 300, "above": 18},
    "ec2_2023": {"below": 21, "inside": 304, "above": 11},
    "mc2010": {"below": 19, "inside": 305, "above": 12},
    "muttoni": {"below": 20, "inside": 305, "above": 11},
}  # fmt: skip
