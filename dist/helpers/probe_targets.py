"""Finds what a project exposes, from its source alone."""

from __future__ import annotations

import ast
import os
import re
from collections.abc import Iterator
from functools import cached_property

from probe_model import WORDS, Job
from probe_source import FUNCTIONS, called_name

PARSERS = r"argparse|click|rich_click|asyncclick|cloup|typer|docopt|optparse|fire|cleo|cyclopts"
FACTORY = re.compile(r"(create|make|build|get|init)_(app|application)$|app_factory$")
WEB_APPS = {"Flask", "FastAPI", "Starlette"}
GRADIO_APPS = {"Blocks", "Interface", "ChatInterface", "TabbedInterface"}
BINDINGS = "PySide6|PyQt6|PyQt5|PySide2|qtpy"


class Source:
    def __init__(self, ways: list[Job]) -> None:
        self.ways = ways
        self.file: str = ways[0]["file"]
        self.name: str = ways[0]["name"]
        with open(self.file, "rb") as handle:
            self.code = handle.read()
        self.text = self.code.decode(errors="replace")

    @cached_property
    def body(self) -> list[ast.stmt]:
        try:
            return ast.parse(self.code).body
        except (SyntaxError, ValueError, RecursionError):
            return []  # The files phase reports it.

    def imports(self, names: str) -> str | None:
        found = re.search(rf"^\s*(?:from|import)\s+(?:\w+,\s*)*({names})\b", self.text, re.M)
        return found and found[1]

    def has(self, pattern: str) -> bool:
        return bool(re.search(pattern, self.text, re.M))

    def functions(self) -> list[ast.FunctionDef | ast.AsyncFunctionDef]:
        return [node for node in self.body if isinstance(node, FUNCTIONS)]

    def top_level_calls(self, outside: ast.stmt | None = None) -> set[str]:
        """The names that are called when the file is started as a script."""
        steps = [node for node in self.body if not isinstance(node, (*FUNCTIONS, ast.ClassDef))]
        return {name for step in steps if step is not outside for name in calls_in(step)}

    def main_guard(self) -> ast.stmt | None:
        tests = [node for node in self.body if isinstance(node, ast.If)]
        return next((node for node in tests if "__main__" in ast.unparse(node.test)), None)

    def target(self, kind: str, line: int | None = None, **details: object) -> Job:
        return {"kind": kind, "file": self.file, "line": line, "ways": self.ways, **details}


def calls_in(node: ast.AST) -> set[str]:
    return {called_name(part) for part in ast.walk(node) if isinstance(part, ast.Call)}


def web_target(source: Source) -> Job | None:
    if not source.has(r"\b(Flask|FastAPI|Starlette|\w+_app(lication)?|app_factory)\(|^@app\."):
        return None
    named = [node for node in source.functions() if FACTORY.match(node.name)]
    factories = [node for node in named if node.name == "create_app" or calls_in(node) & WEB_APPS]
    made = [
        node
        for node in source.body
        if isinstance(node, (ast.Assign, ast.AnnAssign))
        and any(name in WEB_APPS or FACTORY.match(name) for name in calls_in(node))
    ]
    if not (made or factories or source.has(r"^@app\.(route|get)\(")):
        return None
    line = next((node.lineno for node in [*made, *factories]), None)
    return source.target("apps", line, factories=[node.name for node in factories])


def code_targets(source: Source, is_program: bool) -> Iterator[Job]:
    names = re.findall(r"^class (\w+)", source.text, re.M)
    exports = re.search(r"^__all__\b", source.text, re.M)
    if exports:
        yield source.target("exports", source.text.count("\n", 0, exports.start()) + 1)
    if any(re.search(WORDS["serviceClass"], name) for name in names):
        yield source.target("services")
    if not is_program and source.has(r"^(async )?def main\("):
        for node in source.functions():
            if node.name == "main":
                yield source.target("main", node.lineno)


def command_object(source: Source) -> tuple[str, int] | None:
    """The first click or typer program that the module defines."""
    for node in source.body:
        if isinstance(node, FUNCTIONS):
            marks = [ast.unparse(mark) for mark in node.decorator_list]
            if any(re.match(r"(click\.)?(group|command)\b", mark) for mark in marks):
                return node.name, node.lineno
        elif isinstance(node, ast.Assign) and re.match(
            r"(typer\.)?Typer\(", ast.unparse(node.value)
        ):
            return ast.unparse(node.targets[0]), node.lineno
    main = [node for node in source.functions() if node.name in ("main", "cli")]
    return (main[0].name, main[0].lineno) if main and not main[0].decorator_list else None


