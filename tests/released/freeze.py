"""Freezes a release: writes the folder that the tests here hold every later commit to. Run it at the release's commit.

make importable && PYTHONPATH=build/python:tests QT_QPA_PLATFORM=offscreen .venv/bin/python tests/released/freeze.py
"""

import ast
import json
import shutil
import sys
from itertools import cycle, groupby, product
from pathlib import Path
from tempfile import TemporaryDirectory

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem
from released import core_surface, processing_surface
from released.folders import HERE

from dikecross import calc
from dikecross.calc import Case, assess, load_case, save_case
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.crossing.record import crossing_from_json
from dikecross.calc.model.version import VERSION
from dikecross.plugin.results.tables import Tables
from dikecross.plugin.study.study import Study
from support.cases import CASES, published_case
from support.package import ROOT
from support.scenes import PIPE, RD, STRAIGHT_DIKE, X0, Y0, dike_layer, line, line_layer, pipe_across, terrain_layer

TRENCH_INPUTS = core_surface.inputs_of("open_trench")
MATERIALS, MEDIA, METHODS = (
    TRENCH_INPUTS[path]["choices"] for path in ("pipe.material", "medium.kind", "installation.method")
)
# The names of docs/scripting.md and docs/advice.md, by the object of `core_surface.examples` that has them.
DOCUMENTED = {
    "calc": calc.__all__,
    "Case": ["from_dict"],
    "case": ["to_dict", "values", "with_values"],
    "assessment": ["verdict", "values", "unity_check", "to_dict"],
    "advice": ["suggestions", "sensitive", "remarks"],
    "suggestion": ["key", "text", "changes", "verdict"],
    "sensitive": ["field", "text", "changes", "verdict"],
    "error": ["field"],
}
# Where the sentences of a saved crossing's notes come from, with the labels and errors inside them.
SOURCES_OF_NOTES = (
    "calc/crossing/search",
    "calc/reading",
    "calc/model/decoding.py",
    "calc/model/inputs.py",
    "plugin/layers",
)

SOIL_LAYERS = {
    "installation.layers.0.top_level_m": 5.0,
    "installation.layers.0.kind": "clay",
    "installation.layers.1.top_level_m": -3.0,
    "installation.layers.1.kind": "sand_medium",
    "installation.layers.1.friction_angle_deg": 31.0,
}
SEEPAGE_PATH = {
    "seepage.head_m": 0.8,
    "seepage.creep_factor": 7.0,
    "seepage.paths.0.name": "Under the berm",
    "seepage.paths.0.natural_vertical_m": 0.0,
    "seepage.paths.0.natural_horizontal_m": 48.0,
    "seepage.paths.0.vertical_m": 6.0,
    "seepage.paths.0.horizontal_m": 48.0,
    "seepage.paths.0.screened": True,
}
RUN_ASSUMPTIONS = {
    "EDITION": 2,
    "SOIL_KIND": 11,
    "TRAFFIC": 2,
    "GROUNDWATER_DEPTH_M": 0.6,
    "CONSTRUCTION_SETTLEMENT_MM": 10,
    "DIFFERENTIAL_SETTLEMENT_MM": 35,
    "SUPPORT_ANGLE_DEG": 90,
    "TEMPERATURE_CHANGE_K": 15,
    "IMPORTANCE_FACTOR": 0.85,
    "FRICTION_ANGLE_DEG": 24,
    "BACKFILL_MODULUS_MPA": 3,
}
CORRECTIONS = {
    "PE100": {"name": "Ø315 's-Hertogenbosch", "dike.toe_left_m": 14.0, "dike.toe_right_m": 16.5, "dike.raise_m": 0.5},
    "PE80": {"medium.crater_half_width_m": 4.0, "dike.gas_wall_length_m": 12.0},
    "PVC": {"installation.cover_m": 4.2, "installation.least_cover_m": 0.9, "installation.groundwater_depth_m": 0.7},
    "steel": {"pipe.yield_strength_mpa": 355.0, "installation.soil.kind": "peat"},
    "ductile_iron": SEEPAGE_PATH,
    "drilled": {**SOIL_LAYERS, "installation.groundwater_level_m": 0.5},
    "jacked": {"installation.laid.cover_m": 1.4, "installation.jacked.soil.kind": "sand"},
    "in_service": {"pipe.wall_loss_mm": 1.5, "installation.draws": 1000},
    "joined": {"adjoining.checked": True, "adjoining.pressure_rating_bar": 6.0},
    "mended": {"pipe.outer_diameter_mm": 250.0, "pipe.sdr": 17.0},
}


