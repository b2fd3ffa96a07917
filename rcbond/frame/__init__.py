"""A portal frame with lap-spliced columns, under sideways load."""

from rcbond._lazy import lazy_subject

__all__, __dir__, __getattr__ = lazy_subject(__name__, {"pushover": "pushing", "earthquake": "shaking"})
