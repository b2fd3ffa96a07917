from pathlib import Path

import pytest
from hypothesis import settings

from tests.optional_oracles import skip_without_opensees

ROOT = Path(__file__).resolve().parent.parent

# A script, which the search for doctests would run by importing it.
collect_ignore = ["installed.py"]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
skip_without_opensees()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A test of every model is slow for the models that are."""
    for item in items:
        model = item.callspec.params.get("model") if hasattr(item, "callspec") else None
        if getattr(model, "slow", False):
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def public_data():
    """Third-party files that may not be shipped. Tests that read them skip where they are absent."""
    folder = ROOT.parent / "shared" / "data" / "public"
    if not folder.is_dir():
        pytest.skip("the third-party data files are not here")
    return folder
