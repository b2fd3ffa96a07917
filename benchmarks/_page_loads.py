"""Loading a page over a link that counts its bytes and can be slow."""

import gzip
import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from playwright.sync_api import Browser, Page

from site_src import ROOT
from site_src.browser import StaticFiles

SITE = Path(os.environ.get("RCBOND_SITE", ROOT / "site"))
PAGE = "splices/esfahani/"
WATCH = """new MutationObserver(() => {
    if (document.querySelector('.rc-body[data-live="true"]')) window.startedAt ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-live"] });"""


@cache
def _gzipped(path: Path) -> bytes:
    return gzip.compress(path.read_bytes())


class Link(StaticFiles):
    """A host that compresses, counts what it sends, and can be slow."""

    sent: ClassVar[list[int]] = []
    bytes_a_second: ClassVar[float] = 0
    _wire = threading.Lock()

    def do_GET(self) -> None:
        path = Path(self.translate_path(self.path))
        path = path / "index.html" if path.is_dir() else path
        if not path.is_file():
            return self.send_error(404)
        content = _gzipped(path)
        time.sleep(0.02 if self.bytes_a_second else 0)
        self.send_response(200)
        self.send_header("Content-Type", self.guess_type(path))
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", str(len(content)))
        self.send_header("Cache-Control", "max-age=600")
        self.end_headers()
        for start in range(0, len(content), 16384):
            chunk = content[start : start + 16384]
            if self.bytes_a_second:
                with self._wire:
                    time.sleep(len(chunk) / self.bytes_a_second)
            self.wfile.write(chunk)
            self.sent.append(len(chunk))
        return None


@contextmanager
def new_profile(browser: Browser, **options: Any) -> Iterator[Page]:
    with browser.new_context(viewport={"width": 1400, "height": 900}, **options) as context:
        context.set_default_timeout(300_000)
        context.add_init_script(WATCH)
        yield context.new_page()


class Load(NamedTuple):
    """The time until Python is live, and what was sent by then."""

    seconds: float
    megabytes: float


def load(page: Page, address: str) -> Load:
    Link.sent.clear()
    page.goto(address, wait_until="commit")
    page.wait_for_function("window.startedAt", polling=50)
    return Load(page.evaluate("startedAt") / 1000, sum(Link.sent) / 1e6)
