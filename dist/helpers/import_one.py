"""Imports one module in this process and writes down how that went."""

from __future__ import annotations

import faulthandler
import importlib
import json
import linecache
import os
import sys
import traceback
from typing import Any, NoReturn

from import_guard import Guard, is_under

Job = dict[str, Any]


def pose_as_script(job: Job) -> None:
    """Makes this process look like a fresh interpreter started beside the module."""
    here = os.path.dirname(os.path.abspath(__file__))
    sys.path[:] = [job["base"], *(p for p in sys.path if os.path.abspath(p) != here), os.getcwd()]
    sys.argv = [job["file"]]
    # Libraries may cache their bytecode; the guard keeps it out of the repository.
    sys.dont_write_bytecode = False


def set_up_django(settings: str | None) -> None:
    if settings:
        os.environ.setdefault("DJANGO_SETTINGS_MODULE", settings)
        importlib.import_module("django").setup()


def prepare(job: Job, stop: Any) -> None:
    pose_as_script(job)
    Guard(job["root"], stop, job["script"]).install()
    set_up_django(job["django"])


def is_loaded(job: Job) -> bool:
    file = getattr(sys.modules.get(job["name"]), "__file__", None)
    return isinstance(file, str) and os.path.realpath(file) == os.path.realpath(job["file"])


def load(job: Job) -> None:
    top = job["name"].partition(".")[0]
    origin = getattr(sys.modules.get(top), "__file__", None)
    if origin and not is_under(job["root"], origin):
        # The project's module has the name of one that this helper loaded.
        for name in [name for name in sys.modules if name.partition(".")[0] == top]:
            del sys.modules[name]
    importlib.import_module(job["name"])


def frames_of(error: BaseException) -> list[tuple[str, int | None]]:
    frames = [(f.filename, f.lineno) for f in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxError) and error.filename:
        frames.append((error.filename, error.lineno))
    return frames


def causes_of(error: BaseException) -> list[BaseException]:
    chain = [error]
    while len(chain) < 10 and (cause := chain[-1].__cause__ or chain[-1].__context__):
        chain.append(cause)
    return chain


def missing_modules(error: BaseException) -> list[str]:
    return [c.name for c in causes_of(error) if isinstance(c, ModuleNotFoundError) and c.name]


def describe(error: BaseException, root: str) -> Job:
    helpers = os.path.dirname(os.path.abspath(__file__))
    own = [
        (file, line or 1)
        for file, line in frames_of(error)
        if os.path.isabs(file) and is_under(root, file) and os.path.dirname(file) != helpers
    ]
    file, line = own[-1] if own else (None, None)
    wants_input = any(isinstance(cause, EOFError) for cause in causes_of(error))
    return {
        "outcome": "failed",
        "type": "EOFError" if wants_input else type(error).__name__,
        "message": str(error)[:1000],
        "missing": missing_modules(error),
        "file": file,
        "line": line,
        "source": "".join(linecache.getlines(file)[max(line - 2, 0) : line])
        if file and line
        else "",
    }


def main() -> None:
    job = json.loads(sys.argv[1])
    answers = os.open(sys.argv[2], os.O_WRONLY | os.O_CREAT)

    def finish(result: Job) -> NoReturn:
        os.write(answers, json.dumps(result).encode())
        os._exit(0)  # Threads and exit handlers that the module started are not waited for.

    faulthandler.dump_traceback_later(job["seconds"], exit=True)
    try:
        prepare(job, lambda why: finish({"outcome": "blocked", "message": why}))
        load(job)
    except BaseException as error:
        finish(describe(error, job["root"]))
    finish({"outcome": "imported"})


if __name__ == "__main__":
    main()
