"""How the models score on tests that are not shipped."""
