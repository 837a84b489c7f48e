"""Finds a project's probes and runs them in worker processes. JSON in, JSON out."""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor

from probe_model import HELPERS, Job
from probe_targets import find_targets

# These change nothing that outlives them, so one process serves them all.
SHARING_KINDS = ("exports", "services", "qt")


def run_worker(job: Job) -> tuple[list[Job], int, str]:
    """Its events, its exit code and what it printed."""
    folder = os.path.realpath(tempfile.mkdtemp(dir=job["scratch"]))
    files = {name: os.path.join(folder, name) for name in ("job", "events", "output", "home")}
    os.mkdir(files["home"])
    with open(files["job"], "w", encoding="utf-8") as handle:
        json.dump({**job, **files}, handle)
    with open(files["events"], "w+") as events, open(files["output"], "a+b") as output:
        code = subprocess.call(
            [sys.executable, os.path.join(HELPERS, "probe_worker.py"), files["job"]],
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
        output.seek(max(0, os.path.getsize(files["output"]) - 20_000))
        printed = output.read().decode(errors="replace")
        return [json.loads(line) for line in events], code, printed


def describe_death(probe: Job, code: int, printed: str, root: str) -> Job:
    _, timed_out, stack = printed.rpartition("Timeout (")
    place = re.search(rf'File "({re.escape(root)}.*)", line (\d+)', stack) if timed_out else None
    if timed_out:
        ending = {"status": "failed", "message": "it was still running at its time limit"}
    elif code < 0:
        ending = {"status": "failed", "message": f"it crashed the interpreter (signal {-code})"}
    else:
        ending = {"status": "skipped", "message": f"ends the process with {code}"}
    return {**probe, **ending, **({"path": place[1], "line": int(place[2])} if place else {})}


def run_group(request: Job, targets: list[Job], deadline: float) -> list[Job]:
    """A worker that is stopped, or dies, is followed by one that takes up where it ended."""
    results: dict[str, Job] = {}

    def give_up(why: str) -> None:
        file = targets[0]["file"]
        results[f"{file} {why}"] = {"status": "lost", "call": "", "path": file, "message": why}

    while targets:
        if time.monotonic() > deadline:
            give_up("the time for this phase ran out")
            targets = targets[1:]
            continue
        done = {key: result["status"] for key, result in results.items()}
        events, code, printed = run_worker({**request, "targets": targets, "done": done})
        print(printed, file=sys.stderr)
        if not events:
            sys.exit(f"A probe's process ended with code {code} before it began.")
        before = (len(results), len(targets))
        for event in events:
            if "result" in event:
                results[event["result"]["key"]] = event["result"]
            elif "trouble" in event:
                give_up(event["trouble"])
            elif "finished" in event:
                targets = targets[1:]
        last = events[-1]
        if "begin" in last and last["begin"]["key"] not in results:
            results[last["begin"]["key"]] = describe_death(
                last["begin"], code, printed, request["root"]
            )
        elif targets and ("restart" not in last or before == (len(results), len(targets))):
            give_up(f"its process ended with code {code}")
            targets = targets[1:]
    return list(results.values())


def main() -> None:
    request = json.loads(sys.stdin.buffer.read())
    deadline = time.monotonic() + request["budget_seconds"]
    groups: dict[object, list[Job]] = {}
    for index, target in enumerate(find_targets(request)):
        is_shared = target["kind"] in SHARING_KINDS and not target.get("launches")
        groups.setdefault(target["ways"][0]["base"] if is_shared else index, []).append(target)
    shared = {key: value for key, value in request.items() if key not in ("modules", "own")}
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 4)) as pool:
        batches = list(pool.map(lambda group: run_group(shared, group, deadline), groups.values()))
    # One app can be reached through several modules. The best result stands.
    rank = ["passed", "failed", "skipped", "lost", "ignored"]
    unique: dict[str, Job] = {}
    for result in sorted(sum(batches, []), key=lambda each: rank.index(each["status"])):
        unique.setdefault(result.get("key") or f"{result['path']} {result['message']}", result)
    print("\n" + json.dumps(list(unique.values())))


if __name__ == "__main__":
    main()
