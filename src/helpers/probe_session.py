"""Runs probes one after another in this process, each within its time limit."""

from __future__ import annotations

import faulthandler
import json
import linecache
import os
import re
import sys
import threading
import time
from types import FrameType
from typing import Any, Callable, NoReturn, TypeVar

from probe_guard import Guard
from probe_judge import Failure
from probe_model import Job, Place, Probe, is_own

T = TypeVar("T")
TICK_SECONDS = 0.1
WAITS = re.compile(r"\b(sleep|wait\w*|join|acquire|select|poll|get|recv)\(")


class Session:
    def __init__(self, job: Job, guard: Guard, events: int) -> None:
        self.job, self.guard, self.events = job, guard, events
        self.root: str = job["root"]
        self.done: dict[str, str] = job["done"]
        self.running: Probe | None = None
        self.blocked_before = 0
        self.has_called = False
        self.lock = threading.RLock()
        threading.Thread(target=self.watch, daemon=True).start()

    def emit(self, **event: Any) -> None:
        # For code that never lets the watching thread run.
        backstop = self.job["load_seconds"] + self.job["seconds"] + 1
        faulthandler.dump_traceback_later(backstop, exit=True, file=2)
        os.write(self.events, json.dumps(event).encode() + b"\n")

    def record(self, probe: Probe, result: Job) -> None:
        with self.lock:
            self.running = None
            if probe.key not in self.done:
                self.done[probe.key] = result["status"]
                self.emit(result={**describe(probe), **result})

    def ignores(self, probe: Probe) -> bool:
        """Records the probe as ignored, if the first `cmd:` rule that matches it drops it."""
        rules = self.job["ignored_commands"] if probe.is_command else []
        entry = next((r["entry"] for r in rules if re.match(r["pattern"], probe.call)), None)
        if entry:
            self.record(probe, {"status": "ignored", "message": entry})
        return bool(entry)

    def skip(self, probe: Probe, why: str) -> None:
        if not self.ignores(probe):
            self.record(probe, {"status": "skipped", "message": why})

    def check(self, probe: Probe, work: Callable[[], object]) -> None:
        if probe.key not in self.done and not self.ignores(probe):
            self.obtain(probe, work)

    def obtain(self, probe: Probe, work: Callable[[], T], is_counted: bool = True) -> T | None:
        """Runs a probe whose value later ones need, again if need be. None unless it passes."""
        if self.done.get(probe.key, "passed") != "passed":
            return None
        self.emit(begin=describe(probe))
        self.guard.is_loading = probe.kind == "load"
        self.blocked_before = len(self.guard.blocked)
        is_fresh = not self.has_called
        self.has_called |= probe.kind == "call" and probe.key not in self.done
        value, result = None, {"status": "passed" if is_counted else "ready"}
        self.running = probe
        try:
            value = work()
        except BaseException as error:
            result = Failure(error, probe, self.guard).result()
        blocked = self.guard.blocked[self.blocked_before :]
        is_trusted = probe.kind == "own" and self.job["trusts_own"]
        if blocked and is_trusted and result["status"] == "failed":
            result["message"] = f"it {blocked[0]}, which a smoke test may not"
        elif blocked and not is_trusted and (probe.kind != "load" or value is None):
            value, result = None, {**result, "status": "skipped", "message": blocked[0]}
        if result["status"] == "failed" and not is_fresh and probe.key not in self.done:
            # An earlier call may have left state behind, so a new process has the last word.
            self.start_afresh()
        if result["status"] == "ready":
            self.running = None
            self.emit(ready=probe.key)
        else:
            self.record(probe, result)
        return value

    def start_afresh(self) -> NoReturn:
        self.emit(restart=True)
        os._exit(0)

    def watch(self) -> None:
        """The time that libraries take to load counts only towards the limit for loading."""
        watched, own_seconds, all_seconds = None, 0.0, 0.0
        while True:
            time.sleep(TICK_SECONDS)
            with self.lock:
                probe = self.running
                if probe is None or probe is not watched:
                    watched, own_seconds, all_seconds = probe, 0.0, 0.0
                    continue
                frames = list(sys._current_frames().values())
                all_seconds += TICK_SECONDS
                if probe.kind != "load" and not any(map(self.guard.library_is_loading, frames)):
                    own_seconds += TICK_SECONDS
                longest = max(self.job["load_seconds"], self.job["seconds"])
                if own_seconds >= self.job["seconds"]:
                    self.stop_hung(probe, frames, self.job["seconds"])
                if all_seconds >= (self.job["load_seconds"] if probe.kind == "load" else longest):
                    self.stop_hung(probe, frames, self.job["load_seconds"])

    def stop_hung(self, probe: Probe, frames: list[FrameType], limit: float) -> NoReturn:
        places = [place for place in map(self.innermost_place, frames) if place]
        file, line = places[0] if places else probe.place
        is_waiting = probe.kind == "call" and WAITS.search(linecache.getline(file, line or 0))
        blocked = self.guard.blocked[self.blocked_before :]
        is_excused = blocked or is_waiting or probe.may_run_on
        message = f"was still running after {limit:g} s"
        self.record(
            probe,
            {
                "status": "skipped" if is_excused else "failed",
                "message": [*blocked, message][0] if is_excused else f"it {message}",
                "path": file,
                "line": line,
            },
        )
        self.start_afresh()

    def innermost_place(self, frame: FrameType | None) -> Place | None:
        while frame and not is_own(self.root, frame.f_code.co_filename):
            frame = frame.f_back
        return (frame.f_code.co_filename, frame.f_lineno) if frame else None

    def printed_by(self, work: Callable[[], T]) -> tuple[T, str]:
        def size() -> int:
            for stream in (sys.stdout, sys.stderr):
                if not stream.closed:
                    stream.flush()
            return os.path.getsize(self.job["output"])

        start = size()
        value = work()
        with open(self.job["output"], "rb") as output:
            output.seek(max(start, size() - 2000))
            return value, output.read().decode(errors="replace").strip()


def describe(probe: Probe) -> Job:
    return {"key": probe.key, "call": probe.call, "path": probe.place[0], "line": probe.place[1]}
