"""The site on Debian's Apache and nginx, with their settings as packaged, and on the project's own server."""

import mimetypes
import os
import re
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.request import urlopen

import pytest
from playwright.sync_api import expect

from site_src import CACHE
from site_src.engines import free_port, program, running
from tests.browser.calculator import Calculator, call_python
from tests.browser.needs import skipped_if_not_installed
from tests.browser.pages import wait_until_stored

# `.ci/system-packages` unpacks them here.
PACKAGED = CACHE / "servers"
# Those that Debian enables, and `mime_magic`, which Red Hat enables too: it guesses types from content.
APACHE_MODULES = """access_compat alias auth_basic authn_core authn_file authz_core authz_host
    authz_user autoindex deflate dir env filter mime mpm_event negotiation
    reqtimeout setenvif status mime_magic"""


def moved_settings(server, root, port):
    """The server's folder of settings, changed only to keep its files under `root` and to listen locally."""
    folder = shutil.copytree(PACKAGED / "etc" / server, root / "etc" / server)
    for path in (path for path in folder.rglob("*") if path.is_file() and path.name != "magic"):
        text = re.sub(
            rf"(?<=\s)(/etc/{server}|/var/www|/var/log|/run)\b", rf"{root}\1", path.read_text("utf-8")
        )
        text = re.sub(r"(?i)(listen) 80\b", rf"\1 127.0.0.1:{port}", text).replace("*:80", f"*:{port}")
        path.write_text(re.sub(r"listen \[::\].*", "", text), "utf-8")
    for name in (f"var/log/{server}", "run", f"etc/{server}/sites-enabled", f"etc/{server}/mods-enabled"):
        (root / name).mkdir(parents=True, exist_ok=True)
    return folder


def apache(root, port):
    program(str(PACKAGED / "usr/sbin/apache2ctl"))
    folder = moved_settings("apache2", root, port)
    shutil.copy(folder / "sites-available/000-default.conf", folder / "sites-enabled")
    for module in APACHE_MODULES.split():
        for path in (folder / "mods-available").glob(f"{module}.*"):
            shutil.copy(path, folder / "mods-enabled")
    places = {"RUN_DIR": root / "run", "LOG_DIR": root / "var/log", "PID_FILE": root / "run/pid"}
    named = places | {"RUN_USER": "www-data", "RUN_GROUP": "www-data"}
    settings = os.environ | {f"APACHE_{name}": str(value) for name, value in named.items()}
    command = (program("/usr/sbin/apache2"), "-d", folder, "-C", "ServerName localhost", "-DFOREGROUND")
    # It signals its whole process group as it stops.
    apart = {"env": settings, "start_new_session": True}
    return running(*command, "-c", "ErrorLog /dev/stderr", stderr=subprocess.PIPE, **apart)


def nginx(root, port):
    command = program(str(PACKAGED / "usr/sbin/nginx"))
    folder = moved_settings("nginx", root, port)
    shutil.copy(folder / "sites-available/default", folder / "sites-enabled")
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    (folder / "conf.d/scratch.conf").write_text("".join(f"{kind}_temp_path {root}/run;" for kind in kinds))
    options = ("-c", folder / "nginx.conf", "-e", "stderr", "-g", "daemon off; error_log stderr notice;")
    return running(command, *options, stderr=subprocess.PIPE)


def wait_until_listening(server):
    said = b""
    while not re.search(rb"resuming normal operations|start worker processes", said):
        line = server.stderr.readline()
        assert line, f"The server stopped: {said.decode()}"
        said += line


@contextmanager
def hosted(server, site_folder):
    # Not pytest's folder, which the servers' own user may not enter.
    with TemporaryDirectory() as folder:
        root, port = Path(folder), free_port()
        shutil.copytree(site_folder, root / "var/www/html/handbook")
        for opened in (root, root / "var/www/html/handbook"):
            opened.chmod(0o755)
        with skipped_if_not_installed(), server(root, port) as process:
            wait_until_listening(process)
            yield f"http://127.0.0.1:{port}/handbook/"


@pytest.mark.parametrize("server", [apache, nginx])
def test_the_site_resumes_and_stores_itself(new_page, start_server, site_folder, server):
    site = start_server(hosted(server, site_folder))
    with urlopen(site) as response:
        assert response.headers["Server"].lower().startswith(server.__name__)
    page = new_page(service_workers="allow")
    warnings = []
    page.on("console", lambda entry: warnings.append(entry.text))
    calculator = Calculator(page, site + "splices/esfahani").wait()
    expect(calculator.output("bond_stress")).to_have_text("4.699 MPa")  # Esfahani (2000) gives 4.70
    ran = call_python(page, "examples.run", {"code": "import openpyxl, calendar"})
    assert ran["failure"] == ""
    wait_until_stored(page)
    assert [warning for warning in warnings if "did not resume" in warning] == []


def test_the_projects_own_server_ignores_the_systems_media_types(site, monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/plain", None))
    monkeypatch.setattr(mimetypes, "guess_file_type", lambda *_, **__: ("text/plain", None), raising=False)
    with urlopen(site + "service-worker.js") as response:
        assert response.headers["Content-Type"] == "text/javascript"
