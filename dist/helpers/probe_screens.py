"""Renders Streamlit, Gradio and Qt apps with no server and no display."""

from __future__ import annotations

import contextlib
import functools
import importlib
import inspect
import os
import sys
from typing import Any, NoReturn

from probe_calls import construct
from probe_loading import import_module, place_of_target, run_as_main
from probe_model import Defect, Job, Probe, Skip, place_of
from probe_session import Session

# Qt can crash when Python frees a widget that still has events waiting.
kept: list[Any] = []


class Launched(BaseException):
    """The app is built, and was about to serve or to wait for its user."""


def launched(*_: Any, **__: Any) -> NoReturn:
    raise Launched


def shown_name(session: Session, file: str) -> str:
    return os.path.relpath(file, session.job["folder"]).replace(os.sep, "/")


def probe_streamlit(session: Session, target: Job) -> None:
    raised: list[BaseException] = []

    def run(app: Any) -> Any:
        raised.clear()
        app.run()
        if app.exception:
            raise raised[0] if raised else Defect(app.exception[0].message)
        return app

    def open_main() -> Any:
        # AppTest keeps only an exception's text, and the line is in its traceback.
        elements: Any = importlib.import_module("streamlit.elements.exception")
        marshall = elements.marshall

        def remember(proto: Any, error: BaseException, *args: Any, **options: Any) -> None:
            raised.append(error)
            marshall(proto, error, *args, **options)

        elements.marshall = remember
        require_syntax(target["file"])
        sys.path.insert(0, os.path.dirname(target["file"]))
        testing = importlib.import_module("streamlit.testing.v1")
        limit = 2 * session.job["load_seconds"]
        return run(testing.AppTest.from_file(target["file"], default_timeout=limit))

    def open_page(app: Any, page: str) -> Any:
        require_syntax(page)
        try:
            app.switch_page(os.path.relpath(page, os.path.dirname(target["file"])))
        except ValueError as error:
            raise Skip("is not among the pages that the app shows at its start") from error
        return run(app)

    call = f"streamlit run {shown_name(session, target['file'])}"
    app = session.obtain(Probe(call, place_of_target(target), "load"), open_main)
    for page in target["pages"]:
        call = f"open the page {shown_name(session, page)}"
        probe = Probe(call, (page, None), "load", is_later_page=True)
        if app:
            session.check(probe, functools.partial(open_page, app, page))
        else:
            session.skip(probe, "needs the app's first page")


def require_syntax(file: str) -> None:
    """AppTest shows an empty page for a script that does not compile."""
    with open(file, "rb") as source:
        compile(source.read(), file, "exec", dont_inherit=True)


def probe_gradio(session: Session, target: Job) -> None:
    def build() -> bool:
        gradio = importlib.import_module("gradio")
        built: list[Any] = []

        def launch(self: Any, *_: Any, **__: Any) -> NoReturn:
            built.append(self)
            raise Launched

        gradio.Blocks.launch = launch
        with contextlib.suppress(Launched):
            if target["launches"]:
                names = run_as_main(session, target)
            else:
                names = vars(import_module(session, target))
            built += [value for value in names.values() if isinstance(value, gradio.Blocks)]
            built += [names[name]() for name in target["factories"] if not built]
        apps = [app for app in built if isinstance(app, gradio.Blocks)]
        if not apps:
            raise Skip("builds no interface when started")
        for app in apps:
            app.get_config_file()
        return True

    call = f"build the Gradio app of {shown_name(session, target['file'])}"
    session.check(Probe(call, place_of_target(target), "load"), build)


def probe_qt(session: Session, target: Job) -> None:
    raised: list[BaseException] = []

    def load() -> Any:
        widgets = importlib.import_module(f"{target['binding']}.QtWidgets")
        keep_from_waiting(session, widgets)
        # Qt hands exceptions in slots and event handlers to this hook.
        sys.excepthook = lambda _, error, __: raised.append(error)
        try:
            return import_module(session, target)
        except Launched:
            return True

    def render(make: Any) -> None:
        raised.clear()
        widget = make()
        widget.show()
        application.processEvents()
        widget.grab()
        widget.hide()
        kept.append(widget)
        if raised:
            raise raised[0]

    probe = Probe(f"import {target['ways'][0]['name']}", place_of_target(target), "load")
    module = session.obtain(probe, load, is_counted=target["launches"])
    if not inspect.ismodule(module):
        return
    widgets = sys.modules[f"{target['binding']}.QtWidgets"]
    application = widgets.QApplication.instance() or widgets.QApplication(["qc"])
    kept.append(application)
    for name, kind in list(vars(module).items()):
        is_widget = inspect.isclass(kind) and issubclass(kind, widgets.QWidget)
        if is_widget and kind.__module__ == module.__name__ and not name.startswith("_"):
            built = construct(session, kind, place_of(kind, probe.place))
            if built:
                built[0].call += ".show()"
                session.check(built[0], functools.partial(render, built[1]))


def keep_from_waiting(session: Session, widgets: Any) -> None:
    def prompts(*_: Any, **__: Any) -> None:
        session.guard.stop("asks for input")

    for name in ("exec", "exec_"):
        setattr(widgets.QApplication, name, launched)
        for kind in (widgets.QDialog, widgets.QMessageBox, widgets.QMenu):
            setattr(kind, name, prompts)
    for name in ("about", "critical", "information", "question", "warning"):
        setattr(widgets.QMessageBox, name, prompts)
    for kind in (widgets.QFileDialog, widgets.QInputDialog):
        for name in dir(kind):
            if name.startswith("get"):
                setattr(kind, name, prompts)
