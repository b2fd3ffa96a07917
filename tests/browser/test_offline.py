import os
import re
import shutil

import pytest
from playwright.sync_api import expect

from site_src.browser import StaticFiles, files_of, serving
from site_src.offline import is_stored, make_offline
from tests.browser.calculator import Calculator, call_python
from tests.browser.pages import requests_of, visit, wait_until_stored

ESFAHANI = "splices/esfahani/"
# A page fetches Chart.js and its fonts when it sees fit, which may be after the host has dropped them.
GONE_WITH_ITS_RELEASE = r"404.*/app/earlier/(lib|fonts)/"


def release_of(folder):
    return next((folder / "app").iterdir()).name


def copy_as_release(built, folder, release):
    """The site under that release's name. An update needs few pages, and each would be stored every time."""
    for part in ("assets", ESFAHANI, "open", "punching/aci"):
        shutil.copytree(built / part, folder / part)
    shutil.copytree(built / "app" / release_of(built), folder / "app" / release)
    shutil.copy(built / "sitemap.xml", folder)
    for page in folder.rglob("*.html"):
        page.write_text(page.read_text("utf-8").replace(release_of(built), release), "utf-8")
    make_offline(folder)
    return folder


@pytest.fixture(scope="module")
def earlier(site_folder, tmp_path_factory):
    folder = copy_as_release(site_folder, tmp_path_factory.mktemp("site"), "earlier")
    # The server tells two versions of a file apart by their dates, to the second.
    os.utime(folder / "service-worker.js", (10**9, 10**9))
    return folder


@pytest.fixture(scope="module")
def later(site_folder, tmp_path_factory):
    return copy_as_release(site_folder, tmp_path_factory.mktemp("site"), "later")


def check_for_update(page):
    """The state at which the new service worker, if there is one, comes to rest."""
    return page.evaluate(
        """async () => {
            const { installing } = await (await navigator.serviceWorker.ready).update();
            while (installing && !["activated", "redundant"].includes(installing.state))
                await new Promise((changed) => (installing.onstatechange = changed));
            return installing?.state;
        }"""
    )


def test_after_one_visit_it_can_be_installed_and_works_with_the_server_gone(
    new_page, whole_browser, site_folder
):
    # The ordinary start first asks for the one file that is not stored.
    page = new_page(whole_browser, service_workers="allow", expecting=r"net::ERR_.*pyodide\.asm\.wasm")
    with serving(files_of(site_folder)) as site:
        page.goto(site)
        wait_until_stored(page)
        session = page.context.new_cdp_session(page)
        manifest = session.send("Page.getAppManifest")
        assert manifest["errors"] == [] and manifest["url"] == site + "app.webmanifest"
        errors = session.send("Page.getInstallabilityErrors")["installabilityErrors"]
        # A test's profile is a private one, which is no fault of the site's.
        assert [error for error in errors if error["errorId"] != "in-incognito"] == []
        page.goto("about:blank")
    page.context.set_offline(True)
    requested = requests_of(page)
    calculator = Calculator(page, site + "punching/aci/").wait()
    before = calculator.output("nominal_capacity").inner_text()
    calculator.fill(d=173)
    expect(calculator.output("nominal_capacity")).not_to_have_text(before)
    # These come on demand: the spreadsheet library, and the rest of Python's own.
    code = "import openpyxl, calendar; print(calendar.isleap(2028))"
    assert call_python(page, "examples.run", {"code": code}) == {"printed": "True\n", "failure": ""}
    files = [file.relative_to(site_folder).as_posix() for file in site_folder.rglob("index.html")]
    for path in (file.removesuffix("index.html") for file in files if is_stored(file)):
        assert page.evaluate("async url => (await fetch(url)).ok", site + path), path
    assert not [url for url in requested if url.endswith("/pyodide.asm.wasm")]

    page.evaluate("""async () => {
        const cache = await caches.open((await caches.keys())[0]);
        const snapshot = (await cache.keys()).find(({ url }) => url.endsWith("memory.pack"));
        await cache.put(snapshot, new Response("?"));
    }""")
    page.goto(site + ESFAHANI)
    expect(calculator.wait().output("bond_stress")).to_have_text("4.699 MPa")


def test_a_new_release_replaces_the_old_whole_or_not_at_all(new_page, start_server, earlier, later, tmp_path):
    host = files_of(earlier)
    page = new_page(service_workers="allow", expecting=f"integrity|{GONE_WITH_ITS_RELEASE}")
    calculator = Calculator(page, start_server(serving(host)) + ESFAHANI).wait()
    calculator.fill(length=455)
    wait_until_stored(page)

    # Halfway through an upload: the new release's list of files, with one old page.
    halfway = shutil.copytree(later, tmp_path / "halfway")
    shutil.copy(earlier / "punching/aci/index.html", halfway / "punching/aci")
    host.folder = halfway
    assert check_for_update(page) == "redundant"
    page.reload()
    assert releases_in_use(calculator.wait().page) == {"earlier"}

    host.folder = later
    # The reload set off the browser's own check. If that is still running, a new one only joins it.
    check_for_update(page)
    assert check_for_update(page) in ("activated", None)
    page.get_by_role("button", name="Reload").click()
    expect(page.locator("meta[name=rcbond-release]")).to_have_attribute("content", "later")
    assert releases_in_use(calculator.wait().page) == {"later"}
    expect(calculator.field("length")).to_have_value("455")
    assert len(page.evaluate("caches.keys()")) == 1


class Stumbling(StaticFiles):
    """A host that lets everything under `app/` be cached, errors too, and can fail on one file."""

    fault = None

    def do_GET(self):
        if not (self.fault and self.path.endswith("/openpyxl.pack")):
            return super().do_GET()
        self.send_response(self.fault)
        self.send_header("Content-Length", "4")
        self.end_headers()
        return self.wfile.write(b"oops")

    def end_headers(self):
        if "/app/" in self.path:
            self.send_header("Cache-Control", "max-age=31536000")
        super().end_headers()


@pytest.mark.parametrize("status", [404, 503, 200])
def test_an_update_recovers_from_a_failed_download(new_page, start_server, earlier, later, status):
    host = files_of(earlier, Stumbling)
    page = new_page(service_workers="allow", expecting=f"openpyxl.pack|{GONE_WITH_ITS_RELEASE}")
    page.goto(start_server(serving(host)) + "open/")
    wait_until_stored(page)
    host.folder, host.fault = later, status
    assert check_for_update(page) == "redundant"
    host.fault = None
    assert check_for_update(page) == "activated"
    page.reload()
    expect(page.locator("meta[name=rcbond-release]")).to_have_attribute("content", "later")


def test_an_open_tab_does_not_run_a_newer_page_on_its_older_wheel(new_page, start_server, earlier, later):
    host = files_of(earlier)
    site, page = start_server(serving(host)), new_page(expecting=GONE_WITH_ITS_RELEASE)
    calculator = Calculator(page, site + ESFAHANI).wait()
    host.folder = later
    visit(page, site + "punching/aci/")
    assert releases_in_use(calculator.wait().page) == {"later"}


def releases_in_use(page):
    """The releases named by the page, its scripts and its Python workers."""
    scripts = page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
    named = page.locator("meta[name=rcbond-release]").get_attribute("content")
    return {
        named,
        *re.findall(r"/app/(\w+)/", " ".join([*scripts, *(worker.url for worker in page.workers)])),
    }
