"""Small invented KLIC deliveries, soundings and boreholes, and a way to damage them."""

import random
import zipfile

LINE = "155000 463000 155010 463000"


def link(name="L1", positions=LINE, attributes='srsName="EPSG:28992"'):
    return curve_link(name, f"<gml:LineString {attributes}><gml:posList>{positions}</gml:posList></gml:LineString>")


def curve_link(name, geometry):
    return f'<u:UtilityLink gml:id="{name}"><u:centrelineGeometry>{geometry}</u:centrelineGeometry></u:UtilityLink>'


def pipe(extra="", links=("L1",), kind="Waterleiding", name="P1"):
    references = "".join(f'<u:link xlink:href="{name}"/>' for name in links)
    return f'<imkl:{kind} gml:id="nl.imkl-KL1.{name}"><u:inNetwork xlink:href="N1"/>{references}{extra}</imkl:{kind}>'


def network(theme="water", extra=""):
    return f'<imkl:Utiliteitsnet gml:id="N1">{term("thema", theme)}{extra}</imkl:Utiliteitsnet>'


def term(tag, value):
    return f'<imkl:{tag} xlink:href="http://example.org/{value}"/>'


def measure(tag, value, unit):
    return f'<imkl:{tag} uom="urn:ogc:def:uom:OGC::{unit}">{value}</imkl:{tag}>'


def imkl(*features):
    members = "\n".join(f"<gml:featureMember>{feature}</gml:featureMember>" for feature in features)
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<gml:FeatureCollection xmlns:gml="http://www.opengis.net/gml/3.2" '
        'xmlns:imkl="http://www.geostandaarden.nl/imkl/wibon" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'xmlns:u="http://inspire.ec.europa.eu/schemas/net/4.0">\n{members}\n</gml:FeatureCollection>'
    )


def write_zip(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return path


# Depth, cone resistance and friction: a metre of soft clay on a metre of medium sand.
READINGS = [(step / 10, *((0.6, 0.018) if step < 10 else (16.0, 0.1))) for step in range(21)]

SOUNDING_GEF = """#GEFID= 1, 1, 0
#REPORTCODE= GEF-CPT-Report, 1, 1, 2
#TESTID= Sondering ë
#COLUMN= 3
#COLUMNINFO= 1, m, sondeerlengte, 1
#COLUMNINFO= 2, MPa, conusweerstand, 2
#COLUMNINFO= 3, MPa, wrijving, 3
#COLUMNVOID= 2, 99.999
#COLUMNVOID= 3, 0.999
#COLUMNSEPARATOR= ;
#RECORDSEPARATOR= !
#LASTSCAN= 21
#XYID= 31000, 155000.5, 463000.5
#ZID= 31000, 1.50, 0.01
#EOH=
""" + "".join(f"{depth:.3f};{cone:.3f};{friction:.3f};!\n" for depth, cone, friction in READINGS)

BOREHOLE_GEF = """#GEFID= 1, 1, 0
#PROCEDURECODE= GEF-BORE-Report, 1, 0, 0
#COLUMN= 2
#COLUMNINFO= 1, m, Laag van, 1
#COLUMNINFO= 2, m, Laag tot, 2
#COLUMNSEPARATOR= ;
#RECORDSEPARATOR= !
#XYID= 31000, 155000, 463000
#ZID= 31000, -1
#EOH=
0.0;2.5;'Vk3 PL (resten)';'nat; slap!';!
"""

_ROWS = ";".join(
    ",".join(str({0: depth, 3: cone, 18: friction}.get(index, -999999)) for index in range(25))
    for depth, cone, friction in READINGS
)
SOUNDING_XML = f"""<?xml version="1.0" encoding="UTF-8"?>
<dispatchDataResponse><CPT_O><broId>CPT1</broId>
<deliveredLocation><location srsName="urn:ogc:def:crs:EPSG::28992"><pos>155000.5 463000.5</pos></location>
</deliveredLocation>
<deliveredVerticalPosition><offset>1.5</offset><verticalDatum>NAP</verticalDatum></deliveredVerticalPosition>
<cptResult><TextEncoding tokenSeparator="," blockSeparator=";"/><values>{_ROWS};</values></cptResult>
</CPT_O></dispatchDataResponse>"""

_SPLINTERS = [b"", b"-", b",", b";", b"!", b"\n", b"\0", b"\xff", b"nan", b"1e308", b"9" * 30, b"<", b"'", b"{", b"0"]


def damaged(content, count, seed=1):
    """Copies of `content`, each with a few bytes replaced, dropped, or moved."""
    generator = random.Random(seed)
    for _ in range(count):
        copy = bytearray(content)
        for _ in range(generator.randint(1, 3)):
            start, source = generator.randrange(len(copy) + 1), generator.randrange(len(content))
            length = generator.choice([0, 1, 1, 2, 5, 40])
            copy[start : start + length] = generator.choice(
                [generator.choice(_SPLINTERS), generator.randbytes(length), content[source : source + length]]
            )
        yield bytes(copy)
