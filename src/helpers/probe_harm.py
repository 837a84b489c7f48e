"""Decides from a function's name and code whether calling it is harmless."""

from __future__ import annotations

import ast
import builtins
import inspect
import re
from collections.abc import Iterator
from typing import Any

from probe_model import WORDS, is_own
from probe_source import called_name, tree_of

DEEPEST_CALL = 4
# Web responses, Qt's methods and constructors.
ONLY_SOUNDS_HARMFUL = re.compile(
    r"send_(file|from_directory|static_file)$|remove[A-Z]|deleteLater|[A-Z]\w+[a-z][A-Z]"
)
PURE_TYPES = (str, bytes, int, float, list, dict, set)
PURE_NAMES = {
    *(name for kind in PURE_TYPES for name in dir(kind)),
    *(set(dir(builtins)) - {"open", "eval", "exec", "breakpoint", "__import__", "help"}),
    *("echo", "secho", "style", "debug", "info", "warning", "sleep", "prompt", "confirm"),
    *("dumps", "loads", "match", "sub", "findall", "sqrt", "floor", "ceil", "now", "isoformat"),
    *("Exit", "Abort", "getenv"),
}


def words_of(name: str) -> list[str]:
    return [word.lower() for word in re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+", name)]


def harm_in_name(name: str) -> str | None:
    found = next((word for word in words_of(name) if word in WORDS["harmful"]), None)
    return found and f'could do harm ("{found}")'


def resolve(call: ast.Call, function: Any, owner: type | None) -> Any:
    """What a call in the function refers to, where that can be told without running it."""
    scope = getattr(inspect.unwrap(function), "__globals__", {})
    if isinstance(call.func, ast.Name):
        return scope.get(call.func.id)
    if isinstance(call.func, ast.Attribute) and isinstance(call.func.value, ast.Name):
        name = call.func.value.id
        holder = owner if name in ("self", "cls") else scope.get(name)
        return inspect.getattr_static(holder, call.func.attr, None)
    return None


def reach(root: str, function: Any, owner: type | None) -> Iterator[tuple[ast.AST, bool]]:
    """Every node of the function and of the project's functions that it calls.

    With each comes whether it is a call that was followed.
    """
    pending, seen = [(function, 0)], {id(function)}
    for current, depth in pending:
        tree = tree_of(current)
        for node in (part for step in (tree.body if tree else []) for part in ast.walk(step)):
            callee = resolve(node, current, owner) if isinstance(node, ast.Call) else None
            callee = vars(callee).get("__init__") if inspect.isclass(callee) else callee
            callee = callee.__func__ if isinstance(callee, (staticmethod, classmethod)) else callee
            is_followed = (
                inspect.isfunction(callee)
                and is_own(root, callee.__code__.co_filename)
                and depth < DEEPEST_CALL
            )
            if is_followed and id(callee) not in seen:
                seen.add(id(callee))
                pending.append((callee, depth + 1))
            yield node, is_followed


def harm_in_code(root: str, function: Any, owner: type | None = None) -> str | None:
    for node, is_followed in reach(root, function, owner):
        if isinstance(node, ast.Call):
            name = called_name(node)
            is_innocent = ONLY_SOUNDS_HARMFUL.match(name) or (is_followed and "reset" in name)
            verb = "" if is_innocent else next(iter(words_of(name)), "")
            if verb in WORDS["harmful"] or name in ("system", "post", "put"):
                return f"could do harm (it calls {name})"
        elif isinstance(node, ast.Constant) and re.search(WORDS["harmfulText"], str(node.value)):
            return "could do harm (its SQL deletes)"
    return None


def only_computes(root: str, function: Any, owner: type | None) -> bool:
    tree = tree_of(function)
    if tree is None:
        return False
    # A name that is bound nowhere does nothing but raise.
    bound = {*inspect.unwrap(function).__globals__, *dir(builtins)}
    bound |= {*inspect.unwrap(function).__code__.co_varnames, *function.__code__.co_freevars}
    own_nodes = set(ast.walk(tree))
    for node, is_followed in reach(root, function, owner):
        if not isinstance(node, ast.Call) or is_followed:
            continue
        name = called_name(node)
        is_unbound = node in own_nodes and isinstance(node.func, ast.Name) and name not in bound
        if not (name in PURE_NAMES or is_unbound or name.endswith(("Error", "Exception"))):
            return False
    return True


def why_not_call(root: str, name: str, function: Any, owner: type | None = None) -> str | None:
    """None when its name says that it reads or its code only computes, and neither hints harm."""
    words = words_of(name) or [""]
    harm = harm_in_name(name) or harm_in_code(root, function, owner)
    if harm:
        return harm
    reads = words[0] in WORDS["reading"] and not set(words) & set(WORDS["changing"])
    computes = inspect.isfunction(function) and only_computes(root, function, owner)
    return None if reads or computes else "is not known to be read-only"
