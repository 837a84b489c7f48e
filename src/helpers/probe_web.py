"""Probes Flask and FastAPI apps with one GET for each route."""

from __future__ import annotations

import functools
import inspect
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Callable
from urllib.parse import urlencode

from probe_arguments import required_parameters
from probe_calls import settle
from probe_harm import harm_in_code, harm_in_name, words_of
from probe_loading import load_target, place_of_target
from probe_model import Defect, Job, Place, Probe, Skip, is_own, place_of
from probe_session import Session

SAMPLE_UUID = "00000000-0000-4000-8000-000000000001"
LONG_LIVED = re.compile(r"stream|poll|events|sse|wait|watch|feed|tail")
REFUSALS = {
    **dict.fromkeys((401, 403), "needs a login"),
    **dict.fromkeys((400, 405, 406, 415, 422), "needs real arguments"),
    **dict.fromkeys((501, 502, 503, 504), "answers that a service is missing"),
}


@dataclass
class Route:
    path: str
    """With its parameters filled in."""
    pattern: str
    handler: Any
    query: dict[str, Any] = field(default_factory=dict)


def is_a(value: Any, module: str, name: str) -> bool:
    kind = getattr(sys.modules.get(module), name, None)
    return inspect.isclass(kind) and issubclass(type(value), kind)


def probe_apps(session: Session, target: Job) -> None:
    module = load_target(session, target, is_counted=True)
    place = place_of_target(target)
    apps = [value for value in vars(module).values() if is_app(value)] if module else []
    for name in target["factories"] if module and not apps else []:
        factory = getattr(module, name)
        probe = Probe(f"{name}()", place_of(factory, place), "load")
        apps.append(session.obtain(probe, functools.partial(build, factory)))
    for app in apps:
        if is_a(app, "flask", "Flask"):
            probe_routes(session, flask_routes(app), flask_client(app), place)
        elif is_app(app):
            probe_asgi(session, app, place)


def is_app(value: Any) -> bool:
    return is_a(value, "flask", "Flask") or is_a(value, "starlette.applications", "Starlette")


def build(factory: Any) -> Any:
    if required_parameters(factory):
        raise Skip("needs real arguments")
    return settle(factory())


def probe_routes(
    session: Session,
    routes: Iterator[Route],
    get: Callable[[str, str], int],
    fallback: Place,
    is_started: bool = True,
) -> None:
    for route in routes:
        place = place_of(route.handler, fallback)
        if not is_own(session.root, place[0]):
            continue
        query = urlencode(route.query)
        name = getattr(route.handler, "__name__", "")
        probe = Probe(
            f"GET {route.path}{query and '?'}{query}",
            place,
            "route",
            is_guess=route.path != route.pattern or bool(query) or not is_started,
            may_run_on=bool(LONG_LIVED.search(f"{route.pattern} {name}")),
        )
        changes = next(iter(words_of(name)), "") in ("clear", "clean", "cleanup", "flush")
        harm = (
            harm_in_name(f"{route.pattern} {name}")
            or harm_in_code(session.root, route.handler)
            or ("is not known to be read-only" if changes else None)
        )
        if harm:
            session.skip(probe, harm)
        else:
            session.check(probe, functools.partial(judge_status, get, route.path, query))


def judge_status(get: Callable[[str, str], int], path: str, query: str) -> None:
    status = get(path, query)
    if status in REFUSALS:
        raise Skip(f"{REFUSALS[status]} ({status})")
    if status >= 500:
        raise Defect(f"it answered {status}")


def flask_routes(app: Any) -> Iterator[Route]:
    def fill(found: re.Match[str]) -> str:
        choice = re.match(r"any\(\W*([\w.-]+)", found[1])
        samples = {"int": "1", "float": "1.0", "uuid": SAMPLE_UUID}
        return choice[1] if choice else samples.get(re.split(r"[(:]", found[1])[0], "1")

    for rule in app.url_map.iter_rules():
        view = app.view_functions.get(rule.endpoint)
        handler = getattr(getattr(view, "view_class", None), "get", view)
        if "GET" in (rule.methods or ()) and not rule.subdomain and not rule.host:
            yield Route(re.sub(r"<([^>]*)>", fill, rule.rule), rule.rule, handler)


def flask_client(app: Any) -> Callable[[str, str], int]:
    raised: list[BaseException] = []
    handle = app.handle_user_exception

    # An error handler of the app's would turn the exception into a page.
    def remember(error: BaseException) -> Any:
        if not is_a(error, "werkzeug.exceptions", "HTTPException"):
            raised.append(error)
        return handle(error)

    app.handle_user_exception = remember
    app.config["PROPAGATE_EXCEPTIONS"] = True

    def get(path: str, query: str) -> int:
        raised.clear()
        response = app.test_client().get(path, query_string=query)
        response.close()
        if raised and response.status_code == 500:
            raise raised[0]
        return int(response.status_code)

    return get


def probe_asgi(session: Session, app: Any, place: Place) -> None:
    from probe_asgi import AsgiClient

    client = AsgiClient(app)
    starting = Probe("start the app", place, "load")
    is_started = bool(session.obtain(starting, client.start))
    if session.done[starting.key] == "failed":
        return
    schema = None
    if hasattr(app, "openapi") and app.openapi_url:
        schema = session.obtain(Probe(f"GET {app.openapi_url}", place, "route"), app.openapi)
    routes = asgi_routes(app.routes, "", schema or {})
    probe_routes(session, routes, client.get, place, is_started)


def asgi_routes(routes: Any, prefix: str, schema: Job) -> Iterator[Route]:
    # Recent versions of FastAPI keep included routers nested.
    flatten = getattr(sys.modules.get("fastapi.routing"), "iter_route_contexts", iter)
    for route in flatten(routes):
        if not getattr(route, "endpoint", None):
            mounted = getattr(route, "routes", None) or []
            yield from asgi_routes(mounted, prefix + (getattr(route, "path", None) or ""), schema)
        elif "GET" in (getattr(route, "methods", None) or ()):
            pattern = prefix + route.path_format
            operation = schema.get("paths", {}).get(pattern, {}).get("get", {})
            yield filled_route(pattern, route.endpoint, operation.get("parameters", []), schema)


def filled_route(pattern: str, handler: Any, parameters: list[Job], schema: Job) -> Route:
    def values(where: str) -> Job:
        wanted = [each for each in parameters if each.get("in") == where and each.get("required")]
        return {each["name"]: sample(each.get("schema", {}), schema) for each in wanted}

    in_path = values("path")
    path = re.sub(r"\{(\w+)\}", lambda found: str(in_path.get(found[1], 1)), pattern)
    return Route(path, pattern, handler, values("query"))


def sample(shape: Job, schema: Job) -> Any:
    named = schema.get("components", {}).get("schemas", {})
    shape = named.get(shape.get("$ref", "").rpartition("/")[2], shape)
    by_format = {"uuid": SAMPLE_UUID, "uuid4": SAMPLE_UUID, "date": "2020-01-01"}
    default = "test" if shape.get("type") == "string" else int(max(shape.get("minimum", 1), 1))
    return (
        shape["enum"][0] if shape.get("enum") else by_format.get(shape.get("format", ""), default)
    )
