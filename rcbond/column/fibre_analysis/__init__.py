"""Running a fibre analysis of a column or a frame, in either physics, and recording its curves."""
