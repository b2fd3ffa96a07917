"""One release's scripts, styles and runtime.

They share a folder named for their content, so a page can never meet another release's wheel.
"""

import re
from dataclasses import dataclass
from pathlib import Path

from site_src import SOURCE
from site_src.cache import fingerprint, source_files
from site_src.node import installed_modules, run_tool
from site_src.runtime.archives import Files
from site_src.runtime.bundle import USES_SNAPSHOT, runtime_files

ASSETS = SOURCE / "assets"


@dataclass(frozen=True)
class Release:
    name: str
    files: Files

    def write(self, site: Path) -> None:
        for name, content in self.files.items():
            path = site / "app" / self.name / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)


def build_release() -> Release:
    files = {f"js/{name}": _bundled(name) for name in ("main.js", "worker.js", "search.js")}
    files |= {f"runtime/{name}": content for name, content in runtime_files().items()}
    files |= _libraries()
    files["handbook.css"] = b"\n".join(
        [_katex_styles(), *(path.read_bytes() for path in source_files(ASSETS / "css"))]
    )
    return Release(fingerprint(part for name in sorted(files) for part in (name, files[name])), files)


def _bundled(script: str) -> bytes:
    """A script with all that it imports. Thirty small requests would hold up Python's download."""
    installed_modules()
    options = ["--bundle", "--format=esm", "--minify"]
    if script == "worker.js" and not USES_SNAPSHOT:
        # A worker of this name never tries to resume.
        options.append('--define:self.name="ordinary"')
    return run_tool("esbuild", script, *options, folder=ASSETS / "js")


def _libraries() -> Files:
    modules = installed_modules()
    copied = {
        "katex.js": modules / "katex/dist/katex.min.js",
        "katex.LICENSE.txt": modules / "katex/LICENSE",
        "fflate.LICENSE.txt": modules / "fflate/LICENSE",
        "chart.js": modules / "chart.js/dist/chart.umd.min.js",
        "chart.LICENSE.txt": modules / "chart.js/LICENSE.md",
    }
    files = {f"lib/{name}": path.read_bytes() for name, path in copied.items()}
    return files | {
        f"fonts/{path.name}": path.read_bytes() for path in modules.glob("katex/dist/fonts/*.woff2")
    }


def _katex_styles() -> bytes:
    """Every browser that runs Pyodide reads WOFF2, so the other font formats are left out."""
    styles = (installed_modules() / "katex/dist/katex-swap.min.css").read_bytes()
    return re.sub(rb',url\([^)]+\.(?:woff|ttf)\) ?format\("\w+"\)', b"", styles)
