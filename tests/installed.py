"""Runs every command of an installed rcbond, in an empty folder. `noxfile.py -s install` calls it."""

import json
import subprocess
import sys
from pathlib import Path

import rcbond

COMMAND = Path(sys.executable).with_name("rcbond")
used = set()


def run(line):
    used.add(line.split()[0])
    ran = subprocess.run([COMMAND, *line.split()], capture_output=True, encoding="utf-8")
    assert ran.returncode == 0 and "Traceback" not in ran.stderr, f"rcbond {line}\n{ran.stderr}"
    return ran.stdout


package = Path(rcbond.__file__).parent
assert "site-packages" in package.parts and (package / "py.typed").exists()
# Git's own answer. An install from git leaves the checkout's uncommitted changes behind.
commit = subprocess.check_output(
    ["git", "rev-parse", "--short=7", "HEAD"], cwd=sys.argv[1], text=True
).strip()
identity = run("--version").strip()
assert identity.startswith(f"rcbond {rcbond.__version__} (commit {commit}"), identity
assert len(run("list").splitlines()) == len(rcbond.models())
assert "Esfahani" in run("show splice.esfahani")
for model in rcbond.models():
    assert any(model(**next(iter(model.examples.values()))).outputs.values()), model

darwin = json.loads(run("run splice.esfahani --example --json --save case.json"))
assert round(darwin["outputs"]["bond_stress"], 2) == 4.70  # Esfahani (2000), the example
run("run column.pushover --example --plot plot.png --curves curves.csv --export column.py")
for ending in ("html", "tex", "docx"):
    run(f"sheet case.json -o sheet.{ending}")
assert identity in Path("sheet.html").read_text(encoding="utf-8")
run("template corrosion.moodi -o template.xlsx")
assert json.loads(run("batch corrosion.moodi template.xlsx --json"))[0]["outputs"]["relative_bond"]
run("schedule aci318_19 bars=16,20 grades=28 fy=420 cover=40 clear_spacing=80 -o laps.xlsx")
assert "Shihata" in run("validate")
Path("tests.csv").write_text(
    "cover_ratio,mass_loss,R\n" + "".join(f"2,{loss},{1.1 - loss / 9:.2f}\n" for loss in range(2, 8))
)
assert "alpha" in run("calibrate corrosion.moodi tests.csv --measured R --fit alpha --resamples 0 --json")
assert json.loads(run("reliability case.json --demand 4 --scatter fc=10% --samples 2000 --json"))

commands = {line.split()[0] for line in run("--help").splitlines() if line.startswith("  ")}
assert commands <= used, f"not tried: {commands - used}"
print(f"All {len(commands)} commands work on Python {sys.version.split()[0]}.")
