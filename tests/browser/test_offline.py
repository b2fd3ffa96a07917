import re
import shutil

import pytest
from playwright.sync_api import expect

from site_src.browser import StaticFiles, files_of, serving
from site_src.offline import is_stored, make_offline
from tests.browser.calculator import Calculator, call_python

ESFAHANI = "splices/esfahani/"


def wait_until_stored(page):
    page.wait_for_function("navigator.serviceWorker.controller?.state === 'activated'")


def release_of(folder):
    return next((folder / "app").iterdir()).name


def next_release(built, folder):
    """A copy of the site as a later build would be: a new release name, and nothing left of the old."""
    shutil.copytree(built, folder)
    old = release_of(folder)
    (folder / "app" / old).rename(folder / "app" / "later")
    for page in folder.rglob("*.html"):
        page.write_text(page.read_text("utf-8").replace(old, "later"), "utf-8")
    make_offline(folder)
    return folder


@pytest.fixture(scope="module")
def later(site_folder, tmp_path_factory):
    return next_release(site_folder, tmp_path_factory.mktemp("release") / "later")


def check_for_update(page):
    """The state at which the new service worker, if any, comes to rest."""
    return page.evaluate(
        """async () => {
            const { installing } = await (await navigator.serviceWorker.ready).update();
            while (!["activated", "redundant"].includes(installing.state))
                await new Promise(go => setTimeout(go, 50));
            return installing.state;
        }"""
    )


def test_after_one_visit_everything_works_with_the_server_gone(new_page, site_folder):
    page = new_page(service_workers="allow")
    with serving(files_of(site_folder)) as site:
        page.goto(site)
        wait_until_stored(page)
    page.context.set_offline(True)
    calculator = Calculator(page, site + "punching/aci/").wait()
    before = calculator.output("nominal_capacity").inner_text()
    calculator.fill(d=173)
    expect(calculator.output("nominal_capacity")).not_to_have_text(before)
    # These come on demand: the spreadsheet library, and the rest of Python's own.
    ran = call_python(
        page, "examples.run", {"code": "import openpyxl, calendar; print(calendar.isleap(2028))"}
    )
    assert ran == {"printed": "True\n", "failure": ""}
    for path in (file.parent.relative_to(site_folder).as_posix() for file in site_folder.rglob("index.html")):
        if is_stored(f"{path}/index.html"):
            assert page.evaluate("async url => (await fetch(url)).ok", f"{site}{path}/")


def test_the_ordinary_start_works_offline_too(new_page, site_folder, problems):
    page = new_page(service_workers="allow")
    with serving(files_of(site_folder)) as site:
        page.goto(site + "open/")
        wait_until_stored(page)
    page.evaluate("""async () => {
        const cache = await caches.open((await caches.keys())[0]);
        const snapshot = (await cache.keys()).find(({ url }) => url.endsWith("memory.pack"));
        await cache.put(snapshot, new Response("?"));
    }""")
    expect(Calculator(page, site + ESFAHANI).wait().output("bond_stress")).to_have_text("4.699 MPa")
    problems[:] = [problem for problem in problems if "net::ERR_" not in problem]


def test_chromium_finds_it_installable(new_page, site):
    page = new_page(service_workers="allow")
    page.goto(site)
    wait_until_stored(page)
    session = page.context.new_cdp_session(page)
    manifest = session.send("Page.getAppManifest")
    assert manifest["errors"] == [] and manifest["url"] == site + "app.webmanifest"
    errors = session.send("Page.getInstallabilityErrors")["installabilityErrors"]
    # A test's profile is a private one, which is no fault of the site's.
    assert [error for error in errors if error["errorId"] != "in-incognito"] == []


def test_a_new_release_replaces_the_old_whole_or_not_at_all(new_page, site_folder, tmp_path, problems):
    host, later = files_of(site_folder), next_release(site_folder, tmp_path / "later")
    page = new_page(service_workers="allow")
    with serving(host) as site:
        calculator = Calculator(page, site + ESFAHANI).wait()
        calculator.fill(length=455)
        wait_until_stored(page)

        # Halfway through an upload: the new release's list of files, with one old page.
        host.folder, stale = later, later / "punching/index.html"
        whole = stale.read_bytes()
        stale.write_bytes((site_folder / "punching/index.html").read_bytes())
        assert check_for_update(page) == "redundant"
        problems[:] = [problem for problem in problems if "integrity" not in problem]
        page.reload()
        assert releases_in_use(calculator.wait().page) == {release_of(site_folder)}

        page.wait_for_function("'Chart' in window")
        stale.write_bytes(whole)
        # The reload set off the browser's own check, which may have met the old page and be about to fail.
        page.wait_for_function(
            """() => {
                navigator.serviceWorker.ready.then(registration => registration.update()).catch(() => {});
                return document.querySelector(".rc-update");
            }""",
            polling=1000,
        )
        problems[:] = [problem for problem in problems if "integrity" not in problem]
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
def test_an_update_recovers_from_a_failed_download(new_page, site_folder, later, problems, status):
    host = files_of(site_folder, Stumbling)
    page = new_page(service_workers="allow")
    with serving(host) as site:
        page.goto(site + "open/")
        wait_until_stored(page)
        host.folder, host.fault = later, status
        assert check_for_update(page) == "redundant"
        host.fault = None
        assert check_for_update(page) == "activated"
        page.reload()
        expect(page.locator("meta[name=rcbond-release]")).to_have_attribute("content", "later")
    problems[:] = [problem for problem in problems if "openpyxl.pack" not in problem]


def test_an_open_tab_does_not_run_a_newer_page_on_its_older_wheel(page, site_folder, later):
    host = files_of(site_folder)
    with serving(host) as site:
        Calculator(page, site + ESFAHANI).wait()
        # The last of its own release's files that the page asks for.
        page.wait_for_function("'Chart' in window")
        host.folder = later
        with page.expect_event("load"):
            page.locator(".md-footer__link--next").click()
        assert releases_in_use(Calculator(page).wait().page) == {"later"}


def releases_in_use(page):
    """The releases named by the page, its scripts and its Python workers."""
    scripts = page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
    named = page.locator("meta[name=rcbond-release]").get_attribute("content")
    return {
        named,
        *re.findall(r"/app/(\w+)/", " ".join([*scripts, *(worker.url for worker in page.workers)])),
    }
