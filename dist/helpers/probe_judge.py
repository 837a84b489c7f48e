"""Tells an exception that shows a defect from one that comes of being probed."""

from __future__ import annotations

import inspect
import linecache
import re
import traceback
import unittest

from import_one import causes_of, frames_of, missing_modules
from probe_guard import Guard
from probe_model import WORDS, Defect, Job, Probe, Skip, is_own
from probe_source import always_raises_at

DATABASES = re.compile(
    r"(sqlalchemy|sqlite3|psycopg\w*|asyncpg|pymysql|MySQLdb|mysql|pymongo|redis|peewee|pyodbc"
    r"|oracledb|duckdb|django\.db|tortoise|pysqlite\w*)\b"
)
DATABASE_STATES = re.compile(
    r"(Operational|Programming|Interface|Connection\w*|\w*Timeout|NoResultFound|DoesNotExist)"
)
WRONG_CALL = re.compile(
    r"missing \d+ required|unexpected keyword argument|positional arguments? but \d+"
)
WRONG_OPERANDS = re.compile(r"unsupported operand|can only concatenate|object is not callable")


class Failure:
    """An exception that ended a probe."""

    def __init__(self, error: BaseException, probe: Probe, guard: Guard) -> None:
        while type(error).__name__.endswith("ExceptionGroup"):
            error = error.exceptions[0]  # type: ignore[attr-defined]
        self.error, self.probe, self.guard = error, probe, guard
        self.missing = missing_modules(error)
        self.text = str(error)[:1000]
        frames = frames_of(error)
        own = [frame for frame in frames if is_own(guard.root, frame[0])]
        blamed = error.place if isinstance(error, Defect) else None
        self.place = blamed or (own[-1] if own else probe.place)
        self.source = linecache.getline(self.place[0], self.place[1] or 0)
        self.is_raised_by_project = bool(own) and own[-1] == frames[-1]
        self.is_deliberate = bool(own and re.search(r"(^|:)\s*(raise|assert)\b", self.source))

    def result(self) -> Job:
        excuse = self.why_skipped()
        name = type(self.error).__name__
        if isinstance(self.error, SystemExit):
            cause = f"it exited with {self.error.code!r}"
        else:
            cause = self.text if isinstance(self.error, Defect) else f"{name}: {self.text}"
        return {
            "status": "skipped" if excuse else "failed",
            "message": excuse or cause.rstrip(": "),
            "path": self.place[0],
            "line": self.place[1],
            "missing": self.missing,
            "source": self.source,
            "isOwnTest": self.probe.kind == "own",
        }

    def why_skipped(self) -> str | None:
        if isinstance(self.error, Skip):
            return self.text
        if isinstance(self.error, unittest.SkipTest) or type(self.error).__name__ == "Skipped":
            return f"skips itself: {self.text}"
        if self.probe.kind == "own" or isinstance(self.error, Defect) or self.is_sure_defect():
            return None
        return self.lack() or self.refusal()

    def is_sure_defect(self) -> bool:
        """Wrong whatever the arguments and the surroundings."""
        error = self.error
        if self.is_deliberate or self.guard.blocked and self.probe.kind == "load":
            return False
        if isinstance(error, UnboundLocalError):
            return not self.probe.is_guess
        if isinstance(error, NameError):
            # A name from an optional import is unbound when that import failed.
            name = re.search(r"name '(\w+)'", self.text)
            module = "".join(linecache.getlines(self.place[0]))
            return not (
                name and re.search(rf"^\s+(from \S+ )?import .*\b{name[1]}\b", module, re.M)
            )
        if isinstance(error, ImportError):
            return self.text.startswith("cannot import name")
        if isinstance(error, AttributeError):
            return bool(re.match(r"module '", self.text)) or self.is_unknown_attribute()
        return (
            isinstance(error, TypeError)
            and self.is_raised_by_project
            and "*" not in self.source
            and bool(WRONG_CALL.search(self.text))
        )

    def is_unknown_attribute(self) -> bool:
        """Whether the instance lacks an attribute that nothing in its classes' modules sets."""
        owner = self.probe.owner
        found = re.match(r"'(\w+)' object has no attribute '(\w+)'", self.text)
        if not owner or not found or found[1] != owner.__name__ or owner.__subclasses__():
            return False
        if re.match(r"Base|Abstract", owner.__name__):
            return False
        files = {getattr(inspect.getmodule(each), "__file__", "") for each in owner.__mro__}
        text = "".join(line for file in files for line in linecache.getlines(file or ""))
        name = re.sub(r"^_\w+?(?=__)", "", found[2])
        return not re.search(rf"\b{name}\s*(=(?!=)|:\s*\w)|setattr\(|__dict__", text)

    def lack(self) -> str | None:
        """What the code needs that a probe does not have."""
        error, unset = self.error, self.guard.unset_variables
        for cause in causes_of(error):
            kind = type(cause)
            if DATABASES.match(kind.__module__) and DATABASE_STATES.match(kind.__name__):
                return "needs a database"
            frames = traceback.extract_tb(cause.__traceback__)
            if (
                isinstance(cause, KeyError)
                and frames
                and re.search(r"\bos(\.py|>)$", frames[-1][0])
            ):
                return f"needs the variable {cause.args[0]}"
            if isinstance(cause, EOFError):
                return "asks for input"
            if isinstance(cause, OSError) and not kind.__module__.startswith("jinja2"):
                is_connection = isinstance(cause, (ConnectionError, TimeoutError))
                if is_connection or cause.errno or isinstance(cause, FileNotFoundError):
                    return "uses the network" if is_connection else "needs a file or device"
        is_refusal = self.is_deliberate or not self.is_raised_by_project
        described = f"{type(error).__name__} {self.text}"
        if is_refusal and re.search(WORDS["configuration"], described, re.I):
            return "needs settings or secrets"
        if is_refusal and re.search(
            r"(file|directory|folder).* (not exist|not found)", self.text, re.I
        ):
            return "needs a file or device"
        is_of_nothing = "None" in self.text or self.is_deliberate or isinstance(error, SystemExit)
        named = [name for name in unset if name in self.text]
        is_plausible = is_of_nothing and not self.probe.is_guess and not self.always_raises()
        if named or unset and is_plausible:
            return f"needs the variable {(named or unset)[-1]}"
        return self.guard.blocked[-1] if self.guard.blocked and is_of_nothing else None

    def always_raises(self) -> bool:
        return always_raises_at(self.place[0], self.place[1] or 0)

    def refusal(self) -> str | None:
        """Why the exception may be the code's right answer to this call."""
        error, probe = self.error, self.probe
        name = type(error).__name__
        if isinstance(error, NotImplementedError):
            return "is not implemented"
        if isinstance(error, SystemExit):
            is_fault = probe.kind in ("route", "load") and error.code not in (0, None, 2)
            return None if is_fault else f"exits with {error.code!r}"
        if "session_state" in self.text and probe.is_later_page:
            return "needs the state of another page"
        if isinstance(error, (ImportError, SyntaxError)):
            is_optional = probe.kind == "call" and not self.lacks_own_module()
            return f"needs {(self.missing or ['another package'])[0]}" if is_optional else None
        if self.always_raises() and not re.search(
            WORDS["byDesign"], f"{self.text} {probe.call}", re.I
        ):
            return None
        is_wrong_operand = bool(WRONG_OPERANDS.search(self.text)) and "None" not in self.text
        if probe.kind == "route" and (
            name in ("BuildError", "ZeroDivisionError") or "Template" in name
        ):
            return None
        if probe.is_guess and not (is_wrong_operand and self.is_raised_by_project):
            return f"refuses made-up input ({name})"
        if probe.kind != "call":
            return None
        written_keys = re.findall(r"\[(['\"].*?['\"])\]", self.source.replace('"', "'"))
        is_slip = (
            is_wrong_operand
            or isinstance(error, (ZeroDivisionError, RecursionError))
            or (isinstance(error, KeyError) and self.text in written_keys)
            or (name == "AttributeError" and bool(re.match(r"'(str|int|list|dict)'", self.text)))
        )
        is_plain_slip = is_slip and self.is_raised_by_project and not self.is_deliberate
        return None if is_plain_slip else f"needs to be set up first ({name})"

    def lacks_own_module(self) -> bool:
        if self.is_deliberate:
            return False
        folders = re.split(r"[\\/]", self.place[0][len(self.guard.root) :])
        return isinstance(self.error, SyntaxError) or any(
            "." in name and name.partition(".")[0] in folders for name in self.missing
        )
