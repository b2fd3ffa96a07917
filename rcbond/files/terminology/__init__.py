"""The words that engineers write in their tables, as data."""
