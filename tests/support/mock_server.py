"""The open data services, a WFS and a WCS 1.0, on the loopback address. It serves the dike of `scenes`.

It is a process of its own, as QGIS keeps Python's lock while it waits for some answers. Each line on its input is a
JSON object of settings; it answers with the requests since the last.
"""

import json
import re
import sys
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit
from uuid import uuid4

import numpy as np
from osgeo import gdal, osr

X0, Y0 = 150_000.0, 440_000.0
USUAL = {
    "profile": [(-15, 1), (-3, 5), (3, 5), (12, 2)],  # levels by the distance north of Y0
    "cell_m": 0.5,
    "collections": {},
    "page_size": 1000,
    "soundings": [],  # of id, x, y, deregistered and the XML
    "most_found": 2000,
    "wfs": [],  # of attributes and coordinates
    "wfs_cap": None,  # it then knows no paging
    "next_link": None,
    "faults": {},  # by the number of the request, or by a pattern of its address
}
settings, requests, lock = dict(USUAL), [], threading.Lock()
RD, ETRS = osr.SpatialReference(), osr.SpatialReference()
RD.ImportFromEPSG(28992)
ETRS.ImportFromEPSG(4258)
TO_DEGREES = osr.CoordinateTransformation(RD, ETRS)
XML, OWS = "text/xml", 'xmlns:ows="http://www.opengis.net/ows/1.1" xmlns:xlink="http://www.w3.org/1999/xlink"'
GML, RD_URN = 'xmlns:gml="http://www.opengis.net/gml/3.2"', "urn:ogc:def:crs:EPSG::28992"
EXCEPTION = (
    f"<ows:ExceptionReport {OWS}><ows:Exception><ows:ExceptionText>Out of memory</ows:ExceptionText></ows:Exception>"
    "</ows:ExceptionReport>"
)


def touches(points, box):
    xy = np.array(points, float)[:, :2]
    return bool((xy.max(axis=0) >= box[:2]).all() and (xy.min(axis=0) <= box[2:]).all())


