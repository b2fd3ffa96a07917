"""The sketches and tables that a result shows."""
