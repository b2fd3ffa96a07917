"""What Python has done before its memory is saved, so that no reader waits for it.

Every archive's list of files is read now. Python then opens an archive only to import from it, and that is
when the worker downloads it.
"""

import gc
import os
import pkgutil
import sys
from importlib import import_module

del sys.modules["asyncio"]
archives = sorted(f"/lib/{name}" for name in os.listdir("/lib") if name.endswith(".zip"))  # noqa: PTH208
own = [archive for archive in archives if archive.startswith("/lib/rcbond.")]
sys.path += ["/lib/rcbond.zip", *(archive for archive in archives if archive not in own + sys.path)]
packages = import_module("rcbond").__path__
packages[:] = [f"{archive}/rcbond" for archive in own]
for place in [*sys.path, *packages]:
    pkgutil.get_importer(place)
for module in ("page.calculator", "core.maths", "core.roots", "shared_inputs", "core.sketch"):
    import_module(f"rcbond.{module}")

gc.collect()
gc.freeze()
gc.enable()
