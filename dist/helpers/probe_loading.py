"""Loads the module that a target lives in."""

from __future__ import annotations

import importlib
import runpy
import sys
from types import ModuleType
from typing import Any, Callable, TypeVar

import import_one
from probe_model import Job, Place, Probe
from probe_session import Session

T = TypeVar("T")


def place_of_target(target: Job) -> Place:
    return target["file"], target.get("line")


def by_any_name(session: Session, target: Job, load: Callable[[Job], T]) -> T:
    """Tries each name that the module may go by; one that works is enough."""
    errors: list[ImportError] = []
    for way in target["ways"]:
        if way["base"] not in sys.path:
            sys.path.insert(0, way["base"])
        try:
            import_one.set_up_django(session.job["django"])
            return load({**way, "root": session.root})
        except ImportError as error:
            errors.append(error)
    raise next((error for error in errors if "relative import" not in str(error)), errors[0])


def import_module(session: Session, target: Job) -> ModuleType:
    def load(way: Job) -> ModuleType:
        import_one.load(way)
        return importlib.import_module(way["name"])

    return by_any_name(session, target, load)


def load_target(session: Session, target: Job, is_counted: bool = False) -> ModuleType | None:
    # With no line, so that a module with several targets is one probe.
    probe = Probe(f"import {target['ways'][0]['name']}", (target["file"], None), "load")
    return session.obtain(probe, lambda: import_module(session, target), is_counted)


def run_as_main(session: Session, target: Job) -> dict[str, Any]:
    def run(way: Job) -> dict[str, Any]:
        if "." in way["name"]:
            return runpy.run_module(way["name"], run_name="__main__", alter_sys=True)
        return runpy.run_path(way["file"], run_name="__main__")

    return by_any_name(session, target, run)
