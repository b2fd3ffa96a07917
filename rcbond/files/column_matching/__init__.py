"""Which column of a table gives which input of a model, in what unit and with what values."""
