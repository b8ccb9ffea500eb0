"""The routes, and their share of the event loop."""

import asyncio
import errno
import os
import secrets
import socket
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from http import HTTPStatus
from pathlib import Path

from bridge.config import WebSettings
from bridge.errors import BridgeError
from bridge.mqtt_state import MqttState
from bridge.plant import ControllerView, Plant, Subscriber
from bridge.plant.history import Unavailable
from bridge.recipes import RecipeBook
from bridge.web import history, http, metrics, views
from bridge.web.faces import Overview
from bridge.web.hosts import host_check
from bridge.web.http import Response

_SLICE = 0.001  # seconds of work before the pollers get the loop back
_REST = 4  # times as long as the work, so that all clients together get a fifth of the loop
_HISTORY_REST = 2  # the same for reading the history, which is done in its own thread
_JSON = "application/json"
_CSV = "text/csv; charset=utf-8"
_HISTORY_ROUTES = ("/api/trend", "/api/trend.csv", "/api/journal", "/api/journal.csv")
_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}
_REMEDIES = {
    errno.EADDRINUSE: "stop the program that has the port, or choose another under web.listen",
    errno.EACCES: "choose a port above 1023 under web.listen",
}


class StatusPage(Subscriber):
    def __init__(
        self, plant: Plant, book: RecipeBook, mqtt: MqttState, settings: WebSettings
    ) -> None:
        self._plant = plant
        self._book = book
        self._mqtt = mqtt
        self._settings = settings
        self._host, self._port = settings.host, settings.port
        self._files = _static_files()
        self._turn = asyncio.Lock()
        self._rested_at = 0.0
        self._shared: dict[str, tuple[float, Response]] = {}  # by path, with when it was begun
        self._listener: socket.socket | None = None
        self._history_turn = asyncio.Lock()
        self._history_rested_at = 0.0
        self._serving: asyncio.Task[None] | None = None
        self._unsubscribe: Callable[[], None] = lambda: None
        self.controllers_changed((), ())

    def controllers_changed(
        self, removed: Sequence[ControllerView], added: Sequence[ControllerView]
    ) -> None:
        controllers, alarms = self._plant.controllers, self._plant.alarms
        self._overviews = {
            name: Overview(each, alarms.of(name)) for name, each in controllers.items()
        }
        self._instance = secrets.token_hex(8)  # tells an open page to build itself again

    @property
    def url(self) -> str:
        host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(self._host, self._host)
        return f"http://[{host}]:{self._port}/" if ":" in host else f"http://{host}:{self._port}/"

    async def start(self) -> None:
        try:
            self._listener = await http.listen(self._host, self._port)
        except OSError as error:
            number = error.errno or 0
            cause = os.strerror(number) if number > 0 else error.strerror or str(error)
            remedy = _REMEDIES.get(number, "give an address of this machine under web.listen")
            raise BridgeError(
                f"the status page cannot listen on {self._host}:{self._port}: {cause}; {remedy}"
            ) from None
        address, self._port = self._listener.getsockname()[:2]
        site = http.Site(
            self._answer, host_check(self._settings, self._plant.gateway.server, address)
        )
        self._unsubscribe = self._plant.subscribe(self)
        self._serving = asyncio.create_task(http.serve(self._listener, site))

    async def stop(self) -> None:
        listener, self._listener = self._listener, None
        if listener is None or self._serving is None:
            return
        self._unsubscribe()
        self._serving.cancel()
        await asyncio.wait([self._serving])
        listener.close()

    async def _answer(self, path: str, query: Mapping[str, str]) -> Response:
        overviews = list(self._overviews.values())
        overview = self._overviews.get(query.get("controller", ""))
        if path in self._files:
            return self._files[path]
        if path == "/healthz":
            return self._health()
        problem = self._plant.history.problem if self._plant.history else None
        lines = list(self._plant.lines.values())
        if path == "/metrics":
            pieces = metrics.metrics(lines, overviews, problem is not None, self._mqtt)
            return await self._share(path, pieces, metrics.CONTENT_TYPE)
        if path == "/api/status":
            pieces = views.status(
                self._plant.gateway,
                self._instance,
                lines,
                overviews,
                problem,
                self._plant.file_difference,
                self._book,
                self._mqtt,
            )
            return await self._share(path, pieces, _JSON)
        if path == "/api/parameters" and overview:
            pieces = views.parameters(overview, _number(query, "channel"))
        elif path in _HISTORY_ROUTES and (overview or "journal" in path):
            try:
                pieces = await self._from_history(path, query, overview)
            except Unavailable as error:
                return Response.error(HTTPStatus.SERVICE_UNAVAILABLE, str(error))
        else:
            return Response.error(HTTPStatus.NOT_FOUND)
        async with self._turn:
            return Response(await self._paced(pieces), _CSV if path.endswith(".csv") else _JSON)

    async def _from_history(
        self, path: str, query: Mapping[str, str], overview: Overview | None
    ) -> Iterator[str]:
        """It has a turn of its own, so that a long trend never holds up the values."""
        is_csv, span = path.endswith(".csv"), _number(query, "span")
        async with self._history_turn:
            await asyncio.sleep(max(self._history_rested_at - time.monotonic(), 0))
            store, began = self._plant.history, time.monotonic()
            try:
                if "journal" in path or overview is None:
                    most = history.EVENTS_IN_CSV if is_csv else history.EVENTS_SHOWN
                    found = await history.read_journal(store, span, most)
                    return (history.journal_csv if is_csv else history.journal_json)(*found)
                faces = overview.faces
                if "channel" in query:
                    faces = [face for face in faces if face.channel == _number(query, "channel")]
                width, since = _number(query, "width"), _number(query, "since")
                trend = await history.read_trend(store, faces, span, width, since)
                return (history.trend_csv if is_csv else history.trend_json)(trend)
            finally:
                ended = time.monotonic()
                self._history_rested_at = ended + _HISTORY_REST * (ended - began)

    def _health(self) -> Response:
        if hung := [line.name for line in self._plant.lines.values() if not line.is_polling()]:
            reason = f"the poll has hung on {', '.join(hung)}"
            return Response.error(HTTPStatus.SERVICE_UNAVAILABLE, reason)
        return Response(b"ok\n")

    async def _share(self, path: str, pieces: Iterable[str], content_type: str) -> Response:
        """All who waited for their turn get the same response, begun after they asked."""
        asked = time.monotonic()
        async with self._turn:
            if path not in self._shared or self._shared[path][0] <= asked:
                began = time.monotonic()
                self._shared[path] = began, Response(await self._paced(pieces), content_type)
            return self._shared[path][1]

    async def _paced(self, pieces: Iterable[str]) -> bytes:
        """Work in short slices with a rest after each. The caller holds the turn."""
        made = []
        began = await self._rest()
        for piece in pieces:
            made.append(piece.encode())
            worked = time.thread_time() - began
            self._rested_at = time.monotonic() + _REST * worked
            if worked > _SLICE:
                began = await self._rest()
        return b"".join(made)

    async def _rest(self) -> float:
        await asyncio.sleep(max(self._rested_at - time.monotonic(), 0))
        return time.thread_time()


def _number(query: Mapping[str, str], key: str) -> int:
    text = query.get(key, "")
    return int(text) if text.isdecimal() and len(text) < 16 else 0


def _static_files() -> dict[str, Response]:
    found = {
        f"/{file.name}": Response(file.read_bytes(), f"{_TYPES[suffix]}; charset=utf-8")
        for file in Path(__file__).with_name("static").iterdir()
        if (suffix := file.name.rpartition(".")[2]) in _TYPES
    }
    return found | {"/": found["/index.html"]}
