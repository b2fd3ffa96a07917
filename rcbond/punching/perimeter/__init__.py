"""The control perimeter round a column, with the slab's edges and openings."""
