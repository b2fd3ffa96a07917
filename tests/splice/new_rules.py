"""A copy of the package to which a rule has been added as a contributor adds one: a file and a line."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import rcbond


def add_rule(package, subject, name, source):
    (package / subject / "newcomer_2030.py").write_text(source, encoding="utf-8")
    listing = package / subject / "__init__.py"
    before, end, after = listing.read_text(encoding="utf-8").rpartition("    },\n")
    listing.write_text(f'{before}        "{name}": "newcomer_2030",\n{end}{after}', encoding="utf-8")


def seen_with_rule(folder, subject, name, source, script):
    """What a script leaves in `seen`, when it runs on such a copy."""
    add_rule(shutil.copytree(Path(rcbond.__file__).parent, folder / "rcbond"), subject, name, source)
    program = f"import json, sys, rcbond\n{script}\nprint(json.dumps(seen))"
    done = subprocess.run([sys.executable, "-c", program], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)
