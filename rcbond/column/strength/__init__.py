"""A column's strength in closed form: in flexure, in shear, and at the splitting of its lap."""
