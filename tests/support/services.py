"""The mock of the services, what it serves, and the guard that keeps tests away from any other host."""

import json
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

from .ground_files import SOUNDING_XML
from .mock_server import X0, Y0


def is_loopback(url):
    return urlsplit(url).hostname == "127.0.0.1"


class Mock:
    def __init__(self):
        script = Path(__file__).with_name("mock_server.py")
        self._process = subprocess.Popen([sys.executable, script], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.url = f"http://127.0.0.1:{int(self._process.stdout.readline())}"

    def _tell(self, changes):
        self._process.stdin.write(json.dumps(changes).encode() + b"\n")
        self._process.stdin.flush()
        return json.loads(self._process.stdout.readline())

    def reset(self):
        self._tell(None)

    def set(self, **changes):
        """Requests are counted from 0 again."""
        self._tell(changes)

    def requests(self):
        """Since the last call of any method."""
        return self._tell({})

    def urls(self):
        return [request["url"] for request in self.requests()]

    def close(self):
        self._process.communicate(timeout=10)


def feature(name, points, **properties):
    geometry = points and {"type": "LineString", "coordinates": [(X0 + x, Y0 + y) for x, y in points]}
    return {"type": "Feature", "id": name, "geometry": geometry, "properties": {"naam": name, **properties}}


def dike(name, *points, status="gerealiseerd"):
    return feature(name, points, categoriewaterkering="primair", typewaterkering="hoge gronden", statusobject=status)


def sewer(name, *points, **changes):
    sizes = {"breedte_leiding": 315, "hoogte_leiding": 315, "bob_beginpunt_leiding": -0.5, "bob_eindpunt_leiding": -0.6}
    kind = {"type": "http://data.gwsw.nl/1.6/totaal/GemengdRiool", "materiaal_leiding": "PVC"}
    return feature(name, points, **{**kind, **sizes, **changes})


def sounding(number, x, y, deregistered="nee"):
    name = f"CPT{number:012}"
    content = SOUNDING_XML.replace("CPT1", name).replace("155000.5 463000.5", f"{X0 + x} {Y0 + y}")
    return name, X0 + x, Y0 + y, deregistered, content


DIKES = [
    dike("West", (-3000, 0), (-100, 0)),
    dike("East", (-100, 0), (3000, 0)),
    dike("Planned", (-100, 60), (100, 60), status="planvorming"),
]
_NO_LEVELS = {"bob_beginpunt_leiding": None, "bob_eindpunt_leiding": None}
SEWERS = [
    sewer("Gravity", (20, -120), (20, 120)),
    sewer("Pressure", (80, -120), (80, 120), type="http://data.gwsw.nl/1.6/totaal/Persleiding", **_NO_LEVELS),
    sewer("Street", (100, 130), (140, 130)),
    sewer("Far", (20, 600), (60, 600)),
]
SOUNDINGS = [sounding(1, 25, 30), sounding(2, 25, 200), sounding(3, 20, 1, "ja"), sounding(4, 120, -20)]
COLLECTIONS = {"waterkering": DIKES, "beheerleiding": SEWERS}
