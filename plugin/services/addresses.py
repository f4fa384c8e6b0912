"""The services that are asked. An address or a layer's name that has changed is a setting."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsSettings

from ...calc.model.text import Text

_SETTINGS = "dikecross/services"


class Service(NamedTuple):
    key: str  # also the role of its layer in the dock
    title: Text
    source: str
    licence: str
    address: str  # empty: it is left out
    layer: str  # the coverage or the collection


DIKES = Service(
    "dikes",
    Text("Dike lines"),
    "Waterschappen Keringen IMWA, Het Waterschapshuis",
    "CC BY-SA 4.0",
    "https://api.pdok.nl/hwh/waterschappen-keringen-imwa/ogc/v1",
    "waterkering",
)
TERRAIN = Service(
    "terrain",
    Text("AHN terrain"),
    "Actueel Hoogtebestand Nederland (AHN)",
    "CC0 1.0",
    "https://service.pdok.nl/rws/ahn/wcs/v1_0",
    "dtm_05m",
)
SEWERS = Service(
    "pipes",
    Text("Sewers"),
    "Stedelijk Water (GWSW), Stichting RIONED",
    "CC0 1.0",
    "https://api.pdok.nl/rioned/beheer-stedelijk-watersystemen-gwsw/ogc/v1",
    "beheerleiding",
)
SOUNDINGS = Service(
    "soundings",
    Text("BRO soundings"),
    "Basisregistratie Ondergrond (BRO)",
    "CC0 1.0",
    "https://publiek.broservices.nl/sr/cpt/v1",
    "",
)
USUAL_SERVICES = (DIKES, SEWERS, SOUNDINGS, TERRAIN)


def chosen_services() -> dict[str, Service]:
    """By key, with what the user has changed."""
    settings = QgsSettings()
    return {
        usual.key: usual._replace(
            address=settings.value(f"{_SETTINGS}/{usual.key}/address", usual.address, type=str).strip(),
            layer=settings.value(f"{_SETTINGS}/{usual.key}/layer", usual.layer, type=str).strip() or usual.layer,
        )
        for usual in USUAL_SERVICES
    }


def choose_address(usual: Service, address: str, layer: str = "") -> None:
    """Only a change is kept, so that a later release can bring a new address."""
    settings = QgsSettings()
    for name, value in (("address", address.strip()), ("layer", layer.strip() or usual.layer)):
        if value == getattr(usual, name):
            settings.remove(f"{_SETTINGS}/{usual.key}/{name}")
        else:
            settings.setValue(f"{_SETTINGS}/{usual.key}/{name}", value)
