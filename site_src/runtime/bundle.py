"""The files that the worker downloads.

Python is started at build, and the page resumes from a snapshot of its memory. Whatever that has not imported
(a subject, the rest of the standard library, the spreadsheet libraries) is an archive fetched on first use.
"""

import json
import logging
import os
import sys
import tempfile
from collections import defaultdict
from importlib import metadata
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

from site_src import ROOT, SOURCE
from site_src.cache import cached, source_files
from site_src.node import installed_modules, run_tool
from site_src.runtime.archives import CAN_PRECOMPILE, Files, compressed, packed, precompiled, unpacked
from site_src.runtime.trim import trimmed

HERE = Path(__file__).parent
LIBRARY = "python313.zip"
DISTRIBUTIONS = ("openpyxl", "et_xmlfile")
# Calculators need these, and should not wait for the whole standard library.
COMMON = ("bisect", "csv", "difflib", "heapq", "random")
# Without it, the page starts Python as Pyodide ships it: slower, but using nothing private.
USES_SNAPSHOT = os.environ.get("RCBOND_SNAPSHOT") != "no"

log = logging.getLogger("mkdocs.rcbond")


def runtime_files() -> Files:
    """Everything under the site's `runtime/` folder."""
    if not CAN_PRECOMPILE:
        log.info("This is not Python 3.13, so the site ships Python source, which is slower to import.")
    pyodide = installed_modules() / "pyodide"
    sources = [*source_files(HERE), SOURCE / "assets/js/python/snapshot.js"]
    recipe: list[bytes | str] = [sys.version, str(USES_SNAPSHOT), *(path.read_bytes() for path in sources)]
    stock, wasm = ((pyodide / name).read_bytes() for name in ("python_stdlib.zip", "pyodide.asm.wasm"))

    made_from = [stock, *map(metadata.version, DISTRIBUTIONS), *recipe]
    archives = unpacked(cached("libraries", made_from, lambda: packed(_library(stock) | _distributions())))
    archives |= _wheel(recipe)
    # Compressed whole, an archive is a quarter smaller than file by file. Pyodide reads its library as a zip.
    shipped = {LIBRARY: archives[LIBRARY]} | {
        name.removesuffix(".zip") + ".pack": _pack(content)
        for name, content in archives.items()
        if name != LIBRARY
    }
    about = json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"]
    files = shipped | {
        # nginx does not know `.mjs` as JavaScript, and some servers would run a `.py`.
        "pyodide.js": (pyodide / "pyodide.mjs").read_bytes(),
        "start.txt": (HERE / "start.py").read_bytes(),
        "pyodide.asm.js": (pyodide / "pyodide.asm.js").read_bytes(),
        "pyodide.asm.wasm": wasm,
        "wasm.pack": _pack(wasm),
        "index.json": json.dumps({"pyodide": about, "archives": list(shipped)}).encode(),
    }
    if USES_SNAPSHOT:
        made_from = [wasm, run_tool("node", "--version"), *archives.values(), *recipe]
        files["memory.pack"] = cached("memory", made_from, lambda: compressed(_snapshot(archives)))
    return files


def _pack(content: bytes) -> bytes:
    return cached("pack", [content], lambda: compressed(content))


def _library(stock: bytes) -> Files:
    if not USES_SNAPSHOT:
        return {LIBRARY: packed(precompiled(unpacked(stock), keep_docstrings=False), deflated=True)}
    files = precompiled(trimmed(unpacked(stock)), keep_docstrings=False)
    common = {name: files.pop(name) for name in list(files) if name.partition(".")[0] in COMMON}
    return {LIBRARY: packed(files, deflated=True), "common.zip": packed(common)}


def _wheel(recipe: list[bytes | str]) -> Files:
    """The project's own wheel, as one archive for each of its packages."""
    with tempfile.TemporaryDirectory() as folder:
        built = next(iter(WheelBuilder(str(ROOT)).build(directory=folder, versions=["standard"])))
        files = unpacked(Path(built).read_bytes())
    # A model's summary is its docstring.
    compiled = cached(
        "wheel", [packed(files), *recipe], lambda: packed(precompiled(files, keep_docstrings=True))
    )
    archives: dict[str, Files] = defaultdict(dict)
    for name, content in unpacked(compiled).items():
        top, package, *inside = name.split("/")
        if top == "rcbond" and package != "cli" and not name.endswith(".pyi"):
            # The core is imported with the package itself.
            archive = f"rcbond.{package}.zip" if inside and package != "core" else "rcbond.zip"
            archives[archive][name] = content
    return {name: packed(held) for name, held in archives.items()}


def _snapshot(archives: Files) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        for name, content in (archives | {"start.py": (HERE / "start.py").read_bytes()}).items():
            Path(folder, name).write_bytes(content)
        memory = Path(folder, "memory")
        run_tool("node", HERE / "snapshot.mjs", folder, memory)
        return memory.read_bytes()


def _distributions() -> Files:
    """An archive of each installed pure-Python package, with its licence."""
    archives = {}
    for name in DISTRIBUTIONS:
        files = {
            path.as_posix(): path.read_binary()
            for path in metadata.files(name) or ()
            if (path.parts[0] == name and "__pycache__" not in path.parts) or "LICEN" in path.name
        }
        archives[f"{name}.zip"] = packed(precompiled(files, keep_docstrings=True))
    return archives
