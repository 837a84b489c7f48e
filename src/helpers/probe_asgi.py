"""Calls an ASGI app in this process. Starlette's test client needs httpx, which few apps have."""

from __future__ import annotations

import asyncio
from typing import Any

from probe_model import Defect, Job


class AsgiClient:
    def __init__(self, app: Any) -> None:
        self.app = app
        self.loop = asyncio.new_event_loop()
        self.state: Job = {}
        self.tasks: list[asyncio.Task[None]] = []
        asyncio.set_event_loop(self.loop)

    def start(self) -> bool:
        scope = {"type": "lifespan", "state": self.state}
        self.exchange(scope, {"type": "lifespan.startup"}, "lifespan.startup.complete")
        return True

    def get(self, path: str, query: str) -> int:
        scope = {
            "type": "http",
            "http_version": "1.1",
            "method": "GET",
            "scheme": "http",
            "path": path,
            "raw_path": path.encode(),
            "root_path": "",
            "query_string": query.encode(),
            "headers": [(b"host", b"localhost"), (b"accept", b"*/*"), (b"user-agent", b"qc")],
            "client": ("127.0.0.1", 50000),
            "server": ("localhost", 80),
            "state": dict(self.state),
        }
        sent = self.exchange(scope, {"type": "http.request", "body": b""}, "http.response.body")
        self.tasks.pop().cancel()
        return int(sent[0]["status"])

    def exchange(self, scope: Job, request: Job, last: str) -> list[Job]:
        """Runs the app up to its first message of the type `last`: a stream may never end."""
        sent: list[Job] = []
        requests = [request]
        answered = self.loop.create_future()

        async def receive() -> Any:
            return requests.pop() if requests else await self.loop.create_future()

        async def send(message: Job) -> None:
            sent.append(message)
            # After a 500 the app goes on to raise the exception behind it.
            if message["type"] == last and sent[0].get("status") != 500:
                answered.set_result(None)
                await self.loop.create_future()  # Background tasks would come next.

        task = self.loop.create_task(self.app({"asgi": {"version": "3.0"}, **scope}, receive, send))
        self.tasks.append(task)
        self.loop.run_until_complete(
            asyncio.wait([task, answered], return_when=asyncio.FIRST_COMPLETED)
        )
        if task.done():
            task.result()
        if not sent:
            raise Defect("it sent no answer")
        return sent
