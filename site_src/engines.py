"""Chromium, Firefox and WebKit behind one small interface, for tests and benchmarks.

Firefox and WebKit are the system's own. Each is driven by its maker's protocol, since Playwright drives only
its patched builds.
"""

import os
import shutil
import socket
import subprocess
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from marionette_driver.marionette import Marionette
from playwright.sync_api import Browser
from selenium import webdriver

from site_src import SOURCE

IPHONE = (
    "Mozilla/5.0 (iPhone; CPU iPhone OS 18_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) "
    "Version/18.5 Mobile/15E148 Safari/604.1"
)
# Generous, since nothing here measures time.
PATIENCE = 600
# For `Tab.run`. A worker that has fallen back to an ordinary start holds every archive, needed or not.
HAS_RESUMED = """return await python("import os; print(os.path.getsize('/lib/openpyxl.zip'))") === "0\\n";"""
_READER = (SOURCE / "reader.js").read_text("utf-8").replace("export ", "")


class MissingProgramError(Exception):
    """A browser, or something that it needs, is not installed."""


@dataclass(frozen=True)
class Tab:
    """A page in a fresh profile. `evaluate` takes the source of a function and its one argument."""

    goto: Callable[[str], object]
    evaluate: Callable[[str, Any], Any]

    def run(self, statements: str, **given: Any) -> Any:
        """Run JavaScript that may await, and use `given` and the functions of `reader.js`."""
        function = f"""async ({{ {", ".join(given)} }}) => {{
            {_READER}
            try {{ return {{ value: (await (async () => {{ {statements} }})()) ?? null }}; }}
            catch (error) {{ return {{ failure: String(error) }}; }}
        }}"""
        answer = self.evaluate(function, given)
        if "failure" in answer:
            raise RuntimeError(answer["failure"])
        return answer["value"]


def program(*names: str) -> str:
    """The path of the first of these programs that is installed."""
    found = next(filter(None, map(shutil.which, names)), None)
    if found is None:
        raise MissingProgramError(f"{names[0]} is not installed")
    return found


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as held:
        return int(held.getsockname()[1])


@contextmanager
def running(*command: str | Path, **options: Any) -> Iterator[subprocess.Popen[bytes]]:
    """A program that is stopped afterwards."""
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def _calling_back(function: str) -> str:
    """A script as WebDriver runs one that waits."""
    return f"({function})(arguments[0]).then(arguments[1])"


@contextmanager
def chromium(browser: Browser, *, iphone: bool = False) -> Iterator[Tab]:
    phone: dict[str, Any] = {"user_agent": IPHONE, "viewport": {"width": 390, "height": 844}}
    with browser.new_context(**(phone | {"is_mobile": True, "has_touch": True} if iphone else {})) as context:
        context.set_default_timeout(1000 * PATIENCE)
        page = context.new_page()
        yield Tab(page.goto, page.evaluate)


@contextmanager
def firefox() -> Iterator[Tab]:
    command, port = program("firefox-esr", "firefox"), free_port()
    with TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        Path(profile, "user.js").write_text(f'user_pref("marionette.port", {port});', "utf-8")
        options = ("--headless", "--marionette", "--no-remote", "--profile", profile)
        with running(command, *options, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL):
            driver = Marionette("127.0.0.1", port=port, socket_timeout=PATIENCE + 10)
            driver.raise_for_port(timeout=PATIENCE)
            driver.start_session()
            driver.timeout.script = PATIENCE
            try:
                yield Tab(
                    driver.navigate,
                    lambda function, given: driver.execute_async_script(
                        _calling_back(function), [given], sandbox=None
                    ),
                )
            finally:
                driver.delete_session()


@contextmanager
def _screen() -> Iterator[str]:
    """The name of a virtual display."""
    command = (program("Xvfb"), "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24")
    with running(*command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        assert server.stdout
        yield f":{int(server.stdout.readline())}"


@contextmanager
def webkit(*, iphone: bool = False) -> Iterator[Tab]:
    """WebKitGTK, whose automated windows are private ones."""
    command = program("WebKitWebDriver")
    options = webdriver.WebKitGTKOptions()
    if iphone:
        options.binary_location = str(next(Path("/usr/lib").glob("**/webkit*gtk-*/MiniBrowser")))
        options.add_argument("--automation")
        options.add_argument(f"--user-agent={IPHONE}")
    with ExitStack() as stack:
        # Without a graphics card, compositing would take most of the processor.
        settings = {"DISPLAY": stack.enter_context(_screen()), "WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
        service = webdriver.WebKitGTKService(command, env=os.environ | settings)
        driver = stack.enter_context(webdriver.WebKitGTK(options, service))
        assert not isinstance(driver.command_executor, str)
        driver.command_executor.client_config.timeout = PATIENCE + 10
        driver.set_script_timeout(PATIENCE)
        yield Tab(
            driver.get, lambda function, given: driver.execute_async_script(_calling_back(function), given)
        )


def engines(browser: Browser) -> dict[str, Callable[[], AbstractContextManager[Tab]]]:
    """How to open each browser, by name. `browser` is Playwright's Chromium."""
    return {
        "Chromium": lambda: chromium(browser),
        "Chromium as an iPhone": lambda: chromium(browser, iphone=True),
        "Firefox": firefox,
        "WebKit": webkit,
        "WebKit as an iPhone": lambda: webkit(iphone=True),
    }
