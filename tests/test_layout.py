"""The package as a program or an editor meets it: names at the top, old paths, stubs and imports."""

import ast
import subprocess
import sys
import tomllib
from collections import defaultdict
from importlib import import_module
from pathlib import Path

import grimp
import pytest

import rcbond
from rcbond._moved import MOVED
from site_src.stubs import write_stubs
from tests.conftest import ROOT


def test_the_studies_are_at_the_top_and_load_on_first_use():
    script = """
import sys, rcbond
assert not [name for name in sys.modules if name.startswith(("rcbond.studies", "rcbond.sheets", "numpy"))]
for name in ("batch", "validate", "calibrate", "reliability", "sweep", "Sheet"):
    assert getattr(rcbond, name).__name__ == name and callable(getattr(rcbond, name))
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


def test_a_model_loads_without_its_rivals_and_its_subject_still_shows_them():
    script = """
import sys, rcbond
assert rcbond.find_model("splice.esfahani") is rcbond.splice.esfahani
assert "rcbond.splice.en1992_2004" not in sys.modules and "ec2_2004" in dir(rcbond.splice)
assert rcbond.splice.en1992_2004.ec2_2004.name == "splice.ec2_2004"
assert not hasattr(rcbond.splice, "esfahany")
from rcbond.punching import *
assert muttoni.name == "punching.muttoni"
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


@pytest.mark.slow
def test_any_model_can_be_the_first_to_load():
    script = """
import sys, rcbond
for name in [model.name for model in rcbond.models()]:
    for module in [module for module in sys.modules if module.startswith("rcbond")]:
        del sys.modules[module]
    assert __import__("rcbond").find_model(name).name == name
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


def test_every_module_of_every_release_still_imports_and_none_loads_twice():
    released = tomllib.loads((ROOT / "tests" / "released-modules.toml").read_text("utf-8"))
    for package, modules in released.items():
        for name in modules.split():
            module = import_module(f"{package}.{name}")
            if "__file__" in vars(module):
                path = Path(module.__file__).relative_to(ROOT).with_suffix("")
                assert module.__name__ == ".".join(path.parts).removesuffix(".__init__")


def test_no_old_path_is_hidden_by_a_module_or_hides_a_model():
    models = {f"rcbond.{model.name}" for model in rcbond.models()}
    for old in MOVED:
        path = ROOT.joinpath(*old.split("."))
        assert old not in models and not path.with_suffix(".py").exists(), old
        assert not (path / "__init__.py").exists(), old


def test_an_old_path_serves_every_form_of_import_and_a_pickle():
    script = """
import pickle, sys, rcbond
assert type(sys.meta_path[-1]).__module__ == "rcbond._moved"
from rcbond.column.fibre_analysis.trace import Trace
assert rcbond.column.trace.Trace is pickle.loads(b"crcbond.column.trace\\nTrace\\n.") is Trace
from rcbond.column.assessment import asce41_2017, flexure
assert asce41_2017.asce41 is rcbond.column.asce41 and flexure is rcbond.column.strength.flexure
import rcbond.studies.sheet.blocks
assert rcbond.studies.sheet.blocks is rcbond.sheets.blocks and rcbond.studies.sheet.Sheet is rcbond.Sheet
from rcbond.files.tables import *
assert read_table is rcbond.files.read_table and not hasattr(rcbond.files, "tabels")
"""
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


def test_no_two_classes_share_a_name():
    homes = defaultdict(list)
    for path in (ROOT / "rcbond").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                homes[node.name].append(path.relative_to(ROOT).as_posix())
    assert "Model" in homes and {name: paths for name, paths in homes.items() if len(paths) > 1} == {}


def test_no_init_file_holds_logic():
    for path in (ROOT / "rcbond").rglob("__init__.py"):
        kinds = {type(node) for node in ast.walk(ast.parse(path.read_text("utf-8")))}
        assert not kinds & {ast.FunctionDef, ast.ClassDef, ast.For, ast.Lambda}, path


@pytest.mark.parametrize("package", ["rcbond.core", "rcbond.page"])
def test_no_import_circle(package):
    graph = grimp.build_graph("rcbond", exclude_type_checking_imports=True, cache_dir=None)
    for module in graph.find_descendants(package):
        for imported in graph.find_modules_directly_imported_by(module):
            assert not graph.find_shortest_chain(imported, module), f"{module} and {imported}"


@pytest.mark.slow
def test_mypy_flags_a_misspelt_input_or_output(tmp_path):
    call = "rcbond.punching.ec2_2004(fc='C30/37', d=210, rho=0.9, column=400"
    lines = [f"{call}).design_capacity + 1", f"{call}, lod=500)", f"{call}).desing_capacity"]
    (tmp_path / "mine.py").write_text("\n".join(["import rcbond", *lines]))
    write_stubs()
    command = [sys.executable, "-m", "mypy", "--follow-imports=silent", tmp_path / "mine.py"]
    printed = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    errors = [line.split("mine.py:")[1] for line in printed.splitlines() if ": error:" in line]
    assert [error[0] for error in errors] == ["3", "4"], printed
    assert '"load"' in errors[0] and '"design_capacity"' in errors[1]
