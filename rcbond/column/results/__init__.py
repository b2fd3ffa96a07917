"""The outputs, charts and tables that are read from a fibre analysis."""
