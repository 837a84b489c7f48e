"""Compiles Python files without running them, and lists what lacks a docstring."""

from __future__ import annotations

import ast
import json
import sys
import warnings
from collections.abc import Iterator

Entry = dict[str, object]
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
DOCUMENTED_ELSEWHERE = ("overload", "override", "setter", "deleter")


def undocumented(body: list[ast.stmt], prefix: str = "") -> Iterator[Entry]:
    for node in body:
        if not isinstance(node, (ast.ClassDef, *FUNCTIONS)) or node.name.startswith("_"):
            continue
        decorators = [
            ast.unparse(decorator).rpartition(".")[2] for decorator in node.decorator_list
        ]
        if not ast.get_docstring(node) and not set(decorators) & set(DOCUMENTED_ELSEWHERE):
            kind = "classes" if isinstance(node, ast.ClassDef) else "functions"
            yield {"kind": kind, "name": prefix + node.name, "line": node.lineno}
        if isinstance(node, ast.ClassDef):
            yield from undocumented(node.body, f"{prefix}{node.name}.")


def inspect(file: str) -> Entry:
    with open(file, "rb") as handle:
        source = handle.read()
    try:
        tree = ast.parse(source, file)
        compile(source, file, "exec", dont_inherit=True)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        problem = {
            "line": getattr(error, "lineno", None),
            "column": getattr(error, "offset", None),
            "message": getattr(error, "msg", None) or f"{type(error).__name__}: {error}",
        }
        return {"file": file, "error": problem, "undocumented": []}
    missing = list(undocumented(tree.body))
    if tree.body and not ast.get_docstring(tree):
        missing.insert(0, {"kind": "modules", "name": file, "line": 1})
    return {"file": file, "error": None, "undocumented": missing}


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print("\n" + json.dumps([inspect(file) for file in json.loads(sys.stdin.buffer.read())]))
