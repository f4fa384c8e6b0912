"""Requests through QGIS's network manager, so with its proxy, its certificates and its time-out."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar
from urllib.parse import urlencode

from qgis.core import QgsBlockingNetworkRequest, QgsFeedback
from qgis.PyQt.QtCore import QByteArray, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...calc.model.progress import Cancelled, Progress
from ...calc.model.text import Text
from ..layers.retry import RequestError, retried
from .addresses import Service

_LOOK_EVERY_MS = 50
_MAY_PASS = (408, 429)  # and every status from 500
_EXPLANATION = re.compile(
    r'(?:rejectionReason|ExceptionText|ServiceException)(?:\s[^>]*)?>([^<]+)<|"detail":\s*"([^"]+)'
)
_OUTCOMES = QgsBlockingNetworkRequest.ErrorCode
T = TypeVar("T")


class Answer(NamedTuple):
    status: int
    content: bytes
    pause_s: float  # that the service asks for
    failure: Text | str  # of the connection


def url_of(service: Service, path: str = "", query: Any = ()) -> str:
    """The address may have a query of its own, such as a key."""
    base, _, own_query = service.address.partition("?")
    queries = "&".join(filter(None, (own_query, urlencode(query, safe=":/,()"))))
    return (f"{base.rstrip('/')}/{path}" if path else base) + (f"?{queries}" if queries else "")


def explanation_in(content: bytes) -> str:
    """Why a service refuses, in its own words."""
    found = _EXPLANATION.search(content[:20_000].decode("utf-8", "replace"))
    return (found[1] or found[2]).strip() if found else ""


def unreadable(content: bytes) -> RequestError:
    return RequestError(explanation_in(content) or Text("the answer cannot be read"))


def ask(
    service: Service,
    url: str,
    read: Callable[[bytes], T],
    progress: Progress,
    body: Mapping[str, Any] | None = None,
    also_read: int = 200,
) -> T:
    """What `read` makes of the answer. If it raises a RequestError, that counts as a failed request.

    With a `body` it is a POST. `also_read` is a status that `read` knows how to deal with.
    """

    def attempt() -> T:
        if QUrl(url).scheme() not in ("http", "https") or not QUrl(url).host():
            raise RequestError(Text("its address does not start with https://"), is_final=True)
        answer = send(url, None if body is None else json.dumps(body).encode(), progress.is_cancelled)
        if answer.status >= 400 and answer.status != also_read:
            reason = ", ".join(filter(None, (f"HTTP {answer.status}", explanation_in(answer.content))))
            raise RequestError(reason, answer.status < 500 and answer.status not in _MAY_PASS, answer.pause_s)
        if answer.failure and answer.status < 400:
            raise RequestError(answer.failure)
        return read(answer.content)

    return retried(attempt, service.title, service.address, progress.is_cancelled)


def send(url: str, body: bytes | None, is_cancelled: Callable[[], bool]) -> Answer:
    """Never from the cache: the files say when they were fetched, and a bad answer must not come back."""
    request, asking = QNetworkRequest(QUrl(url)), QgsBlockingNetworkRequest()
    feedback, timer = QgsFeedback(), QTimer()
    timer.timeout.connect(lambda: feedback.cancel() if is_cancelled() else None)
    timer.start(_LOOK_EVERY_MS)
    try:
        if body is None:
            outcome = asking.get(request, True, feedback)
        else:
            request.setHeader(QNetworkRequest.KnownHeaders.ContentTypeHeader, "application/json")
            outcome = asking.post(request, QByteArray(body), True, feedback)
    finally:
        timer.stop()
    if is_cancelled():
        raise Cancelled
    reply = asking.reply()
    failure: Text | str = "" if outcome == _OUTCOMES.NoError else asking.errorMessage()
    if outcome == _OUTCOMES.TimeoutError or reply.error() == QNetworkReply.NetworkError.OperationCanceledError:
        failure = Text("no answer came in time")
    pause = bytes(reply.rawHeader(b"Retry-After")).strip()
    status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute) or 0
    return Answer(status, bytes(reply.content()), float(pause) if pause.isdigit() else 0.0, failure)
