"""Tariverdilo and Farjadi's model of a column with a lap splice."""
