"""Keeps a probe from reaching anything outside its temporary folder.

A safety net for honest code, not a security boundary.
"""

from __future__ import annotations

import contextlib
import importlib
import io
import os
import re
import sys
from types import FrameType
from typing import Any, Callable

from import_guard import FILE_CHANGES, PROGRAM_STARTS, changed_paths, divert_files
from probe_model import HELPERS, WORDS, is_own

PROMPTS = "asks for input"
LOOKUPS = ("socket.getaddrinfo", "socket.gethostbyname", "socket.gethostbyaddr")
CONNECTIONS = ("socket.connect", "socket.sendto", "socket.sendmsg")
PROCESS_EVENTS = (*PROGRAM_STARTS, "os.fork", "os.forkpty", "os.startfile", "webbrowser.open")
CHANGES = (*FILE_CHANGES, "os.mkdir", "os.link", "os.symlink", "os.chown", "os.utime")
LOOPBACK = re.compile(r"localhost|127\..*|::1|None|0\.0\.0\.0|")
SETTINGS_FILE = re.compile(r"(^|[\\/])(\.env(\.[\w.]+)?|secrets\.toml)$")


class Blocked(BaseException):
    """Not an Exception, so that a retry loop does not swallow it."""


class Guard:
    def __init__(self, root: str, home: str, public_files: list[str]) -> None:
        self.root = root
        self.home = home
        self.public_files = public_files
        self.blocked: list[str] = []
        self.unset_variables: list[str] = []
        self.is_loading = False

    def stop(self, why: str) -> None:
        self.blocked.append(why)
        # Code that copes with a missing service as it loads may go on.
        raise PermissionError(f"blocked by qc: {why}") if self.is_loading else Blocked(why)

    def install(self, is_trusted: bool) -> None:
        """The user's own smoke tests are trusted with files, programs and loopback."""
        self.watch_input()
        self.watch_variables()
        divert_files(lambda path: not is_trusted and self.is_protected(path), self.is_private)
        sys.addaudithook(self.audit_trusted if is_trusted else self.audit)
        if not is_trusted:
            self.divert_databases()
            self.watch_process_pools()

    def watch_input(self) -> None:
        guard = self

        class NoInput(io.FileIO):
            def read(self, *_: Any) -> Any:
                guard.stop(PROMPTS)

            readinto = readall = read

        sys.stdin = io.TextIOWrapper(io.BufferedReader(NoInput(os.devnull)), encoding="utf-8")

    def watch_variables(self) -> None:
        real_get = os.environ.get

        def get(name: str, default: Any = None) -> Any:
            value = real_get(name, default)
            caller = sys._getframe(2 if sys._getframe(1).f_code.co_name == "getenv" else 1)
            if not value and is_own(self.root, caller.f_code.co_filename):
                self.unset_variables.append(name)
            return value

        os.environ.get = get  # type: ignore[method-assign, assignment]

    def divert_databases(self) -> None:
        """An app that creates its SQLite tables can be probed, on an empty database."""
        with contextlib.suppress(ImportError):  # Python can be built without SQLite.
            modules: list[Any] = [*map(importlib.import_module, ("sqlite3", "sqlite3.dbapi2"))]
            real_connect = modules[0].connect

            def connect(database: Any, *args: Any, **options: Any) -> Any:
                name = os.fsdecode(database)
                if not re.search(r"^$|:memory:|mode=memory", name):
                    database = os.path.join(self.home, re.sub(r"\W", "_", name)[-100:])
                return real_connect(database, *args, **options)

            for module in modules:
                module.connect = connect

    def watch_process_pools(self) -> None:
        """multiprocessing starts its programs with no audit event."""
        with contextlib.suppress(ImportError):  # Windows has no such module.
            native: Any = importlib.import_module("_posixsubprocess")
            real_start: Callable[..., int] = native.fork_exec

            def start(*args: Any) -> int:
                self.audit("os.exec", args)
                return real_start(*args)

            native.fork_exec = start

    def audit_trusted(self, event: str, args: tuple[Any, ...]) -> None:
        address = args[1] if event in CONNECTIONS else args if event in LOOKUPS else None
        if isinstance(address, tuple) and not LOOPBACK.fullmatch(str(address[0])):
            self.stop("uses the network")

    def audit(self, event: str, args: tuple[Any, ...]) -> None:
        for path in changed_paths(event, args, CHANGES):
            self.check_change(path)
        if event in PROCESS_EVENTS and not self.library_is_loading():
            self.stop("starts a program")
        elif event in ("os.kill", "os.killpg"):
            self.stop("signals a process")
        elif event.startswith("socket.") and "socketpair" not in sys._getframe(1).f_code.co_name:
            self.check_socket(event, args)

    def check_socket(self, event: str, args: tuple[Any, ...]) -> None:
        if event == "socket.bind" and not self.library_is_loading():
            self.stop("opens a port")
        if event in CONNECTIONS:
            address = args[1]
        elif event in LOOKUPS and not LOOPBACK.fullmatch(str(args[0])):
            address = args
        else:
            return
        port = address[1] if isinstance(address, tuple) and len(address) > 1 else None
        self.stop("needs a database" if port in WORDS["databasePorts"] else "uses the network")

    def check_change(self, path: object) -> None:
        if path == "/dev/tty":
            self.stop(PROMPTS)
        if not self.is_protected(path):
            return
        if "__pycache__" in str(path):
            raise PermissionError(path)  # Python then goes on without its bytecode cache.
        if not self.library_is_loading():
            self.stop("changes files outside its temporary folder")

    def is_protected(self, path: object) -> bool:
        if not isinstance(path, (str, bytes, os.PathLike)) or path == os.devnull:
            return False
        real = os.path.realpath(os.fsdecode(path))
        is_library_cache = "site-packages" in real and "__pycache__" in real
        return not (real + os.sep).startswith(self.home + os.sep) and not is_library_cache

    def is_private(self, file: Any) -> bool:
        """Local settings hold secrets."""
        if not SETTINGS_FILE.search(str(file)) or not os.path.exists(file):
            return False
        return self.is_protected(file) and os.path.realpath(file) not in self.public_files

    def library_is_loading(self, frame: FrameType | None = None) -> bool:
        """Whether a library's import is under way, with none of the project's code inside it."""
        frame = frame or sys._getframe()
        while frame and not is_own(self.root, frame.f_code.co_filename):
            code = frame.f_code
            if code.co_name == "<module>" and os.path.dirname(code.co_filename) != HELPERS:
                return True
            frame = frame.f_back
        return False
