"""Makes up the least input that a callable's annotations allow."""

from __future__ import annotations

import datetime
import enum
import inspect
import pathlib
import types
import typing
from collections import abc
from typing import Any

from probe_harm import harm_in_code
from probe_model import Skip, is_own, place_of

DEEPEST_OBJECT = 2
SAMPLES: dict[Any, Any] = {
    str: "test",
    int: 1,
    float: 1.0,
    bool: False,
    bytes: b"test",
    pathlib.Path: pathlib.Path("qc-sample"),
    datetime.datetime: datetime.datetime(2020, 1, 1),
    datetime.date: datetime.date(2020, 1, 1),
}
LISTS = (list, abc.Sequence, abc.Iterable, abc.Collection)
UNIONS = (typing.Union, getattr(types, "UnionType", typing.Union))


def sample(root: str, hint: Any, depth: int) -> Any:
    """Raises LookupError for a type of which no value can be made up."""
    origin, parts = typing.get_origin(hint) or hint, typing.get_args(hint)
    if origin in UNIONS:
        plain = [part for part in parts if part in SAMPLES]
        return (
            None if type(None) in parts and not plain else sample(root, [*plain, *parts][0], depth)
        )
    if origin is typing.Literal:
        return parts[0]
    if not inspect.isclass(origin):
        raise LookupError
    if origin in SAMPLES:
        return SAMPLES[origin]
    if origin in LISTS:
        return [SAMPLES[parts[0]]] if parts and parts[0] in SAMPLES else []
    if origin in (dict, abc.Mapping, set):
        return set() if origin is set else {}
    if issubclass(origin, enum.Enum):
        return list(origin)[0]
    is_buildable = depth < DEEPEST_OBJECT and is_own(root, place_of(origin, ("", None))[0])
    if (
        not is_buildable
        or inspect.isabstract(origin)
        or harm_in_code(root, origin.__init__, origin)
    ):
        raise LookupError
    positional, named = arguments_for(root, origin, depth + 1)
    return origin(*positional, **named)


def parameters_of(function: Any) -> list[inspect.Parameter]:
    try:
        return list(inspect.signature(function).parameters.values())
    except (TypeError, ValueError) as error:
        if hasattr(function, "staticMetaObject"):
            return []  # A Qt widget with the constructor of its native base.
        raise Skip("has no signature that can be read") from error


def is_variadic(parameter: inspect.Parameter) -> bool:
    return parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD)


def takes_anything(function: Any) -> bool:
    return any(map(is_variadic, parameters_of(function)))


def required_parameters(function: Any) -> list[inspect.Parameter]:
    return [p for p in parameters_of(function) if p.default is p.empty and not is_variadic(p)]


def arguments_for(root: str, function: Any, depth: int = 0) -> tuple[list[Any], dict[str, Any]]:
    annotated = function.__init__ if inspect.isclass(function) else function
    scope = getattr(inspect.unwrap(annotated), "__globals__", {})
    positional, named = [], {}
    for each in required_parameters(function):
        try:
            holder = types.SimpleNamespace(__annotations__={each.name: each.annotation})
            value = sample(root, typing.get_type_hints(holder, scope)[each.name], depth)
        except Exception as error:
            raise Skip("needs real arguments") from error
        if each.kind == each.KEYWORD_ONLY:
            named[each.name] = value
        else:
            positional.append(value)
    return positional, named


def show(positional: list[Any], named: dict[str, Any]) -> str:
    def text(value: Any) -> str:
        is_plain = value is None or isinstance(value, (str, int, float, bytes, list, dict, set))
        return repr(value) if is_plain else f"<{type(value).__name__}>"

    return ", ".join([*map(text, positional), *(f"{key}={text(named[key])}" for key in named)])
