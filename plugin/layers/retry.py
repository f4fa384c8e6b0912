"""Asking a service again after a pause, and giving up with a message that names it."""

from __future__ import annotations

import time
from collections.abc import Callable
from textwrap import shorten
from typing import TypeVar
from urllib.parse import urlsplit

from ...calc.model.errors import DikeCrossError
from ...calc.model.progress import Cancelled
from ...calc.model.text import Text

PAUSES_S: tuple[float, ...] = (1.0, 3.0, 8.0)
LONGEST_PAUSE_S = 60.0  # whatever the service asks for
_LOOK_EVERY_S = 0.05
_LONGEST_REASON = 300
T = TypeVar("T")


class RequestError(Exception):
    """One request failed. `is_final` if asking again cannot help; `pause_s` is what the service asks for."""

    def __init__(self, reason: Text | str, is_final: bool = False, pause_s: float = 0.0) -> None:
        super().__init__(reason)
        self.reason, self.is_final, self.pause_s = reason, is_final, pause_s


class ServiceError(DikeCrossError):
    def __init__(self, service: Text | str, address: str, reason: Text | str) -> None:
        super().__init__(
            Text(
                "The service of {service} ({host}) failed: {reason}. Nothing is made from a part of the data. "
                "Try again later, or check its address and your proxy.",
                service=service,
                host=host_of(address),
                reason=shorten(str(reason), _LONGEST_REASON).rstrip("."),
            )
        )


def host_of(address: str) -> str:
    """Without a password or a key that the address may hold."""
    try:
        return urlsplit(address).netloc.rpartition("@")[2] or "?"
    except ValueError:
        return "?"


def retried(
    attempt: Callable[[], T], service: Text | str, address: str, is_cancelled: Callable[[], bool] = lambda: False
) -> T:
    """What `attempt` gives once it raises no RequestError."""
    pauses_s = list(PAUSES_S)
    while True:
        try:
            return attempt()
        except RequestError as error:
            if error.is_final or not pauses_s:
                raise ServiceError(service, address, error.reason) from None
            end = time.monotonic() + min(max(pauses_s.pop(0), error.pause_s), LONGEST_PAUSE_S)
        while time.monotonic() < end and not is_cancelled():
            time.sleep(_LOOK_EVERY_S)
        if is_cancelled():
            raise Cancelled
