"""Runs benchmarks and prints their figures. With no names it runs and records them all."""

import argparse
import time
from importlib import import_module

from benchmarks.record import record, tables

TIMED = ["closed_form", "page_start", "page_calculators", "page_analyses"]
TIMED += ["moment_curvature", "engine_speed", "batch_speed"]
COUNTED = ["batch_memory", "engine_completion", "engine_robustness", "every_browser"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(TIMED + COUNTED)}")
    parser.add_argument("--timed", action="store_true", help="run those that measure time")
    parser.add_argument(
        "--record", action="store_true", help="write the figures to results.json and the README"
    )
    asked = parser.parse_args()
    if unknown := set(asked.names) - {*TIMED, *COUNTED}:
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    names = asked.names + (TIMED if asked.timed else [])
    for name in names or TIMED + COUNTED:
        began = time.perf_counter()
        figures = import_module(f"benchmarks.{name}").measure()
        print(f"{name} took {time.perf_counter() - began:.0f} s\n\n{tables(figures)}\n", flush=True)
        if asked.record or not names:
            record(name, figures)


if __name__ == "__main__":
    main()