def pipe_of(material, medium="liquid"):
    wall_mm = {"steel": 6.3, "ductile_iron": 7.2, "grey_iron": 12.0}.get(material, 28.7)
    pressure_bar = None if medium == "none" else 2.5
    return {"material": material, "wall_mm": wall_mm, "medium": medium, "design_pressure_bar": pressure_bar}


def plain_case(method, material, medium="liquid", more=None):
    pipe = pipe_of(material, medium)
    values = {
        "pipe.material": material,
        "pipe.outer_diameter_mm": 315,
        "pipe.wall_mm": pipe["wall_mm"],
        "medium.kind": medium,
        "medium.design_pressure_bar": pipe["design_pressure_bar"],
    }
    return Case.from_dict({"installation": {"method": method}}).with_values({**values, **(more or {})})


def typed_cases():
    dike = {"dike.height_m": 2.0, "dike.width_m": 18.0}
    soils = cycle([None, *TRENCH_INPUTS["installation.soil.kind"]["choices"]])
    for number, (method, material, medium) in enumerate(product(("open_trench", "in_service"), MATERIALS, MEDIA)):
        more = {"installation.soil.kind": next(soils), **(dike if number % 2 == 0 else {"installation.cover_m": 1.4})}
        if method == "in_service":
            more["installation.draws"] = 1000
        yield f"{method} {material} {medium}", plain_case(method, material, medium, more)

    bore_line = {
        "installation.plan_line": [[0, 0], [150, 10], [300, 0]],
        "installation.ground_line": [[0, 1], [140, 1], [150, 4], [160, 1], [301, 1]],
        **SOIL_LAYERS,
    }
    segments = {
        "installation.segments.0.length_m": 50,
        "installation.segments.1.length_m": 65,
        "installation.segments.1.radius_m": 400,
        "installation.segments.1.bedding_mean_n_mm3": 0.011,
        "installation.sections.0.distance_m": 60,
        "installation.sections.0.cover_m": 9,
        "installation.sections.0.mud_head_m": 9,
        "installation.sections.0.soil.kind": "sand",
    }
    for number, (material, medium) in enumerate(zip(("PE100", "steel", "ductile_iron", "PVC", "PE80"), cycle(MEDIA))):
        place = dike if number % 2 == 0 else {}
        station = {"installation.dike_station_m": 150} if place else {}
        jacked = {"installation.cover_m": 3.0, "installation.jacked.soil.kind": "clay", **place}
        yield f"jacked {material}", plain_case("jacked", material, medium, jacked)
        yield f"bore line {material}", plain_case("drilled", material, medium, {**bore_line, **place, **station})
        yield f"bore segments {material}", plain_case("drilled", material, medium, {**segments, **place})

    corrugation = {
        "pipe.wall_mm": 1.25,
        "pipe.corrugation.height_mm": 12.0,
        "pipe.corrugation.inner_radius_mm": 10.0,
        "pipe.corrugation.outer_radius_mm": 14.0,
        "pipe.corrugation.axial_checked": True,
    }
    yield "corrugated", plain_case("open_trench", "steel", "none", {**corrugation, **dike})
    yield "wall from the SDR", plain_case("open_trench", "PE100", more={"pipe.wall_mm": None, "pipe.sdr": 17, **dike})
    yield "seepage from the geometry", plain_case("open_trench", "PE100", more={"seepage.head_m": 0.5, **dike})
    yield "seepage by a typed path", plain_case("open_trench", "PE100", more={**SEEPAGE_PATH, **dike})
    yield "method from the material", Case.from_dict({"pipe": {"material": "grey_iron", "outer_diameter_mm": 200}})
    yield "nothing typed", Case.from_dict({})


