"""What a probe is, and what came of it."""

from __future__ import annotations

import inspect
import json
import os
from dataclasses import dataclass
from typing import Any, Literal, Optional

Job = dict[str, Any]
Place = tuple[str, Optional[int]]
HELPERS = os.path.dirname(os.path.abspath(__file__))

with open(os.path.join(HELPERS, "probe_words.json"), encoding="utf-8") as handle:
    WORDS: Job = json.load(handle)


@dataclass
class Probe:
    call: str
    """As the user would write it."""
    place: Place
    kind: Literal["load", "route", "call", "help", "own"]
    is_guess: bool = False
    """Whether its arguments or the app's state are made up, so that a refusal proves nothing."""
    owner: type | None = None
    is_later_page: bool = False
    may_run_on: bool = False
    """Whether healthy code could well outlast the time limit."""
    is_command: bool = False

    @property
    def key(self) -> str:
        return f"{self.call} {self.place}"


class Skip(Exception):
    """The probe says nothing about the code. The message follows the word "it"."""


class Defect(Exception):
    """Evidence of a defect that is no exception of the project's."""

    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(message)
        self.place = place


def place_of(thing: Any, fallback: Place) -> Place:
    code = getattr(inspect.unwrap(thing), "__code__", None) if callable(thing) else None
    if code:
        return code.co_filename, code.co_firstlineno
    try:
        return inspect.getfile(thing), inspect.getsourcelines(thing)[1]
    except (OSError, TypeError):
        return fallback


def is_own(root: str, file: str) -> bool:
    """Whether the file is the project's code, rather than a library's or ours."""
    return (
        file.startswith(os.path.join(root, ""))
        and "site-packages" not in file
        and os.path.dirname(file) != HELPERS
    )
