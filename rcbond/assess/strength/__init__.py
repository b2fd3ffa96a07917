"""The strength of a lap, a beam and a column for a given state of corrosion."""
