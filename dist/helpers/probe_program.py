"""A command-line program, started in this process."""

from __future__ import annotations

import argparse
import contextlib
import importlib
import sys
from typing import Any, Callable

from probe_calls import settle
from probe_loading import place_of_target
from probe_model import Defect, Job, Place, Probe
from probe_session import Session

DEEPEST_SUBCOMMAND = 4


class Program:
    """A program that is started in this process, with the parsers it turned out to use."""

    def __init__(self, session: Session, target: Job, start: Callable[[], Any]) -> None:
        self.session, self.start = session, start
        self.name: str = target["name"]
        self.place = place_of_target(target)
        self.parsers: list[Any] = []
        self.commands: list[Any] = []

    def watch_parsers(self) -> None:
        spy(argparse.ArgumentParser, "parse_known_args", self.parsers.append)
        # typer has a copy of click of its own.
        for module, name in (("click", "Command"), ("typer.core", "TyperGroup")):
            with contextlib.suppress(ImportError):
                kinds = getattr(importlib.import_module(module), name).__mro__
                base = [kind for kind in kinds if "make_context" in vars(kind)][-1]
                spy(base, "make_context", self.commands.append)

    def run(self, *args: str) -> tuple[Any, str]:
        sys.argv = [self.name, *args]
        return self.session.printed_by(lambda: exit_code(self.start))

    def probe(self, words: list[str], place: Place) -> Probe:
        return Probe(" ".join([self.name, *words]), place, "help", is_command=True)


def spy(kind: Any, method: str, tell: Callable[[Any], None]) -> None:
    real = getattr(kind, method)

    def watched(self: Any, *args: Any, **options: Any) -> Any:
        tell(self)
        return real(self, *args, **options)

    setattr(kind, method, watched)


def exit_code(start: Callable[[], Any]) -> Any:
    try:
        value = settle(start())
    except SystemExit as ending:
        return ending.code or 0
    return value if isinstance(value, int) else 0


def require_help(code: Any, printed: str) -> bool:
    if code != 0:
        raise Defect(f"it exited with {code!r}: {printed.rpartition(chr(10))[2]}".rstrip(": "))
    if not printed:
        raise Defect("it printed no help")
    return True
