"""Probes what a module exports, and its service and client classes."""

from __future__ import annotations

import enum
import inspect
import re
from types import ModuleType
from typing import Any

from probe_arguments import arguments_for, show, takes_anything
from probe_harm import harm_in_code, why_not_call
from probe_loading import load_target, place_of_target
from probe_model import WORDS, Defect, Job, Place, Probe, is_own, place_of
from probe_session import Session


def settle(value: Any) -> Any:
    """A coroutine or a generator has done nothing yet when it is returned."""
    if inspect.iscoroutine(value):
        import asyncio

        return asyncio.run(value)
    return next(value, None) if inspect.isgenerator(value) else value


def probe_exports(session: Session, target: Job) -> None:
    module = load_target(session, target)
    if module is None or not hasattr(module, "__all__"):
        return
    call = f"from {module.__name__} import *"
    probe = Probe(call, place_of_target(target), "call")
    if not session.obtain(probe, lambda: import_everything(module)):
        return
    for name in module.__all__:
        value: Any = vars(module).get(name)
        place = place_of(value, ("", None)) if inspect.isfunction(value) else ("", None)
        if is_own(session.root, place[0]) and not name.startswith("_"):
            call_function(session, value, value.__name__, place)


def import_everything(module: ModuleType) -> bool:
    __import__(module.__name__, fromlist=["*"])
    missing = [name for name in module.__all__ if not hasattr(module, name)]
    if missing:
        raise Defect(f"__all__ names {', '.join(missing)}, which the module does not have")
    return True


def probe_main(session: Session, target: Job) -> None:
    """For a `main` that reads no options."""
    function = getattr(load_target(session, target, is_counted=True), "main", None)
    if inspect.isfunction(function):
        call_function(session, function, "main", place_of_target(target))


def call_function(session: Session, function: Any, name: str, place: Place) -> None:
    why = why_not_call(session.root, name, function)
    probe = Probe(f"{name}(…)", place, "call", may_run_on=name == "main")
    arguments = make_up_arguments(session, probe, function, why)
    if arguments:
        session.check(probe, lambda: settle(function(*arguments[0], **arguments[1])))


def make_up_arguments(
    session: Session, probe: Probe, function: Any, why_not: str | None
) -> tuple[list[Any], dict[str, Any]] | None:
    """Puts them in the probe's text too. None when the probe is skipped."""
    if why_not:
        session.skip(probe, why_not)
        return None
    # Building them may run the project's constructors, so it is watched like a probe.
    building = Probe(probe.call, probe.place, "help", is_guess=True, may_run_on=True)
    arguments = session.obtain(building, lambda: arguments_for(session.root, function), False)
    if arguments:
        probe.call = probe.call.replace("(…)", f"({show(*arguments)})")
        probe.is_guess = probe.is_guess or any(arguments) or takes_anything(function)
        probe.may_run_on = probe.may_run_on or probe.is_guess
    return arguments


def construct(session: Session, kind: Any, place: Place) -> tuple[Probe, Any] | None:
    """The probe of a class's constructor, and a function that makes an instance."""
    probe = Probe(f"{kind.__name__}(…)", place, "call", owner=kind)
    is_abstract = inspect.isabstract(kind) or getattr(kind, "_is_protocol", False)
    why = "is abstract" if is_abstract else harm_in_code(session.root, kind.__init__, kind)
    arguments = make_up_arguments(session, probe, kind, why)
    return (probe, lambda: kind(*arguments[0], **arguments[1])) if arguments else None


def probe_services(session: Session, target: Job) -> None:
    module = load_target(session, target)
    for name, kind in list(vars(module).items()) if module else []:
        is_service = (
            re.search(WORDS["serviceClass"], name)
            and inspect.isclass(kind)
            and kind.__module__ == getattr(module, "__name__", None)
            and not issubclass(kind, (BaseException, enum.Enum))
        )
        if is_service:
            probe_service(session, kind, place_of(kind, place_of_target(target)))


def probe_service(session: Session, kind: Any, place: Place) -> None:
    built = construct(session, kind, place)
    if not built:
        return
    made, make = built
    session.check(made, make)
    if session.done[made.key] != "passed":
        return
    for name, function in vars(kind).items():
        if name.startswith("_") or not inspect.isfunction(function):
            continue
        probe = Probe(
            f"{made.call}.{name}(…)", place_of(function, place), "call", made.is_guess, kind
        )
        why = why_not_call(session.root, name, function, kind)
        arguments = make_up_arguments(session, probe, function.__get__(kind), why)
        if arguments:
            # Each call gets an instance of its own.
            session.check(probe, bind(make, name, arguments))


def bind(make: Any, method: str, arguments: tuple[list[Any], dict[str, Any]]) -> Any:
    return lambda: settle(getattr(make(), method)(*arguments[0], **arguments[1]))
