"""How far a column can drift, in closed form: by ASCE 41-17 and by Elwood and Moehle."""
