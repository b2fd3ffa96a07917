"""Python starts whatever has befallen the snapshot, and a page that cannot run says so."""

import threading
import zlib

import pytest
from playwright.sync_api import expect

import rcbond
from site_src.browser import StaticFiles, files_of, serving
from tests.browser.calculator import Calculator, call_python
from tests.browser.pages import requests_of, stop_the_clock

ESFAHANI = "splices/esfahani/"
DARWIN = next(iter(rcbond.splice.esfahani.examples.values()))
# Keeps what the workers tell the page.
LISTEN = """window.heard = [];
window.Worker = class extends Worker {
    constructor(...given) {
        super(...given);
        this.addEventListener("message", ({ data }) => heard.push(data));
    }
};"""
SIGNS_OF_LIFE = "heard.filter(({ stage }) => stage === 'loading').length"
# In milliseconds, the silence after which the page gives up on the snapshot.
SILENCE = 20_000
# Any error, since Pyodide reports a crash in many ways.
CRASH = "."


def scrambled(pack):
    """A sound pack of a memory that Python cannot run on, as when an engine disagrees with the build's."""
    memory = zlib.decompress(pack)
    block = 4 * (1 + 4096)
    return zlib.compress(memory[: 4 + 30 * block], 1)


def spinning(script):
    """Pyodide's loader, but caught in an endless loop by a snapshot."""
    return b"if (self.name !== 'ordinary') for (postMessage({ spinning: true });;);" + script


def flipped(pack):
    middle = len(pack) // 2
    return pack[:middle] + bytes([pack[middle] ^ 1]) + pack[middle + 1 :]


FAULTS = {
    "missing snapshot": ("memory.pack", None),
    "half a snapshot": ("memory.pack", lambda pack: pack[: len(pack) // 2]),
    "one wrong bit": ("memory.pack", flipped),
    "a snapshot that crashes": ("memory.pack", scrambled),
    "a snapshot that hangs": ("pyodide.js", spinning),
    "missing WebAssembly pack": ("wasm.pack", None),
}


def spoiling(name, spoil, base=StaticFiles):
    class Host(base):
        def do_GET(self):
            if not self.path.endswith(f"/{name}"):
                return super().do_GET()
            if spoil is None:
                return self.send_error(404)
            content = spoil(next(self.folder.glob(f"app/*/*/{name}")).read_bytes())
            self.send_response(200)
            self.send_header("Content-Type", self.guess_type(name))
            self.end_headers()
            return self.wfile.write(content)

    return Host


@pytest.mark.parametrize("fault", FAULTS)
def test_python_starts_the_ordinary_way_if_it_cannot_resume(new_page, start_server, site_folder, fault):
    name, spoil = FAULTS[fault]
    site = start_server(serving(files_of(site_folder, spoiling(name, spoil))))
    page = new_page(expecting=CRASH)
    warnings = []
    page.on("console", lambda entry: warnings.append(entry.text))
    page.add_init_script(LISTEN)
    stop_the_clock(page)
    calculator = Calculator(page, site + ESFAHANI)
    calculator.fill(length=455)
    if spoil is spinning:
        page.wait_for_function("heard.some(({ spinning }) => spinning)")
        page.clock.fast_forward(SILENCE)
    native = rcbond.splice.esfahani(**DARWIN | {"length": 455})
    expect(calculator.wait().output("bond_stress")).to_have_text(native.formatted("bond_stress"))
    if fault == "missing snapshot":
        code = "import openpyxl, rcbond.punching; print('imported')"
        assert call_python(page, "examples.run", {"code": code}, "example")["printed"] == "imported\n"
    # Once only: a second lane does not try the snapshot again.
    assert sum("did not resume" in warning for warning in warnings) == 1


def test_a_slow_download_is_not_taken_for_a_hang(new_page, start_server, site_folder):
    allowed, pieces = threading.Semaphore(0), 3

    class Trickling(StaticFiles):
        def copyfile(self, source, target):
            for _ in range(pieces if self.path.endswith("/memory.pack") else 0):
                allowed.acquire()
                target.write(source.read(2**16))
            super().copyfile(source, target)

    def hurried(worker):
        """A worker spaces out its signs of life by its own clock, which this moves on at each reading."""
        return b"{ let now = 0; performance.now = () => (now += 1000); }" + worker

    site = start_server(serving(files_of(site_folder, spoiling("worker.js", hurried, Trickling))))
    page = new_page()
    requested = requests_of(page)
    page.add_init_script(LISTEN)
    stop_the_clock(page)
    calculator = Calculator(page, site + ESFAHANI)
    expect(calculator.body).to_have_attribute("data-live", "false")
    # The pieces together take longer than the silence, and each takes less.
    for _ in range(pieces):
        page.clock.fast_forward(SILENCE - 1000)
        signs = page.evaluate(SIGNS_OF_LIFE)
        allowed.release()
        page.wait_for_function(f"{SIGNS_OF_LIFE} > {signs}")
    calculator.wait()
    names = [url.rpartition("/")[2] for url in requested]
    assert "memory.pack" in names and "pyodide.asm.wasm" not in names


def test_a_damaged_subject_is_reported_and_can_be_retried(new_page, site):
    page = new_page(expecting=CRASH)
    page.context.route("**/rcbond.splice.pack", lambda route: route.fulfill(body="<p>Sign in to the wifi"))
    calculator = Calculator(page, site + ESFAHANI)
    expect(calculator.root).to_contain_text("rcbond.splice.pack did not load")
    page.context.unroute("**/rcbond.splice.pack")
    calculator.button("Retry").click()
    calculator.wait()


@pytest.mark.parametrize(
    "answer",
    [
        {"content_type": "text/plain", "body": ""},
        {"status": 404},
        {"content_type": "text/javascript", "body": "?"},
    ],
    ids=["wrong type", "missing", "not understood"],
)
def test_a_page_whose_scripts_cannot_load_says_so(new_page, site, answer):
    page = new_page(expecting="main.js|module script|Unexpected token")
    notice = page.get_by_role("alert").filter(has_text="scripts did not load")
    page.context.route("**/js/main.js", lambda route: route.fulfill(**answer))
    page.goto(site + ESFAHANI)
    expect(notice).to_be_in_viewport()
    page.context.unroute("**/js/main.js")
    page.goto(site + "open/")
    expect(page.locator("article")).to_have_attribute("data-state", "started")
    expect(notice).to_be_hidden()


def test_a_table_that_cannot_be_stored_says_that_a_reload_will_close_it(new_page, site):
    page = new_page()
    page.add_init_script("IDBObjectStore.prototype.put = () => { throw new DOMException('full') }")
    page.goto(site + "guide/your-data/")
    table = {"name": "laps.csv", "mimeType": "text/csv", "buffer": b"db,length\n20,450\n"}
    page.locator("[data-step=table] input[type=file]").set_input_files(table)
    expect(page.get_by_text("a reload will close it")).to_be_visible()
    page.get_by_role("button", name="Close the table").click()
    expect(page.get_by_text("a reload will close it")).to_be_hidden()
