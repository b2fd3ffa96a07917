"""Finding the command that was asked for, and turning its errors into one line."""

import argparse
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from rcbond._version import identity
from rcbond.core.errors import InputError, ModelError, quoted, suggestion

_FIRST = ("list", "show", "run", "sheet", "batch")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message} (see {self.prog} --help)\n")


def _commands() -> list[str]:
    found = [
        module.name
        for module in pkgutil.iter_modules([str(Path(__file__).parent)])
        if not module.name.startswith("_")
    ]
    return sorted(found, key=lambda name: _FIRST.index(name) if name in _FIRST else len(_FIRST))


def _overview() -> str:
    lines = [f"  {name:<12}{import_module(f'rcbond.cli.{name}').__doc__}" for name in _commands()]
    return "\n".join(["usage: rcbond COMMAND …", "", *lines, "", "`rcbond COMMAND --help` says more."])


def _dispatch(words: Sequence[str]) -> int:
    if not words or words[0] in ("-h", "--help", "--version"):
        print(identity() if "--version" in words else _overview())
        return 0
    name, commands = words[0], _commands()
    if name not in commands:
        advice = suggestion(name, commands) or f" The commands are {', '.join(commands)}."
        raise InputError("command", f"there is no command {quoted(name)}.{advice}")
    command = import_module(f"rcbond.cli.{name}")
    parser = _Parser(prog=f"rcbond {name}", description=command.__doc__, allow_abbrev=False)
    command.add_arguments(parser)
    return int(command.run(parser.parse_intermixed_args(words[1:])))


def main(words: Sequence[str] | None = None) -> int:
    """Run a command. Impossible input prints one line and gives 2."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file or a pipe gets UTF-8. A console that lacks φ or ² should still get the numbers.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    try:
        status = _dispatch(sys.argv[1:] if words is None else words)
        sys.stdout.flush()
    except InputError as error:
        print("rcbond:", *str(error).splitlines(), file=sys.stderr)
        return 2
    except ModelError as error:
        print("rcbond:", *str(error).splitlines(), file=sys.stderr)
        return 70
    except KeyboardInterrupt:
        print("rcbond: stopped.", file=sys.stderr)
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status
