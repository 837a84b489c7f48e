"""Probes a group of targets, and writes down each step as it goes."""

from __future__ import annotations

import contextlib
import json
import os
import sys
import tempfile
import traceback
from typing import Callable

import import_one
import probe_calls
import probe_cli
import probe_own
import probe_screens
import probe_web
from probe_guard import Guard
from probe_model import HELPERS, Job
from probe_seccomp import refuse_connections
from probe_session import Session

PROBERS: dict[str, Callable[[Session, Job], None]] = {
    "own": probe_own.probe_own_tests,
    "exports": probe_calls.probe_exports,
    "services": probe_calls.probe_services,
    "main": probe_calls.probe_main,
    "apps": probe_web.probe_apps,
    "commands": probe_cli.probe_commands,
    "help": probe_cli.probe_help,
    "streamlit": probe_screens.probe_streamlit,
    "gradio": probe_screens.probe_gradio,
    "qt": probe_screens.probe_qt,
}


def move_into(home: str, folders: list[str]) -> None:
    """Works in a temporary folder, where links let the app read its templates and data."""
    work, temporary = (os.path.join(home, name) for name in ("work", "tmp"))
    for folder in (work, temporary):
        os.mkdir(folder)
    entries = {name: folder for folder in reversed(folders) for name in os.listdir(folder)}
    for name, folder in entries.items():
        # Windows lets few users make links; the app then lacks its files, and is skipped.
        with contextlib.suppress(OSError):
            os.symlink(os.path.join(folder, name), os.path.join(work, name))
    os.chdir(work)
    os.environ.update(dict.fromkeys(("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA"), home))
    os.environ.update(dict.fromkeys(("TMPDIR", "TEMP", "TMP"), temporary))
    tempfile.tempdir = temporary


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as handle:
        job = json.load(handle)
    events = os.open(job["events"], os.O_WRONLY | os.O_APPEND)
    first = job["targets"][0]
    is_trusted = first["kind"] == "own" and job["trusts_own"]
    import_one.pose_as_script(first["ways"][0])
    sys.path.append(HELPERS)
    sys.dont_write_bytecode = is_trusted
    move_into(job["home"], [job["folder"], os.path.dirname(first["file"])])
    if not is_trusted:
        refuse_connections()
    guard = Guard(job["root"], job["home"], job["public_files"])
    guard.install(is_trusted)
    session = Session(job, guard, events)
    for target in job["targets"]:
        session.emit(target=target["file"])
        try:
            PROBERS[target["kind"]](session, target)
        except BaseException as error:
            traceback.print_exc()
            session.emit(trouble=f"{type(error).__name__}: {error}")
        session.emit(finished=True)
    os._exit(0)  # Threads and exit handlers that the app started are not waited for.


if __name__ == "__main__":
    main()
