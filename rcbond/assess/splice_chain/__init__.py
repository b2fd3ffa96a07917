"""The links of `assess.splice`, the chain of the papers' own models."""
