"""Reading a ground motion, from plain text or from an agency's own format."""
