"""Keeps a module that is imported as a check from doing real work.

A safety net for scripts with no main guard, not a security boundary.
"""

from __future__ import annotations

import builtins
import io
import os
import sys
import tempfile
from types import FrameType
from typing import Any, Callable, NoReturn

WRITE_FLAGS = os.O_WRONLY | os.O_RDWR | os.O_CREAT
FILE_CHANGES = ("os.remove", "os.rename", "os.rmdir", "os.truncate", "os.chmod", "shutil.rmtree")
PROGRAM_STARTS = ("subprocess.Popen", "os.system", "os.exec", "os.spawn", "os.posix_spawn")
NETWORK_USES = ("socket.connect", "socket.sendto", "socket.getaddrinfo")


def is_under(folder: str, path: object) -> bool:
    if not isinstance(path, (str, bytes, os.PathLike)):
        return False
    real = os.path.realpath(os.fsdecode(path))
    return real.startswith(os.path.join(folder, "")) and "site-packages" not in real


def changed_paths(event: str, args: tuple[Any, ...], changes: tuple[str, ...]) -> tuple[Any, ...]:
    """The paths that an audit event is about to write to, if it opens a file or is of `changes`."""
    opens_to_write = event == "open" and args[2] & WRITE_FLAGS
    opens_database = event == "sqlite3.connect" and args[0] and "memory" not in str(args[0])
    if opens_to_write or opens_database:
        return args[:1]
    # With a folder descriptor the name is not from the working folder; rmtree was checked.
    by_descriptor = event in ("os.remove", "os.rmdir") and args[1] not in (None, -1)
    return args[:2] if event in changes and not by_descriptor else ()


def divert_files(is_protected: Callable[[Any], bool], is_hidden: Callable[[Any], bool]) -> None:
    """Writes to a protected path go nowhere, and a hidden file reads as empty."""
    real_open, real_mkdir = io.open, os.mkdir

    def guarded_open(file: Any, mode: str = "r", *args: Any, **options: Any) -> Any:
        if is_protected(file) if set(mode) & set("wax") else is_hidden(file):
            file, mode = os.devnull, mode.replace("x", "w")
        return real_open(file, mode, *args, **options)

    def guarded_mkdir(path: Any, *args: Any, **options: Any) -> None:
        if not is_protected(path):
            real_mkdir(path, *args, **options)

    builtins.open = io.open = guarded_open
    os.mkdir = guarded_mkdir


class Guard:
    """Sends writes to the repository nowhere, and stops at what cannot be undone."""

    def __init__(self, root: str, stop: Callable[[str], NoReturn], is_script: bool) -> None:
        self.root = root
        self.stop = stop
        self.is_script = is_script
        self.temporary = os.path.realpath(tempfile.gettempdir())

    def install(self) -> None:
        divert_files(lambda path: is_under(self.root, path), lambda _: False)
        sys.addaudithook(self.audit)

    def audit(self, event: str, args: tuple[Any, ...]) -> None:
        for path in changed_paths(event, args, FILE_CHANGES):
            self.check_write(path)
        if event in NETWORK_USES and self.project_is_running():
            self.stop("uses the network")
        elif event == "socket.bind" and self.project_is_running():
            self.stop("opens a port")
        elif event in PROGRAM_STARTS and self.is_script and self.project_is_running():
            self.stop("starts a program")

    def check_write(self, path: object) -> None:
        if not isinstance(path, (str, bytes, os.PathLike)) or path == os.devnull:
            return
        if is_under(self.root, path):
            if "__pycache__" in str(path):
                raise PermissionError(path)  # Python then goes on without its bytecode cache.
            self.stop("changes files in the repository")
        if self.is_script and not is_under(self.temporary, path) and self.project_is_running():
            self.stop("changes files")

    def project_is_running(self) -> bool:
        """Whether the innermost module being loaded is the project's rather than a library."""
        frame: FrameType | None = sys._getframe()
        while frame and frame.f_code.co_name != "<module>":
            if frame.f_code.co_filename.startswith("<frozen importlib"):
                return False
            frame = frame.f_back
        return frame is not None and is_under(self.root, frame.f_code.co_filename)
