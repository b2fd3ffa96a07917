"""The handbook's own model of a column, held against 187 cyclic tests."""
