"""Imports each of a project's modules in a process of its own. JSON in, JSON out."""

from __future__ import annotations

import contextlib
import json
import math
import os
import re
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import groupby
from typing import Callable

import import_one
from import_one import Job


def in_fork(work: Callable[[], object], seconds: float) -> bool:
    """Whether `work` ran to its end, in time, in a copy of this process."""
    reader, writer = os.pipe()
    child = os.fork()
    if child == 0:
        try:
            signal.alarm(math.ceil(seconds))
            work()
            os.write(writer, b"1")
        finally:
            os._exit(0)
    os.close(writer)
    os.waitpid(child, 0)
    os.set_blocking(reader, False)
    with open(reader, "rb", buffering=0) as pipe:
        return pipe.read(1) == b"1"


def prove_quickly(jobs: list[Job], scratch: str) -> set[str]:
    """The files that import in a fork of a process that has loaded their top package.

    Importing `a.b` always starts with importing `a`, so this sees what a fresh process would.
    Whatever does not pass here gets a fresh process, which has the last word.
    """
    with tempfile.TemporaryFile(dir=scratch, buffering=0) as proven:

        def run_group(group: list[Job]) -> None:
            silence = os.open(os.devnull, os.O_RDWR)
            for stream in (0, 1, 2):
                os.dup2(silence, stream)
            import_one.prepare(group[0], lambda why: os._exit(0))
            if top_package(group[0]):
                import_one.load({**group[0], "name": top_package(group[0])})
            if any(os.path.basename(job["file"]).startswith("test_") for job in group):
                with contextlib.suppress(ImportError):
                    __import__("pytest")  # Only to save each test module the time.
            signal.alarm(0)
            for job in group:
                load = partial(import_one.load, job)
                if import_one.is_loaded(job) or in_fork(load, job["seconds"]):
                    proven.write(json.dumps(job["file"]).encode() + b"\n")

        for _, members in groupby(sorted(jobs, key=group_key), key=group_key):
            group = list(members)
            in_fork(partial(run_group, group), group[0]["seconds"])
        proven.seek(0)
        return {json.loads(line) for line in proven.read().splitlines()}


def top_package(job: Job) -> str:
    is_nested = "." in job["name"] or job["file"].endswith("__init__.py")
    return str(job["name"]).partition(".")[0] if is_nested else ""


def group_key(job: Job) -> tuple[str, str, bool]:
    return job["base"], top_package(job), job["script"]


def import_fresh(job: Job, scratch: str) -> Job:
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        answer_file = os.path.join(folder, "answer.json")
        with open(os.path.join(folder, "output.txt"), "w+", errors="replace") as output:
            code = subprocess.call(
                [sys.executable, import_one.__file__, json.dumps(job), answer_file],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
            output.seek(0)
            printed = output.read()
        with open(answer_file) as answer:
            text = answer.read()
    if text:
        return dict(json.loads(text))
    _, timed_out, stack = printed.rpartition("Timeout (")
    place = re.search(rf'File "({re.escape(job["root"])}.*)", line (\d+) in <module>', stack)
    return {
        "outcome": "failed",
        "type": "Timeout" if timed_out else "Crash",
        "message": f"still running after {job['seconds']} s"
        if timed_out
        else f"the interpreter ended with code {code}",
        "file": place.group(1) if timed_out and place else None,
        "line": int(place.group(2)) if timed_out and place else None,
    }


def diagnose(ways: list[Job], scratch: str) -> Job:
    """Tries each name that the module may go by; one that works is enough."""
    first = import_fresh(ways[0], scratch)
    if len(ways) == 1 or first.get("type") not in ("ImportError", "ModuleNotFoundError"):
        return first
    second = diagnose(ways[1:], scratch)
    is_naming_fault = "relative import" in first["message"]
    return second if second["outcome"] != "failed" or is_naming_fault else first


def main() -> None:
    request = json.loads(sys.stdin.buffer.read())
    scratch = request["scratch"]
    modules = [[{**request["shared"], **way} for way in ways] for ways in request["modules"]]
    # On macOS, system libraries crash in a fork.
    can_fork = sys.platform == "linux"
    proven = prove_quickly([ways[0] for ways in modules], scratch) if can_fork else set()
    results: dict[str, Job] = {file: {"outcome": "imported"} for file in proven}

    def settle(ways: list[Job]) -> None:
        file = ways[0]["file"]
        folder = os.path.dirname(file)
        while folder != os.path.dirname(folder):
            parent = results.get(os.path.join(folder, "__init__.py"))
            if parent and parent["outcome"] != "imported":
                results[file] = parent
                return
            folder = os.path.dirname(folder)
        results[file] = diagnose(ways, scratch)

    def depth(ways: list[Job]) -> int:
        return int(ways[0]["file"].count(os.sep) - ways[0]["file"].endswith("__init__.py"))

    # Packages first: the modules of one that fails need no process of their own.
    remaining = sorted((ways for ways in modules if ways[0]["file"] not in proven), key=depth)
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 4)) as pool:
        for _, wave in groupby(remaining, key=depth):
            list(pool.map(settle, wave))
    print("\n" + json.dumps([results[ways[0]["file"]] for ways in modules]))


if __name__ == "__main__":
    main()
