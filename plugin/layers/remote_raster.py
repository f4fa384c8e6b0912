"""Blocks of a raster on a server. When a WCS request fails, QGIS gives zeros and reports success."""

from __future__ import annotations

import re
from typing import Any
from urllib.parse import unquote

from qgis.core import (
    QgsNetworkAccessManager,
    QgsRasterBlock,
    QgsRasterBlockFeedback,
    QgsRasterDataProvider,
    QgsRectangle,
)
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...calc.model.errors import InputError
from ...calc.model.text import Text
from ..ogr_tables import gdal_errors_raised
from .retry import RequestError, retried

_ADDRESS = re.compile(r"https?://[^\s'\"&]+|/vsi(?:s3|gs|az|adls|oss|swift)/\S+")


def read_block(
    provider: QgsRasterDataProvider, name: str, band: int, window: QgsRectangle, columns: int, rows: int
) -> QgsRasterBlock:
    """Raises a ServiceError if a server keeps failing. A part of a local file that cannot be read is a hole."""
    address = _address_in(provider.dataSourceUri())

    def attempt() -> QgsRasterBlock:
        feedback = QgsRasterBlockFeedback()
        if provider.name() == "wcs":
            block, failures = _watched_block(provider, band, window, columns, rows, feedback)
        else:
            block, failures = provider.block(band, window, columns, rows, feedback), []
        failures += feedback.errors()
        is_open = provider.isValid()  # a copy opens its file at the first block, and gives zeros if it cannot
        if not (is_open or address):
            raise InputError(Text("The raster {name} cannot be read. Check its source.", name=name))
        if address and not (is_open and block.isValid()):
            failures.append(Text("the answer cannot be read"))
        if failures and (address or _address_in(str(failures))):  # a local mosaic may have its tiles on a server
            provider.reloadData()  # or it remembers the failed answer
            raise RequestError(failures[0])
        return block

    return retried(attempt, name, address)


def _address_in(text: str) -> str:
    found = _ADDRESS.search(unquote(text))
    return found[0] if found else ""


def _watched_block(provider: QgsRasterDataProvider, *request: Any) -> tuple[QgsRasterBlock, list[Text | str]]:
    """Zeros can be true ground, so it is the replies that are judged."""
    failures: list[Text | str] = []

    def judge(reply: QNetworkReply) -> None:
        try:
            failure = _failure_of(reply)
        except RuntimeError:  # in a worker thread PyQt may take it for a deleted reply that had its address
            failure = Text("the answer cannot be read")
        if failure:
            failures.append(failure)

    # Qt's own signal, which QGIS hides behind one that also tells of the requests of other threads.
    finished = super(QgsNetworkAccessManager, QgsNetworkAccessManager.instance()).finished
    finished.connect(judge)
    block = QgsRasterBlock()
    try:
        with gdal_errors_raised():
            block = provider.block(*request)
    except RuntimeError:
        failures.append(Text("the answer cannot be read"))
    finally:
        finished.disconnect(judge)
    return block, failures


def _failure_of(reply: QNetworkReply) -> Text | str:
    is_redirect = reply.attribute(QNetworkRequest.Attribute.RedirectionTargetAttribute)
    if "getcoverage" not in reply.url().toString().lower() or is_redirect:
        return ""
    if reply.error() != QNetworkReply.NetworkError.NoError:
        status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
        return f"HTTP {status}" if status and status >= 400 else Text("no whole answer came")
    return Text("the answer is no raster") if bytes(reply.peek(64)).lstrip()[:1] in (b"", b"<") else ""