def programs(sources: list[Source], entries: list[Job], kind: str) -> list[Job]:
    """The declared entry points; else scripts that read options; else command objects."""
    parsing = [source for source in sources if source.imports(PARSERS)]
    by_name = {way["name"]: source for source in sources for way in source.ways}
    found = []
    for entry in entries:
        source = by_name.get(entry["module"])
        details = {
            "has_parser": source in parsing,
            "project_has_parser": bool(parsing) and entry["is_console"],
        }
        found.append({**entry, **details, "kind": kind})
    for source in sources if parsing else []:
        is_package_main = source.name.endswith(".__main__")
        if not is_package_main and (entries or source not in parsing):
            continue
        guard = source.main_guard()
        if guard or is_package_main or "parse_args" in source.top_level_calls():
            name = f"python -m {source.name.removesuffix('.__main__')}"
            line = guard.lineno if guard else None
            found.append(source.target(kind, line, name=name, is_second_door=bool(entries)))
    for source in [] if found else parsing:
        command = command_object(source)
        if command and (command[0] in ("main", "cli", "app") or len(parsing) == 1):
            reference = f"{source.name}:{command[0]}"
            details = {"attribute": command[0], "reference": reference, "has_parser": True}
            found.append(source.target(kind, command[1], name=reference, **details))
    return found


def streamlit_targets(sources: list[Source]) -> Iterator[Job]:
    users = [source for source in sources if source.imports("streamlit")]

    def is_imported(source: Source) -> bool:
        name = re.escape(source.name.rpartition(".")[2])
        pattern = rf"^\s*(from\s+[\w.]*\b{name}\s|(from \S+ )?import .*\b{name}\b)"
        return any(other.has(pattern) for other in sources if other is not source)

    def is_page_of(main: Source, page: Source) -> bool:
        relative = os.path.relpath(page.file, os.path.dirname(main.file)).replace(os.sep, "/")
        is_listed = main.has(rf"Page\(\s*[\"'](\./)?{re.escape(relative)}")
        return is_listed or bool(re.fullmatch(r"pages/[^/]+", relative))

    scripts = [source for source in users if source.top_level_calls() and not is_imported(source)]
    for main in scripts:
        if not any(is_page_of(other, main) for other in scripts):
            pages = [page.file for page in scripts if is_page_of(main, page)]
            yield main.target("streamlit", pages=pages)


def screen_target(source: Source) -> Job | None:
    binding = source.imports(BINDINGS)
    if binding and source.has(r"^class \w+\(|\.exec_?\("):
        launches = bool(source.top_level_calls(outside=source.main_guard()) & {"exec", "exec_"})
        return source.target("qt", binding=binding, launches=launches)
    if not source.imports("gradio"):
        return None
    factories = [
        node.name
        for node in source.functions()
        if len(node.args.args) == len(node.args.defaults) and calls_in(node) & GRADIO_APPS
    ]
    is_built_at_top = source.top_level_calls() & GRADIO_APPS
    launches = source.has(r"\.launch\(") and bool(source.top_level_calls())
    if not (factories or is_built_at_top or launches):
        return None
    return source.target("gradio", factories=factories, launches=launches)


def find_targets(request: Job) -> list[Job]:
    sources = [Source(ways) for ways in request["modules"]]
    pages = list(streamlit_targets(sources))
    page_files = {file for target in pages for file in [target["file"], *target["pages"]]}
    sources = [source for source in sources if source.file not in page_files]
    screens = [target for target in map(screen_target, sources) if target]
    started = {target["file"] for target in screens if target["launches"]}
    sources = [source for source in sources if source.file not in started]
    if request["phase"] == "ui":
        return [*pages, *screens, *programs(sources, request["entries"], "help")]

    commands = programs(sources, request["entries"], "commands")
    program_modules = {target["ways"][0]["name"] for target in commands}
    importable = [source for source in sources if not source.name.endswith("__main__")]
    return [
        *(Source(ways).target("own") for ways in request["own"]),
        *(target for target in map(web_target, importable) if target),
        *commands,
        *(
            target
            for source in importable
            for target in code_targets(source, source.name in program_modules or bool(commands))
        ),
    ]
