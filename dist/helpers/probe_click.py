"""Finds and runs the commands of a click or typer program."""

from __future__ import annotations

import enum
import functools
import inspect
from collections.abc import Iterator
from typing import Any

from probe_harm import harm_in_code, harm_in_name, why_not_call
from probe_model import Place, Probe, Skip, is_own, place_of
from probe_program import DEEPEST_SUBCOMMAND, Program, require_help

SAMPLES = {"text": "test", "str": "test", "integer": "1", "int": "1", "float": "1"}


def click_commands(command: Any, parent: Any = None) -> Iterator[Any]:
    """A context for the command, then for each one below it. Lazy groups load theirs here."""
    context = command.context_class(command, info_name=command.name, parent=parent)
    yield context
    if hasattr(command, "list_commands") and len(lineage(context)) <= DEEPEST_SUBCOMMAND:
        for name in command.list_commands(context):
            child = command.get_command(context, name)
            for below in click_commands(child, context) if child else []:
                below.info_name = name if below.command is child else below.info_name
                yield below


def lineage(context: Any) -> list[Any]:
    return [*lineage(context.parent), context] if context else []


def list_commands(program: Program) -> list[Any]:
    probe = program.probe(["(list the subcommands)"], program.place)
    found = program.commands and program.session.obtain(
        probe, lambda: list(click_commands(program.commands[0])), is_counted=False
    )
    return found or []


def words_for(context: Any) -> list[str]:
    return [each.info_name for each in lineage(context)[1:]]


def place_for(context: Any, program: Program) -> Place:
    place = place_of(context.command.callback, program.place)
    return place if is_own(program.session.root, place[0]) else program.place


def groups_are_passable(root: str, context: Any) -> bool:
    """Whether the groups above a command, which run before it, need nothing and do no harm."""
    groups = [each.command for each in lineage(context)[:-1]]
    return not any(
        any(each.required or getattr(each, "prompt", None) for each in group.params)
        or (group.callback and harm_in_code(root, group.callback))
        for group in groups
    )


def show_click_help(program: Program, context: Any) -> None:
    has_option = context.command.add_help_option and not context.command.ignore_unknown_options
    if has_option and groups_are_passable(program.session.root, context):
        code, printed = program.run(*words_for(context), "--help")
        if code == 0:
            require_help(code, printed)
            return
    # A group above it wants arguments or settings first.
    context.command.get_help(context)


def sample_words(parameter: Any) -> list[str]:
    """Empty for a parameter that needs a real value, such as a file."""
    # Recent typer describes a parameter by its annotation, and has no click type.
    hint = getattr(getattr(parameter, "type_descriptor", None), "annotation", None)
    kind = getattr(parameter, "type", None)
    options = hint if isinstance(hint, enum.EnumMeta) else getattr(kind, "choices", [])
    choices = [str(getattr(each, "value", each)) for each in options]
    value = (
        choices[0] if choices else SAMPLES.get(getattr(kind, "name", getattr(hint, "__name__", "")))
    )
    flag = [parameter.opts[0]] if parameter.param_type_name == "option" else []
    return [*flag, *[value] * max(parameter.nargs, 1)] if value else []


def run_command(program: Program, words: list[str]) -> None:
    code, _ = program.run(*words)
    if code != 0:
        raise Skip(f"exits with {code!r}")


def run_read_only_commands(program: Program) -> None:
    session = program.session
    for context in list_commands(program):
        command, words = context.command, words_for(context)
        callback = command.callback and inspect.unwrap(command.callback)
        place = place_of(callback, ("", None))
        if hasattr(command, "list_commands") or not is_own(session.root, place[0]):
            continue
        required = [each for each in command.params if each.required]
        values = [sample_words(each) for each in required]
        arguments = [word for value in values for word in value]
        probe = Probe(" ".join([program.name, *words, *arguments]), place, "call", bool(required))
        probe.may_run_on = probe.is_command = True
        why = (
            harm_in_name(" ".join(words))
            or why_not_call(session.root, command.name or "", callback)
            or (
                None
                if all(values) and groups_are_passable(session.root, context)
                else "needs real arguments"
            )
        )
        if why:
            session.skip(probe, why)
        else:
            session.check(probe, functools.partial(run_command, program, [*words, *arguments]))
