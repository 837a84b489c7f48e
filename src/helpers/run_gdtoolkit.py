"""Runs gdlint, gdformat or gdparse on each file apart, since one bad file can crash them.

Usage: run_gdtoolkit.py <home folder> [<program> <flag>...], with the files as JSON on stdin.
With no program, it only fills the grammar cache in the home folder.
"""

from __future__ import annotations

import contextlib
import importlib
import io
import json
import os
import sys
import traceback
import warnings
from typing import Any, Callable

PACKAGES = {"gdlint": "linter", "gdformat": "formatter", "gdparse": "parser"}


def open_config_leniently(file: str, *args: Any, **options: Any) -> Any:
    """The programs crash on a config that is empty, or saved in anything but UTF-8."""
    if not file.endswith(("gdlintrc", "gdformatrc")):
        return open(file, *args, **options)
    with open(file, "rb") as handle:
        raw = handle.read()
    text = raw.decode(json.detect_encoding(raw), errors="replace")
    is_empty = all(row.strip()[:1] in ("", "#") for row in text.splitlines())
    return io.StringIO("{}" if is_empty else text)


def run_on(main: Callable[[], None], argv: list[str], file: str) -> dict[str, object]:
    sys.argv = [*argv, f"./{file}" if file.startswith("-") else file]
    printed = io.BytesIO()
    output = io.TextIOWrapper(printed, encoding="utf-8", newline="\n", write_through=True)
    code, crash = 0, None
    try:
        with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
            main()
    except SystemExit as ending:
        code = 1 if ending.code else 0
    except Exception as error:
        # gdtoolkit 3 finds a wrong indentation with an assertion.
        is_dedent = traceback.extract_tb(error.__traceback__)[-1].filename.endswith("indenter.py")
        code, crash = 1, f"{'DedentError' if is_dedent else type(error).__name__}: {error}"
    return {"file": file, "code": code, "output": printed.getvalue().decode(), "crash": crash}


def main() -> None:
    warnings.simplefilter("ignore")
    home, *argv = sys.argv[1:]
    os.environ.update(HOME=home, LOCALAPPDATA=home)
    if not argv:
        parser = importlib.import_module("gdtoolkit.parser").parser
        parser.parse("")
        parser.parse("", gather_metadata=True)
        parser.parse_comments("")
        return
    program = importlib.import_module(f"gdtoolkit.{PACKAGES[argv[0]]}.__main__")
    vars(program)["open"] = open_config_leniently
    files = json.loads(sys.stdin.buffer.read())
    print("\n" + json.dumps([run_on(program.main, argv, file) for file in files]))


if __name__ == "__main__":
    main()