def published_cases():
    for path in sorted(CASES.glob("*.json")):
        if not path.name.endswith(".expected.json"):
            yield f"published {path.stem}", published_case(path.stem)


def crossings_on_the_map(scratch):
    """The rows of `CROSSINGS` of four runs over one dike. Each pipe's name is its own."""
    terrain, places = terrain_layer(scratch / "terrain.tif"), iter(range(-145, 150, 11))
    layers = [{"top_m": 1.0, "bottom_m": 0.0, "kind": "peat"}, {"top_m": 0.0, "bottom_m": -25.0, "kind": "sand_loose"}]
    soundings = line_layer([(f"Point ({X0 + 100} {Y0 - 20})", {"id": "CPT 1", "layers": json.dumps(layers)})])

    def across(name, **cells):
        return pipe_across(x_m=next(places)), {**PIPE, "id": name, **cells}

    def with_levels(name, level_m, **cells):
        x_m = next(places)
        wkt = line((x_m, -120, 0), (x_m, -40, level_m), (x_m, 40, level_m), (x_m, 120, 1))
        return wkt, {**PIPE, "id": name, "cover_m": None, **cells}

    def check(pipes, crs=RD, dike=None, **parameters):
        layers = {"PIPES": line_layer(pipes, "pipes", crs), "DIKES": dike_layer(STRAIGHT_DIKE, **dike or {})}
        parameters = {**layers, "TERRAIN": terrain, "PARALLEL": None, **parameters}
        return processing_surface.run("dikecross:checkcrossings", parameters)["CROSSINGS"]

    plain = [across(material, **pipe_of(material, medium)) for material, medium in zip(MATERIALS, cycle(MEDIA))]
    x_m = next(places)
    plain.append((line((x_m, -120), (x_m, 8)), {**PIPE, "id": "joined"}))
    plain.append((line((x_m, 8), (x_m, 120)), {**PIPE, "id": "thinner", "wall_mm": 18.7}))
    untidy = [
        across("unreadable", outer_diameter_mm="rubbish", wall_mm="1.250", material="kaas", design_pressure_bar="0"),
        across("mended", outer_diameter_mm="?mm", wall_mm=None, material="HDPE", design_pressure_bar="85 kPa"),
    ]
    assumed = [across(method, installation=method) for method in METHODS]
    sounded = [with_levels("levels", -1.0), with_levels("bore with levels", -9.0, installation="drilled")]
    sounded += [with_levels("jacked with levels", -1.5, installation="jacked")]
    return {
        "plain": check(plain),
        "untidy": check(untidy, crs="", dike={"importance_factor": "high"}),
        "assumed": check(assumed, **RUN_ASSUMPTIONS),
        "sounded": check(sounded, SOIL=soundings, Z_MEANS=1, TRAFFIC=4, GROUNDWATER_DEPTH_M=1.2),
    }


def is_from_the_run(case, path):
    """From a layer or the terrain, or assumed by a run: not what a default or the catalogue fills in."""
    if case.origins[path] in ("assumed", "derived"):
        return case.with_values({path: None}).values.get(path) != case.values[path]
    return case.origins[path] != "typed"


