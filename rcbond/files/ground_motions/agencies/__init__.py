"""The strong-motion agencies' own file formats, one to a module."""

from rcbond.files.ground_motions.agencies.formats import agency_components

__all__ = ["agency_components"]
