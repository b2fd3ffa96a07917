"""The outputs that the punching models share. Each code gives them its own symbols."""

from rcbond.core import Output

_LOADED = ("load",)

NOMINAL = Output("nominal_capacity", "V_R", "kN", "Nominal capacity, with no safety factor")
UTILISATION = Output("utilisation", r"\eta", "", "Utilisation", needs=_LOADED, leads=True)
# In large type, the nominal capacity could be taken for the one to design with.
DESIGN = Output("design_capacity", "V_{Rd}", "kN", "Design capacity, before moment transfer", leads=True)
MOMENT_FACTOR = Output("moment_factor", r"\beta", "", "Allowance for moment transfer", needs=_LOADED)
PERIMETER = Output("perimeter", "b_0", "mm", "Control perimeter")
STRESS = Output("shear_stress", "v", "MPa", "Design shear stress", us_unit="psi", needs=_LOADED)
STRENGTH = Output("shear_strength", "v_c", "MPa", "Design shear strength of the concrete", us_unit="psi")
FACE = Output("face_capacity", r"V_{Rd,\mathrm{max}}", "kN", "Design capacity at the column face")
ROTATION = Output("rotation", r"\psi_R", "rad", "Slab rotation at the nominal capacity")
MOMENT_LIMIT = Output(
    "moment_limit", r"M_{t,\mathrm{max}}", "kN·m", "Most moment across the free edge", sometimes=True
)

CAPACITIES = [NOMINAL, UTILISATION, DESIGN, MOMENT_FACTOR, PERIMETER]
CODE_OUTPUTS = [*CAPACITIES, STRESS, STRENGTH]
