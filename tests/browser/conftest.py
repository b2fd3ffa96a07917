"""A built site under a sub-path, its servers, and the pages that tests drive.

Starting Python is the dearest step, so tests share `page`. A test takes `new_page` if it needs a first load,
a second reader, or a browser or server that misbehaves.
"""

import os
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from site_src import ROOT
from site_src.browser import files_of, launch, serving
from tests.browser.pages import Watched


@pytest.fixture(scope="session")
def site_folder(tmp_path_factory):
    """The built site. `RCBOND_SITE` names one that is built already."""
    if built := os.environ.get("RCBOND_SITE"):
        return Path(built)
    folder = tmp_path_factory.mktemp("site")
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "-d", folder], cwd=ROOT, check=True)
    return folder


@pytest.fixture(scope="session")
def site(site_folder):
    """The site's address, ending in a slash."""
    with serving(files_of(site_folder)) as address:
        yield address


@pytest.fixture
def start_server():
    """Enters a server's context, and gives its address. The server outlives the test's pages."""
    with ExitStack() as servers:
        yield servers.enter_context


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as started:
        yield started


@pytest.fixture(scope="session")
def browser(playwright):
    return launch(playwright, bare=True)


@pytest.fixture(scope="session")
def whole_browser(playwright):
    """For what the headless shell lacks, such as the judgement that a site can be installed."""
    return launch(playwright)


@pytest.fixture
def new_page(browser, site, start_server):
    """Opens a page in a fresh profile, with the options of `Watched`.

    A page asks for files at times of its own choosing. Naming the servers here makes pytest stop them last.
    """
    with ExitStack() as pages:

        def open_page(browser=browser, **options):
            watched = Watched(browser, **options)
            pages.callback(watched.close)
            return watched.page

        yield open_page


@pytest.fixture(scope="session")
def shared(browser, site):
    watched = Watched(browser)
    yield watched
    watched.close()


@pytest.fixture
def page(shared, site, request):
    """The shared page. Move it with `visit`, and give it no route, script or clock."""
    with shared.lent(site, request.session) as lent:
        yield lent
