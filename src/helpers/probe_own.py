"""Runs the smoke tests that the user wrote."""

from __future__ import annotations

import functools
from typing import Any

from probe_calls import settle
from probe_loading import import_module, place_of_target
from probe_model import Defect, Job, Probe, place_of
from probe_session import Session


def probe_own_tests(session: Session, target: Job) -> None:
    """Any exception fails a test, and so does returning False."""
    loading = Probe(f"import {target['ways'][0]['name']}", place_of_target(target), "own")
    module = session.obtain(loading, lambda: import_module(session, target), is_counted=False)

    def run(function: Any) -> None:
        if settle(function()) is False:
            raise Defect("it returned False")

    for name, function in list(vars(module).items()) if module else []:
        if name.startswith("smoke_test_") and callable(function):
            probe = Probe(f"{name}()", place_of(function, loading.place), "own")
            session.check(probe, functools.partial(run, function))
