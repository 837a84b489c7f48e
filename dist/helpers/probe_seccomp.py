"""On Linux, makes the kernel refuse connections: native database drivers raise no audit event."""

from __future__ import annotations

import os
import struct
import sys

# The kernel's number for each architecture, and for connect() on it.
ARCHITECTURES = {"x86_64": (0xC000003E, 42), "aarch64": (0xC00000B7, 203)}
LOAD, JUMP_IF_EQUAL, RETURN = 0x20, 0x15, 0x06
ALLOW, REFUSE_WITH_EACCES = 0x7FFF0000, 0x0005000D
SET_SECCOMP, SET_NO_NEW_PRIVILEGES, FILTER_MODE = 22, 38, 2


def refuse_connections() -> bool:
    """Whether the filter is in place."""
    if sys.platform != "linux" or os.uname().machine not in ARCHITECTURES:
        return False
    try:
        import ctypes
    except ImportError:
        return False
    architecture, connect = ARCHITECTURES[os.uname().machine]
    steps = [
        (LOAD, 0, 0, 4),
        (JUMP_IF_EQUAL, 0, 3, architecture),
        (LOAD, 0, 0, 0),
        (JUMP_IF_EQUAL, 0, 1, connect),
        (RETURN, 0, 0, REFUSE_WITH_EACCES),
        (RETURN, 0, 0, ALLOW),
    ]
    code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *step) for step in steps))
    program = ctypes.create_string_buffer(struct.pack("HP", len(steps), ctypes.addressof(code)))
    prctl = ctypes.CDLL(None).prctl
    prctl.argtypes = [ctypes.c_int, *[ctypes.c_ulong] * 4]
    return not (
        prctl(SET_NO_NEW_PRIVILEGES, 1, 0, 0, 0)
        or prctl(SET_SECCOMP, FILTER_MODE, ctypes.addressof(program), 0, 0)
    )
