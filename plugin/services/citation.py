"""Where fetched files came from. It is kept in `sources.json` beside them, so a report can cite it offline."""

from __future__ import annotations

import json
from collections.abc import Mapping
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

from qgis.core import QgsRectangle

from ...calc.model.text import Text
from ..layers.retry import host_of
from .addresses import Service
from .area import corners

SOURCES_FILE = "sources.json"


def write_sources(folder: Path, services: Mapping[str, Service], area: QgsRectangle) -> None:
    """`services` are by the name of their file."""
    now = datetime.now(timezone.utc).astimezone().isoformat(timespec="seconds")
    files = {
        name: {
            "source": service.source,
            "address": _without_secrets(service.address),
            "layer": service.layer,
            "licence": service.licence,
            "fetched": now,
        }
        for name, service in services.items()
    }
    about = {"format": 1, "area_rd_new": [round(side, 2) for side in corners(area)], "files": files}
    (folder / SOURCES_FILE).write_text(json.dumps(about, indent=2) + "\n", encoding="utf-8")


def _without_secrets(address: str) -> str:
    scheme, _, rest = address.partition("?")[0].partition("://")
    return f"{scheme}://{host_of(address)}/{rest.partition('/')[2]}"


def citation_of(layer_or_file: Any) -> Text | None:
    """For a layer (in the main thread), its source or a path. None for what DikeCross did not fetch."""
    source = layer_or_file.source() if hasattr(layer_or_file, "source") else str(layer_or_file)
    file = Path(source.partition("|")[0])
    try:
        entry = json.loads(file.with_name(SOURCES_FILE).read_text(encoding="utf-8"))["files"][file.name]
        return Text(
            "{source}, fetched on {date} from {address}. Licence: {licence}.",
            source=str(entry["source"]),
            date=str(entry["fetched"])[:10],
            address=f"{entry['address']} ({entry['layer']})" if entry["layer"] else str(entry["address"]),
            licence=str(entry["licence"]),
        )
    except (OSError, ValueError, TypeError, KeyError):
        return None
