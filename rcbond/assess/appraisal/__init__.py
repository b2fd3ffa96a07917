"""From a corroded member's strength to its cautious value, its verdict and its remaining life."""
