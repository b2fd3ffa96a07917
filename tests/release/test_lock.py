"""`python3 noxfile.py -s lock` mends a failure here."""

import re
import tomllib
from importlib.metadata import requires

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from site_src import ROOT

LINES = (ROOT / "requirements.lock").read_text("utf-8").splitlines()
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
DECLARED = [
    *PROJECT["build-system"]["requires"],
    *PROJECT["project"]["dependencies"],
    *(text for group in PROJECT["dependency-groups"].values() for text in group),
]


def on_this_system(texts, extra=""):
    return [one for one in map(Requirement, texts) if not one.marker or one.marker.evaluate({"extra": extra})]


def unmet(declared, lines):
    """The requirements, direct or not, that the lock has no version for."""
    pins = {pin.name: str(pin.specifier).removeprefix("==") for pin in on_this_system(lines)}
    waiting, seen, faults = on_this_system(declared), set(), set()
    while waiting:
        wanted = waiting.pop()
        name = canonicalize_name(wanted.name)
        if name not in pins or not wanted.specifier.contains(pins[name], prereleases=True):
            faults.add(name)
            continue
        for extra in ("", *wanted.extras):
            if (name, extra) not in seen:
                seen.add((name, extra))
                waiting += on_this_system(requires(name) or (), extra)
    return faults


def test_the_lock_satisfies_everything_that_is_declared():
    assert unmet(DECLARED, LINES) == set()


@pytest.mark.parametrize(
    ("added", "dropped", "fault"),
    [(["numpy<1"], None, "numpy"), (["unlocked"], None, "unlocked"), ([], "et-xmlfile", "et-xmlfile")],
)
def test_a_stale_lock_is_caught(added, dropped, fault):
    lines = [line for line in LINES if line.partition("==")[0] != dropped]
    assert unmet([*DECLARED, *added], lines) == {fault}


def test_the_lock_holds_exact_versions_and_no_address():
    assert [
        line for line in LINES if not re.fullmatch(r"[a-z0-9-]+==[\w.]+( ; [\w '=!<>().*]+)?", line)
    ] == []
