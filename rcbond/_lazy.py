"""Exports that load at their first use, so that a calculator waits only for the code that it runs."""

import sys
from collections.abc import Callable, Mapping
from importlib import import_module


def lazy_exports(package: str, homes: Mapping[str, str]) -> Callable[[str], object]:
    """A package's `__getattr__`. `homes` gives the module of each name, which for a subpackage is itself.

    The package's other modules are its attributes too, as if it had imported them.
    """

    def load(name: str) -> object:
        path = f"{package}.{homes.get(name, name)}"
        if name in homes:
            module = import_module(path)
            exported = module if homes[name] == name else getattr(module, name)
            setattr(sys.modules[package], name, exported)
            return exported
        try:
            if name.isidentifier() and not name.startswith("_"):
                return import_module(path)
        except ModuleNotFoundError as error:
            if error.name != path:
                raise
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return load


def lazy_subject(
    package: str, homes: Mapping[str, str]
) -> tuple[list[str], Callable[[], list[str]], Callable[[str], object]]:
    """A subject's `__all__`, `__dir__` and `__getattr__`, from each model's module, in order."""
    return list(homes), lambda: sorted({*homes, *vars(sys.modules[package])}), lazy_exports(package, homes)
