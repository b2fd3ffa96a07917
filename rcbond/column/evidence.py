"""What each part of the column's and the frame's models has been held against."""

from rcbond.core import Evidence

SOURCE = "Tariverdilo & Farjadi, Cyclic response of lap spliced reinforced concrete columns"
_PEER = "187 cyclic tests of the PEER Structural Performance Database"

LAW = Evidence(
    "example", "The spliced bar's peak and residual stress", "Tariverdilo & Farjadi, Tables 3 and 4"
)
ASSESSMENT_CODES = Evidence(
    "unchecked", "A lap's stress by FEMA 356 and ASCE 41-17", "accounts of the two standards, not their text"
)
SOLVER = Evidence(
    "implementation", "The fibre analysis, in both physics", "OpenSeesPy 3.8, on the exported script"
)
LAPPED = Evidence("tests", "Strength and drifts with a short lap", "Melek and Wallace's five columns")
FULL = Evidence(
    "tests", "The full model's strength, stiffness, drift capacity, energy and failure mode", _PEER
)
SHEAR = Evidence(
    "implementation",
    "Sezen and Moehle's shear strength, and Elwood and Moehle's drifts",
    "the limit curves of OpenSees, and an open implementation of ASCE 41-17",
)
ACI_SHEAR = Evidence(
    "unchecked", "One-way shear strength by ACI 318-19", "a hand calculation from the clauses as remembered"
)
JACKET = Evidence(
    "unchecked",
    "A jacket's clamping of the lap, and its confinement",
    "Priestley, Seible and Calvi's friction model as remembered, with no test of a jacketed column",
)
WEAKENED = Evidence(
    "unchecked", "Weakened bond, bars and ties", "the same mechanics, with no test of a corroded column"
)
ROUND_LAP = Evidence(
    "unchecked", "A lap in a round section", "the rectangular law, with Priestley's perimeter as remembered"
)
YIELDED_LAP = Evidence(
    "unchecked",
    "A lap whose bars yield before it gives way",
    "ASCE 41-17's loss of 2d/3 of the lap, spread over the hinge's strain, and held against one test only",
)

OF_THE_LAW = (LAW, LAPPED, ASSESSMENT_CODES)
OF_AN_ANALYSIS = (
    SOLVER,
    FULL,
    LAPPED,
    LAW,
    SHEAR,
    ACI_SHEAR,
    ASSESSMENT_CODES,
    JACKET,
    WEAKENED,
    ROUND_LAP,
    YIELDED_LAP,
)

# The closed forms of ASCE 41-17, and of Elwood and Moehle.
TABLE = Evidence(
    "implementation",
    "ASCE 41-17's parameters a, b and c and its acceptance limits, rectangular and circular",
    "autodyna 2.5.8, which was run, and the ASCE 41 scripts of dustin-cook/Opensees, which were read",
)
FLEXURE = Evidence("implementation", "Flexural strength under axial load", "concreteproperties")
SCORED = Evidence(
    "tests",
    "The backbone's strength, stiffness and drift at loss of strength, and the drift at shear failure",
    "187 cyclic tests of the PEER Structural Performance Database, and Melek and Wallace's five",
)
STIFFNESS = Evidence(
    "unchecked", "ASCE 41-17's effective stiffness", "Table 10-5 as remembered", clause="Table 10-5"
)
NOTES = Evidence(
    "unchecked",
    "ASCE 41-17's conditions on ties: two sets across a lap, and anchorage in the core",
    "the notes to Tables 10-8 and 10-9, as remembered and as one program has them",
)
KNOWLEDGE = Evidence("unchecked", "The knowledge factor on plastic rotations", "ASCE 41-17 as remembered")
RING = Evidence(
    "unchecked",
    "The development length in a round section",
    "ACI 318's equation, with one hoop shared by the ring of bars",
)
