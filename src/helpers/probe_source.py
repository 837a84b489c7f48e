"""The syntax tree behind a function or a line that is running."""

from __future__ import annotations

import ast
import functools
import inspect
import linecache
from typing import Any, Union

Function = Union[ast.FunctionDef, ast.AsyncFunctionDef]
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


@functools.cache
def functions_in(file: str) -> list[Function]:
    try:
        tree = ast.parse("".join(linecache.getlines(file)))
    except (SyntaxError, ValueError):
        return []  # A template or a generated file, compiled under a name of its own.
    return [node for node in ast.walk(tree) if isinstance(node, FUNCTIONS)]


def tree_of(function: Any) -> Function | None:
    code = getattr(inspect.unwrap(function), "__code__", None)
    for node in functions_in(code.co_filename) if code else []:
        first = min(part.lineno for part in [node, *node.decorator_list])
        if code and first == code.co_firstlineno:
            return node
    return None


def always_raises_at(file: str, line: int) -> bool:
    """Whether the line is a `raise` that no condition guards and no `return` comes before."""
    for node in functions_in(file):
        for statement in node.body:
            if isinstance(statement, ast.Raise) and statement.lineno == line:
                return True
            if any(isinstance(part, ast.Return) for part in ast.walk(statement)):
                break
    return False


def called_name(call: ast.Call) -> str:
    return str(getattr(call.func, "attr", getattr(call.func, "id", "")))
