"""Finds and shows the help of an argparse program's subcommands."""

from __future__ import annotations

import argparse
import contextlib
import traceback
from collections.abc import Iterator
from typing import Any

from probe_model import Defect, is_own
from probe_program import DEEPEST_SUBCOMMAND, spy


def remember_argparse_places(root: str) -> None:
    """A bad help text raises inside argparse, long after the line that set it."""

    def remember(thing: Any) -> None:
        frames = [frame for frame in traceback.extract_stack() if is_own(root, frame.filename)]
        thing._qc_place = (frames[-1].filename, frames[-1].lineno) if frames else None

    for kind in (argparse.Action, argparse.ArgumentParser):
        spy(kind, "__init__", remember)


@contextlib.contextmanager
def blaming_argument() -> Iterator[None]:
    try:
        yield
    except (TypeError, ValueError, KeyError) as error:
        frame = list(traceback.walk_tb(error.__traceback__))[-1][0]
        place = getattr(frame.f_locals.get("action"), "_qc_place", None)
        if frame.f_code.co_name != "_expand_help" or not place:
            raise
        raise Defect(f"a help text is invalid ({type(error).__name__}: {error})", place) from error


def argparse_subcommands(parser: Any, words: list[str]) -> Iterator[tuple[list[str], Any]]:
    seen: list[Any] = []
    for action in parser._actions if len(words) < DEEPEST_SUBCOMMAND else []:
        for name, child in getattr(action, "_name_parser_map", {}).items():
            if not any(child is other for other in seen):  # An alias.
                seen.append(child)
                yield [*words, name], child
                yield from argparse_subcommands(child, [*words, name])


def show_argparse_help(parser: Any) -> None:
    with blaming_argument():
        parser.format_help()