def freeze_cases(folder, runs, scratch):
    key_lists = []

    def numbers_of(keys):
        """Cases share most of their keys, so each group, such as `zone`, is kept once in `value_keys.json`."""
        groups = [list(group) for _, group in groupby(sorted(keys), lambda key: key.partition(".")[0])]
        key_lists.extend(group for group in groups if group not in key_lists)
        return [key_lists.index(group) for group in groups]

    def entry(name, text):
        path = scratch / "case.json"
        path.write_text(text, encoding="utf-8")
        case = load_case(path)
        assessment = assess(case)
        return {
            "id": name,
            "verdict": assessment.verdict.value,
            "value_keys": numbers_of(assessment.values),
            "from_the_run": sorted(path for path in case.given() if is_from_the_run(case, path)),
            "case": json.loads(text),
        }

    def saved(case):
        save_case(case, scratch / "saved.json")
        return (scratch / "saved.json").read_text(encoding="utf-8")

    mapped = [row for run in ("assumed", "sounded", "untidy") for row in runs[run]]
    files = {
        "published": [entry(name, saved(case)) for name, case in published_cases()],
        "typed": [entry(name, saved(case)) for name, case in typed_cases()],
        "map": [entry(f"map {row['pipe_id']}", row["case_json"]) for row in mapped],
    }
    folder.mkdir()
    for name, entries in files.items():
        (folder / f"{name}.jsonl").write_text("".join(f"{compact(each)}\n" for each in entries), encoding="utf-8")
    (folder / "value_keys.json").write_text("[\n" + ",\n".join(map(compact, key_lists)) + "\n]\n", encoding="utf-8")


def freeze_study(folder, runs):
    crossings = [crossing_from_json(row["record"]) for rows in runs.values() for row in rows]
    outcomes = [assess_crossing(each.with_typed(CORRECTIONS.get(each.pipe_id, {})), strict=True) for each in crossings]
    Study.create(folder / "study.gpkg", QgsCoordinateReferenceSystem(RD), Tables.of(outcomes))
    described = [
        {
            "id": outcome.crossing.id,
            "verdict": outcome.assessment.verdict.value,
            "typed": dict(outcome.crossing.typed),
            "from_layers": dict(outcome.crossing.inputs),
            "assumed_by_the_run": dict(outcome.crossing.defaults),
            "notes": [str(note.text) for note in outcome.crossing.notes],
            "joints": len(outcome.crossing.joints),
            "has_levels": outcome.crossing.depth.levels_m is not None,
            "sounding": outcome.crossing.soil and outcome.crossing.soil.name,
        }
        for outcome in outcomes
    ]
    write(folder / "study.json", described)


def surface(scratch):
    examples = core_surface.examples()
    python = {}
    for owner, names in DOCUMENTED.items():
        for name in names:
            member = getattr(examples[owner], name)
            is_function = callable(member) and not isinstance(member, type)
            python[f"{owner}.{name}"] = core_surface.signature(member) if is_function else None
    algorithms = processing_surface.declarations()
    for name, algorithm in algorithms.items():
        algorithm["fields"] = processing_surface.output_fields(name, scratch)
        algorithm["meanings"] = processing_surface.meanings(name, scratch)
    return {
        "python": python,
        "verdicts": {verdict.name: verdict.value for verdict in calc.Verdict},
        "flags": core_surface.flags(),
        "json_keys": core_surface.json_keys(scratch),
        "inputs": {method: core_surface.inputs_of(method) for method in METHODS},
        "processing": dict(sorted(algorithms.items())),
    }


def saved_texts():
    places = [ROOT / source for source in SOURCES_OF_NOTES]
    files = [file for place in places for file in (place.rglob("*.py") if place.is_dir() else [place])]
    nodes = [node for file in files for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))]
    calls = [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Text"]
    return sorted({call.args[0].value for call in calls})


def compact(data):
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def write(path, data):
    path.write_text(json.dumps(data, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")


def main():
    if (HERE / VERSION).exists():
        sys.exit(f"Release {VERSION} is frozen already. Set the new version in metadata.txt first.")
    with TemporaryDirectory() as temporary:
        scratch, folder = Path(temporary), Path(temporary, VERSION)
        folder.mkdir()
        runs = crossings_on_the_map(scratch)
        freeze_cases(folder / "cases", runs, scratch)
        freeze_study(folder, runs)
        write(folder / "surface.json", surface(scratch))
        write(folder / "saved_texts.json", saved_texts())
        shutil.copytree(folder, HERE / VERSION)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main()