def geotiff(west, south, east, north, columns, rows):
    name = f"/vsimem/{uuid4().hex}.tif"
    y = north - (np.arange(rows) + 0.5) * (north - south) / rows
    levels = np.repeat(np.interp(y - Y0, *zip(*settings["profile"]))[:, None], columns, axis=1).astype(np.float32)
    levels[(y - Y0 > 200) & (y - Y0 < 220)] = 3.4028235e38  # water
    raster = gdal.GetDriverByName("GTiff").Create(name, columns, rows, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((west, (east - west) / columns, 0, north, 0, -(north - south) / rows))
    raster.SetSpatialRef(RD)
    raster.GetRasterBand(1).SetNoDataValue(3.4028234663852886e38)
    raster.WriteRaster(0, 0, columns, rows, levels.tobytes())
    del raster
    file = gdal.VSIFOpenL(name, "rb")
    content = gdal.VSIFReadL(1, gdal.VSIStatL(name).size, file)
    gdal.VSIFCloseL(file)
    gdal.Unlink(name)
    return 200, "image/tiff", bytes(content)


def ahn(url):
    west, east, south, north = (float(n) for pair in re.findall(r"subset=[xy]\((.+?),(.+?)\)", url) for n in pair)
    size = [round(side / settings["cell_m"]) for side in (east - west, north - south)]
    if "coverageId=dtm_05m" not in url or max(size) > 2000:
        return 404, XML, EXCEPTION.replace("Out of memory", "No such coverage")
    return geotiff(west, south, east, north, *size)


def items(base, path, query):
    if (name := path.split("/")[-2]) not in settings["collections"]:
        return 404, "application/json", '{"detail": "No such collection"}'
    assert query["bbox-crs"].endswith("28992")
    box = list(map(float, query["bbox"].split(",")))
    every = settings["collections"][name]
    found = [each for each in every if not each["geometry"] or touches(each["geometry"]["coordinates"], box)]
    first = int(query.get("cursor", "0"), 16)
    last = first + min(int(query["limit"]), settings["page_size"])
    link = settings["next_link"] or f"{base}{path}?{urlencode({**query, 'cursor': f'{last:x}'})}"
    links = [{"rel": "next", "href": link}] if last < len(found) else []
    page = {"type": "FeatureCollection", "features": found[first:last], "numberReturned": len(found[first:last])}
    return 200, "application/geo+json", json.dumps({**page, "links": links})


def search(body):
    low, high = (json.loads(body)["area"]["boundingBox"][corner] for corner in ("lowerCorner", "upperCorner"))
    found = []
    for name, x, y, deregistered, _ in settings["soundings"]:
        with lock:
            lat, lon, _ = TO_DEGREES.TransformPoint(x, y)
        if low["lat"] <= lat <= high["lat"] and low["lon"] <= lon <= high["lon"]:
            found.append(
                f"<dispatchDocument><CPT_C><b:broId>{name}</b:broId><b:deregistered>{deregistered}</b:deregistered>"
                f"<b:standardizedLocation><gml:pos>{lat} {lon}</gml:pos></b:standardizedLocation></CPT_C>"
                "</dispatchDocument>"
            )
    is_rejected = len(found) > settings["most_found"]
    inner = "<b:rejectionReason>Te veel objecten</b:rejectionReason>" if is_rejected else "".join(found)
    root = "dispatchCharacteristicsResponse"
    return 400 if is_rejected else 200, XML, f'<{root} xmlns:b="urn:bro" {GML}>{inner}</{root}>'


def wfs(query):
    features, cap = settings["wfs"], settings["wfs_cap"]
    names = 'xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:my="urn:my"'
    if query["request"] == "GetCapabilities":
        paging = '<ows:Constraint name="ImplementsResultPaging"><ows:DefaultValue>TRUE</ows:DefaultValue>'
        paging += '</ows:Constraint><ows:Constraint name="CountDefault"><ows:DefaultValue>'
        paging += f"{settings['page_size']}</ows:DefaultValue></ows:Constraint>"
        return (
            f'<wfs:WFS_Capabilities version="2.0.0" {names} {OWS}><ows:OperationsMetadata>'
            f'<ows:Operation name="GetFeature"/>{"" if cap else paging}</ows:OperationsMetadata><FeatureTypeList>'
            f"<FeatureType><Name>my:pipes</Name><DefaultCRS>{RD_URN}</DefaultCRS><ows:WGS84BoundingBox>"
            "<ows:LowerCorner>4 51</ows:LowerCorner><ows:UpperCorner>7 53</ows:UpperCorner></ows:WGS84BoundingBox>"
            "</FeatureType></FeatureTypeList></wfs:WFS_Capabilities>"
        )
    if query["request"] == "DescribeFeatureType":
        kinds = {name: "string" if isinstance(cell, str) else "double" for name, cell in features[0][0].items()}
        fields = "".join(f'<xsd:element name="{name}" type="xsd:{kind}"/>' for name, kind in kinds.items())
        return (
            f'<xsd:schema xmlns:xsd="http://www.w3.org/2001/XMLSchema" {names} {GML} targetNamespace="urn:my">'
            '<xsd:complexType name="pipesType"><xsd:complexContent><xsd:extension base="gml:AbstractFeatureType">'
            f'<xsd:sequence>{fields}<xsd:element name="line" type="gml:LineStringPropertyType"/></xsd:sequence>'
            '</xsd:extension></xsd:complexContent></xsd:complexType><xsd:element name="pipes" type="my:pipesType"/>'
            "</xsd:schema>"
        )
    box = list(map(float, query.get("bbox", "0,0,1e6,1e6").split(",")[:4]))
    found = [(number, *each) for number, each in enumerate(features) if touches(each[1], box)]
    first = int(query.get("startindex", 0))
    size = 0 if query.get("resulttype") == "hits" else min(int(query.get("count", 10**6)), cap or settings["page_size"])
    members = [
        f'<wfs:member><my:pipes gml:id="pipes.{number}">'
        + "".join(f"<my:{name}>{cell}</my:{name}>" for name, cell in cells.items())
        + f'<my:line><gml:LineString srsName="{RD_URN}"><gml:posList>{" ".join(map(str, np.ravel(points)))}'
        "</gml:posList></gml:LineString></my:line></my:pipes></wfs:member>"
        for number, cells, points in found[first : first + size]
    ]
    counts = f'numberMatched="{"unknown" if cap else len(found)}" numberReturned="{len(members)}"'
    return f"<wfs:FeatureCollection {names} {GML} {counts}>{''.join(members)}</wfs:FeatureCollection>"


def ogc_layer(base, path, query):
    """The pipes of the WFS, as QGIS's own provider for an OGC API asks for them."""
    if path.endswith("/api"):
        return {"components": {"parameters": {"limit": {"schema": {"maximum": settings["page_size"]}}}}}
    if path.endswith("/pipes"):
        return {"id": "pipes", "extent": {"spatial": {"bbox": [[4, 51, 7, 53]]}}}
    if not path.endswith("/items"):
        links = (("service-desc", "api"), ("data", "collections"))
        return {"links": [{"rel": rel, "href": f"{base}/ogc/{name}"} for rel, name in links]}
    with lock:
        lines = [[point[1::-1] for point in TO_DEGREES.TransformPoints(points)] for _, points in settings["wfs"]]
    box = list(map(float, query.get("bbox", "0,0,90,90").split(",")))
    found = [
        {"type": "Feature", "id": n, "properties": cells, "geometry": {"type": "LineString", "coordinates": line}}
        for n, ((cells, _), line) in enumerate(zip(settings["wfs"], lines))
        if touches(line, box)
    ]
    first = int(query.get("cursor", 0))
    last = first + min(int(query.get("limit", 10)), settings["page_size"])
    link = {
        "rel": "next",
        "type": "application/geo+json",
        "href": f"{base}{path}?{urlencode(query | {'cursor': last})}",
    }
    return {"type": "FeatureCollection", "features": found[first:last], "links": [link] if last < len(found) else []}


def wcs(query):
    names = 'xmlns="http://www.opengis.net/wcs" xmlns:gml="http://www.opengis.net/gml" version="1.0.0"'
    brief = "<name>dtm</name><label>dtm</label>"
    if query["request"] == "GetCapabilities":
        offer = f"<ContentMetadata><CoverageOfferingBrief>{brief}</CoverageOfferingBrief></ContentMetadata>"
        return 200, XML, f"<WCS_Capabilities {names}>{offer}</WCS_Capabilities>"
    if query["request"] == "DescribeCoverage":
        return (
            200,
            XML,
            f"<CoverageDescription {names}><CoverageOffering>{brief}<domainSet><spatialDomain>"
            f'<gml:Envelope srsName="EPSG:28992"><gml:pos>{X0 - 500} {Y0 - 500}</gml:pos><gml:pos>{X0 + 500} '
            f'{Y0 + 500}</gml:pos></gml:Envelope><gml:RectifiedGrid dimension="2"><gml:limits><gml:GridEnvelope>'
            "<gml:low>0 0</gml:low><gml:high>2000 2000</gml:high></gml:GridEnvelope></gml:limits></gml:RectifiedGrid>"
            "</spatialDomain></domainSet><supportedCRSs><requestResponseCRSs>EPSG:28992</requestResponseCRSs>"
            "<nativeCRSs>EPSG:28992</nativeCRSs></supportedCRSs><supportedFormats><formats>GeoTIFF</formats>"
            "</supportedFormats></CoverageOffering></CoverageDescription>",
        )
    return geotiff(*map(float, query["bbox"].split(",")), int(query["width"]), int(query["height"]))


class Handler(BaseHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def answer(self, body):
        parts, base = urlsplit(self.path), f"http://{self.headers['Host']}"
        query = {name.lower(): value for name, value in parse_qsl(parts.query)}
        if parts.path == "/terrain":
            return ahn(self.path)
        if parts.path == "/wcs":
            return wcs(query)
        if parts.path == "/wfs":
            return 200, XML, wfs(query)
        if parts.path.startswith("/ogc"):
            return 200, "application/json", json.dumps(ogc_layer(base, parts.path, query))
        if parts.path == "/cog.tif":
            return geotiff(X0 - 200, Y0 - 200, X0 + 200, Y0 + 200, 800, 800)
        if parts.path.endswith("/items"):
            return items(base, parts.path, query)
        if parts.path.endswith("/searches") and self.headers["Content-Type"] == "application/json":
            return search(body)
        found = [each[4] for each in settings["soundings"] if parts.path.endswith(f"/objects/{each[0]}")]
        return (200, XML, found[0]) if found else (404, XML, "")

    def respond(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        with lock:
            number, faults = len(requests), settings["faults"]
            requests.append({"url": self.path, "agent": self.headers["User-Agent"], "time": time.monotonic()})
        fitting = (kind for key, kind in faults.items() if not key.isdigit() and re.search(key, self.path))
        fault = faults.get(str(number)) or next(fitting, None)
        if fault == "silence":
            time.sleep(5)
        if fault in ("silence", "hang up"):
            return
        status, kind, content = self.answer(body)
        content, headers = content.encode() if isinstance(content, str) else content, {}
        if wanted := re.fullmatch(r"bytes=(\d+)-(\d+)", self.headers.get("Range", "")):
            first, last = int(wanted[1]), min(int(wanted[2]), len(content) - 1)
            headers["Content-Range"] = f"bytes {first}-{last}/{len(content)}"
            status, content = 206, content[first : last + 1]
        status, kind, content = {
            "503": (503, "text/html", b"<html>Service unavailable</html>"),
            "429": (429, "text/plain", b"Too many requests"),
            "wait a second": (429, "text/plain", b"Too many requests"),
            "403": (403, "text/plain", b"Forbidden"),
            "exception": (200, XML, EXCEPTION.encode()),
            "web page": (200, "text/html", b"<html><body>Log in to the network</body></html>"),
            "nothing": (200, kind, b""),
            "half": (200, kind, content[: len(content) // 2]),
        }.get(fault, (status, kind, content))
        headers |= {"Content-Type": kind, "Content-Length": len(content), "Cache-Control": "no-store"}
        self.send_response(status)
        for name, value in {**headers, **({"Retry-After": 1} if fault == "wait a second" else {})}.items():
            self.send_header(name, str(value))
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(content[: len(content) // 2] if fault == "cut off" else content)

    do_GET = do_POST = do_HEAD = respond


if __name__ == "__main__":
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    print(server.server_port, flush=True)
    for line in sys.stdin:
        with lock:
            changes = json.loads(line)
            settings.update(USUAL if changes is None else changes)
            print(json.dumps(requests), flush=True)
            requests.clear()
