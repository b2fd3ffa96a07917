"""What the build adds to the sources, El Centro and the commit, by each way of getting rcbond."""

import shutil
import subprocess
import sys
import tarfile
import zipfile

import pytest
from hatchling.builders.wheel import WheelBuilder
from uv import find_uv_bin

import rcbond
from site_src import ROOT
from site_src.wheel_hook import RECORD

NAME = f"rcbond {rcbond.__version__}"


@pytest.fixture
def sources(tmp_path):
    """What git holds of the package, with no repository."""
    copy = tmp_path / "sources"
    for folder in ("rcbond", "site_src"):
        unwanted = shutil.ignore_patterns("el_centro.txt", "*.pyi", "__pycache__", "node_modules")
        shutil.copytree(ROOT / folder, copy / folder, ignore=unwanted)
    for name in ("pyproject.toml", "requirements.lock", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    return copy


def committed(folder):
    """Makes the folder a repository, and gives its commit as git itself shortens it."""
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for words in ("init -q", "add .", "commit -q -m First", "rev-parse --short=7 HEAD"):
        printed = subprocess.check_output([*git, *words.split()], cwd=folder, text=True)
    return printed.strip()


def version_in(folder):
    return subprocess.check_output(
        [sys.executable, "-m", "rcbond", "--version"], cwd=folder, text=True
    ).strip()


def check_record(path):
    text = path.read_text("utf-8")
    assert "structdyn" in text and "MIT License" in text
    # Chopra's digitisation: 1560 points, with a peak of 0.319 g.
    values = [abs(float(line)) for line in text.splitlines() if not line.startswith("#")]
    assert (len(values), round(max(values), 3)) == (1560, 0.319)


def test_an_editable_install_brings_the_record_and_follows_the_checkout(sources):
    commit = committed(sources)
    list(WheelBuilder(str(sources)).build(directory=str(sources / "dist"), versions=["editable"]))
    check_record(sources / RECORD)
    assert version_in(sources) == f"{NAME} (commit {commit})"
    (sources / "README.md").write_text("Changed")
    assert version_in(sources) == f"{NAME} (commit {commit}, with uncommitted changes)"


def test_a_copy_outside_its_own_repository_says_that_its_commit_is_unknown(sources):
    assert version_in(sources) == f"{NAME} (commit unknown)"
    shutil.rmtree(sources / "site_src")
    committed(sources)
    assert version_in(sources) == f"{NAME} (commit unknown)"


def isolated_build(folder, kind):
    """The file that is built, and the log, which names each package that the build required."""
    command = [find_uv_bin(), "build", f"--{kind}", "--verbose", "--build-constraint=requirements.lock"]
    log = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stderr
    (built,) = (folder / "dist").glob("rcbond*")
    return built, log


@pytest.mark.slow
def test_an_sdist_hands_the_record_and_the_commit_to_its_wheel_and_needs_no_scipy(sources, tmp_path):
    commit = committed(sources)
    sdist, log = isolated_build(sources, "sdist")
    assert "structdyn==" in log
    with tarfile.open(sdist) as archive:
        archive.extractall(tmp_path, filter="data")
    wheel, log = isolated_build(tmp_path / sdist.name.removesuffix(".tar.gz"), "wheel")
    assert [name for name in ("hatchling", "structdyn", "scipy") if f"{name}==" in log] == ["hatchling"]
    with zipfile.ZipFile(wheel) as archive:
        assert len(set(archive.namelist())) == len(archive.namelist())
        archive.extractall(tmp_path / "installed")
    check_record(tmp_path / "installed" / RECORD)
    assert (tmp_path / "installed/rcbond/splice/__init__.pyi").exists()
    assert version_in(tmp_path / "installed") == f"{NAME} (commit {commit})"
