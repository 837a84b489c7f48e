"""Probes command-line programs: `--help` on every subcommand, and read-only commands."""

from __future__ import annotations

import functools
import inspect
from typing import Any

from probe_argparse import (
    argparse_subcommands,
    blaming_argument,
    remember_argparse_places,
    show_argparse_help,
)
from probe_calls import call_function
from probe_click import list_commands, place_for, run_read_only_commands, show_click_help, words_for
from probe_harm import harm_in_code
from probe_loading import import_module, run_as_main
from probe_model import Job, Probe, Skip, place_of
from probe_program import Program, require_help
from probe_session import Session


def open_program(session: Session, target: Job) -> Program | None:
    """The program, once its own `--help` has passed."""
    program = Program(session, target, lambda: run_as_main(session, target))
    keeps_some = any(rule["entry"] is None for rule in session.job["ignored_commands"])
    if not keeps_some and session.ignores(program.probe(["--help"], program.place)):
        return None
    remember_argparse_places(session.root)
    if target.get("attribute"):
        loading = Probe(f"import {target['reference']}", program.place, "load")

        def load() -> Any:
            names = target["attribute"].split(".")
            return functools.reduce(getattr, names, import_module(session, target))

        entry = session.obtain(loading, load, is_counted=session.job["phase"] == "smoke")
        if entry is None:
            return None
        program.start = entry
        is_plain = inspect.isfunction(entry) and not target["has_parser"]
        if is_plain and (not target["project_has_parser"] or harm_in_code(session.root, entry)):
            if session.job["phase"] == "smoke":
                call_function(session, entry, entry.__name__, place_of(entry, program.place))
            return None
    program.watch_parsers()
    probe = program.probe(["--help"], program.place)
    if not target.get("attribute"):
        probe.kind = "load"
    return program if session.obtain(probe, lambda: show_own_help(program)) else None


def show_own_help(program: Program) -> bool:
    with blaming_argument():
        code, printed = program.run("--help")
    knows_help = program.commands or any(parser.add_help for parser in program.parsers)
    if not knows_help and (code != 0 or not printed):
        raise Skip("has no --help")
    return require_help(code, printed)


def probe_help(session: Session, target: Job) -> None:
    program = open_program(session, target)
    if program is None or target.get("is_second_door"):
        return
    for parser in program.parsers[:]:
        for words, child in argparse_subcommands(parser, []):
            probe = program.probe(
                [*words, "--help"], getattr(child, "_qc_place", None) or program.place
            )
            session.check(probe, functools.partial(show_argparse_help, child))
    for context in list_commands(program)[1:]:
        probe = program.probe([*words_for(context), "--help"], place_for(context, program))
        session.check(probe, functools.partial(show_click_help, program, context))


def probe_commands(session: Session, target: Job) -> None:
    program = open_program(session, target)
    if program is None or target.get("is_second_door"):
        return
    run_read_only_commands(program)
