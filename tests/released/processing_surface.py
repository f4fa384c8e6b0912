"""What this commit offers in Processing. `freeze.py` saves it, and the tests compare it with what was saved."""

import json
from functools import reduce

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterNumber
from qgis.PyQt.QtCore import QVariant

from dikecross.plugin.algorithms.provider import DikeCrossProvider
from support import ground_files
from support.scenes import STRAIGHT_DIKE, dike_layer, line, pipe_across, pipe_layer, run_algorithm

_TYPES = {
    QVariant.String: "text",  # noqa: QGS402
    QVariant.Double: "number",  # noqa: QGS402
    QVariant.Int: "whole number",  # noqa: QGS402
    QVariant.LongLong: "whole number",  # noqa: QGS402
    QVariant.Bool: "yes or no",  # noqa: QGS402
}
# Choices that show in a run's output as a key, whatever their label: the field, and the path if that holds a case.
_SHOWN_IN = {
    "dikecross:checkcrossings": {
        "EDITION": ("CROSSINGS", "case_json", "edition"),
        "INSTALLATION": ("CROSSINGS", "case_json", "installation.method"),
        "TRAFFIC": ("CROSSINGS", "case_json", "installation.traffic"),
        "SOIL_KIND": ("CROSSINGS", "case_json", "installation.soil.kind"),
    },
    "dikecross:networkstress": {
        "SOIL_KIND": ("OUTPUT", "soil_kind", None),
        "ROAD_CLASS": ("OUTPUT", "road_class", None),
    },
}


def _provider():
    provider = DikeCrossProvider()
    provider.refreshAlgorithms()
    return provider


def run(algorithm_id, parameters):
    """With every output layer in memory."""
    provider = _provider()
    (algorithm,) = [each for each in provider.algorithms() if each.id() == algorithm_id]
    sinks = {each.name(): "memory:" for each in algorithm.parameterDefinitions() if each.type() == "sink"}
    return run_algorithm(type(algorithm), {**sinks, **parameters})


def declarations():
    """The parameters and outputs of each algorithm, by its id."""
    provider = _provider()
    return {
        algorithm.id(): {
            "parameters": {each.name(): _parameter(each) for each in algorithm.parameterDefinitions()},
            "outputs": {each.name(): each.type() for each in algorithm.outputDefinitions()},
        }
        for algorithm in provider.algorithms()
    }


def _parameter(parameter):
    described = {
        "type": parameter.type(),
        "optional": bool(parameter.flags() & parameter.Flag.FlagOptional),
        "default": parameter.defaultValue(),
    }
    if isinstance(parameter, QgsProcessingParameterNumber):
        described["whole"] = parameter.dataType() == QgsProcessingParameterNumber.Type.Integer
    if isinstance(parameter, QgsProcessingParameterEnum):
        described["labels"] = parameter.options()
    return described


def _smallest_job(algorithm_id, folder):
    klic, sounding = folder / "delivery.xml", folder / "sounding.gef"
    klic.write_text(ground_files.imkl(ground_files.pipe(), ground_files.link(), ground_files.network()), "utf-8")
    sounding.write_text(ground_files.SOUNDING_GEF, "utf-8")
    pipes = pipe_layer(pipe_across(), line((20, 15), (90, 15)))
    dikes = dike_layer(STRAIGHT_DIKE, height_m=2.0, width_m=20.0)
    return {
        "dikecross:checkcrossings": {"PIPES": pipes, "DIKES": dikes},
        "dikecross:dikezones": {"DIKES": dikes},
        "dikecross:networkstress": {"PIPES": pipes},
        "dikecross:importklic": {"INPUT": str(klic)},
        "dikecross:importsoil": {"INPUT": str(sounding)},
    }[algorithm_id]


def output_fields(algorithm_id, folder):
    """The type of each field in each layer that a run gives."""
    done = run(algorithm_id, _smallest_job(algorithm_id, folder))
    parameters = declarations()[algorithm_id]["parameters"]
    return {
        name: {field.name(): _TYPES[field.type()] for field in done.layer(name).fields()}
        for name, parameter in parameters.items()
        if parameter["type"] == "sink"
    }


def meanings(algorithm_id, folder):
    """What a run makes of each number of a choice."""
    job, parameters = _smallest_job(algorithm_id, folder), declarations()[algorithm_id]["parameters"]

    def meaning(name, number, output, field, path):
        if path is not None and number == 0:
            return "default"  # which may change
        cell = run(algorithm_id, {**job, "PARALLEL": None, name: number})[output][0][field]
        return cell if path is None else reduce(dict.get, path.split("."), json.loads(cell))

    return {
        name: [meaning(name, number, *place) for number in range(len(parameters[name]["labels"]))]
        for name, place in _SHOWN_IN.get(algorithm_id, {}).items()
    }
