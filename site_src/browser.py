"""Opening a built site in Chromium, for tests and benchmarks."""

import os
import shutil

from playwright.sync_api import Browser, Playwright

from site_src.serve import StaticFiles, files_of, serving

__all__ = ["StaticFiles", "chromium_path", "files_of", "launch", "serving"]


def chromium_path() -> str | None:
    """The system's Chromium, or `None` for Playwright's own. `CHROMIUM` overrides both."""
    names = ("chromium", "chromium-browser", "google-chrome")
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


def launch(playwright: Playwright, *, bare: bool = False) -> Browser:
    """With `bare`, Chromium's headless shell if it is installed: the same engine, with no window to draw."""
    shell = bare and "CHROMIUM" not in os.environ and shutil.which("chromium-headless-shell")
    arguments = ["--disable-quic", *["--disable-gpu"] * bare]
    return playwright.chromium.launch(executable_path=shell or chromium_path(), args=arguments)
