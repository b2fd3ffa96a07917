"""Moment transfer: how each code allows for a load that is not at the column's centre."""
