"""The layers, fields and assumptions that the dock works with: guessed from the project, and remembered in it."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ...calc.catalogue.inputs.ground import COVER
from ...calc.crossing.crossing import LevelOf
from ...calc.engine import schema_of
from ...calc.model.inputs import Input
from ...calc.model.text import Text, tr
from ...calc.reading.attributes import PIPE_FIELDS, Column
from ...calc.reading.attributes.mapping import Samples, column_for, guess_dike_mapping, guess_mapping
from ...ui.dialogs.settings import Settings
from ..algorithms.run_defaults import RUN_DEFAULTS
from ..layers.raster import Raster
from ..layers.setup import Ground, Setup
from ..layers.sources import VectorSource
from . import layer_guesses

SCOPE = "dikecross"
_KEY = "choices"
_SUMMARISED = ("outer_diameter_mm", "wall_mm", "sdr", "material", "medium", "design_pressure_bar", "cover_m")


def assumed_inputs() -> list[Input]:
    """The same that the Processing algorithm lets a user assume."""
    inputs = [schema_of("open_trench").inputs[path] for path in RUN_DEFAULTS.values()]
    return [replace(each, label=Text("Cover beside the dike")) if each.path == COVER else each for each in inputs]


class ChosenLayers:
    """It holds no layer and no state of its own, so nothing goes stale when the project changes."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project

    def layer_ids(self) -> dict[str, str]:
        found = layer_guesses.candidates(self._project)
        settled = {
            role: layer_id
            for role, layer_id in self._stored("layers").items()
            if role in found and (not layer_id or any(layer.id() == layer_id for layer in found[role]))
        }
        return layer_guesses.guess(found, settled)

    def layer(self, role: str) -> Any:
        return self._project.mapLayer(self.layer_ids()[role])

    def choose(self, role: str, layer_id: str) -> None:
        """A layer has one role, so it leaves the one that it had."""
        others = {other: each for other, each in self._stored("layers").items() if not each or each != layer_id}
        self._store(layers={**others, role: layer_id})

    def settle(self) -> None:
        """Keep the guesses, so that a layer that is added later does not change what was checked."""
        self._store(
            layers={**self._stored("layers"), **{role: each for role, each in self.layer_ids().items() if each}}
        )

    def source(self, layer: QgsVectorLayer) -> VectorSource:
        return VectorSource.of_layer(layer, self._project.transformContext())

    def samples(self, layer: QgsVectorLayer | None) -> Samples:
        return Samples({}) if layer is None else self.source(layer).samples()

    def settings(self, pipes: QgsVectorLayer | None, dikes: QgsVectorLayer | None) -> Settings:
        """What the user chose for a layer's fields wins over what is recognised."""
        pipe_mapping, dike_mapping, meanings = {}, {}, {}
        if pipes is not None:
            meanings = self._stored("meanings").get(pipes.id(), {})
            samples = self.samples(pipes).explained(meanings)
            stored = self._stored("fields").get(pipes.id(), {})
            chosen = {name: _restored(name, each, samples) for name, each in stored.items() if name in PIPE_FIELDS}
            pipe_mapping = {name: each for name, each in {**guess_mapping(samples), **chosen}.items() if each}
        if dikes is not None:
            fields = {**guess_dike_mapping(dikes.fields().names()), **self._stored("dike_fields").get(dikes.id(), {})}
            dike_mapping = {name: each for name, each in fields.items() if each in dikes.fields().names()}
        depth = self._stored("depth").get(pipes.id(), ()) if pipes is not None else ()
        defaults = {path: value for path, value in self._stored("defaults").items() if path in RUN_DEFAULTS.values()}
        return replace(Settings(pipe_mapping, dike_mapping, *depth), defaults=defaults, meanings=meanings)

    def remember(self, settings: Settings) -> None:
        """For the layers that are chosen now. Only what differs from the recognised fields is kept."""
        ids, pipes, dikes = self.layer_ids(), self.layer("pipes"), self.layer("dikes")
        if pipes is not None:
            recognised = guess_mapping(self.samples(pipes).explained(settings.meanings))
            changed = _changes(recognised, settings.pipe_mapping, Column(""))
            columns = {
                name: [word for each in (column, *column.others) for word in (each.field, each.unit)]
                for name, column in changed.items()
            }
            self._store(
                meanings={**self._stored("meanings"), ids["pipes"]: settings.meanings},
                fields={**self._stored("fields"), ids["pipes"]: columns},
                depth={**self._stored("depth"), ids["pipes"]: (settings.z_is, settings.cover_is_beside_dike)},
            )
        if dikes is not None:
            changed = _changes(guess_dike_mapping(dikes.fields().names()), settings.dike_mapping, "")
            self._store(dike_fields={**self._stored("dike_fields"), ids["dikes"]: changed})
        self._store(defaults=dict(settings.defaults))

    def setup(self, pipes: QgsVectorLayer, dikes: QgsVectorLayer) -> Setup:
        """It can be handed to another thread."""
        layers = {role: self._project.mapLayer(layer_id) for role, layer_id in self.layer_ids().items()}
        terrain, soundings, settings = layers["terrain"], layers["soundings"], self.settings(pipes, dikes)
        ground = Ground(
            None if terrain is None else Raster(terrain, self._project.transformContext()),
            tuple(self.source(layers[role]) for role in ("toes", "more_toes") if layers[role] is not None),
            None if soundings is None else self.source(soundings),
        )
        declared, others, existing = schema_of("open_trench").inputs, layers["pipes"], None
        if others is not None and others.id() != pipes.id():  # a drawn bore must keep clear of those in the layer
            existing = self.source(others), self.settings(others, None).pipe_mapping
        return Setup(
            self.source(pipes),
            self.source(dikes),
            settings.pipe_mapping,
            settings.dike_mapping,
            ground,
            LevelOf(settings.z_is) if settings.z_is else None,
            settings.cover_is_beside_dike,
            {path: declared[path].clean(value) for path, value in settings.defaults.items()},
            existing,
        )

    def mapping_in_words(self) -> str:
        if (pipes := self.layer("pipes")) is None:
            return ""
        mapping = self.settings(pipes, None).pipe_mapping
        found = tuple(
            Text("{label} from {field}", label=PIPE_FIELDS[name].label.in_sentence(), field=str(mapping[name]))
            for name in _SUMMARISED
            if name in mapping
        )
        if not found:
            return tr("No field of the pipes was recognised. Choose the fields below, or type the values per crossing.")
        return tr("The pipes are read like this: {fields}.", fields=found)

    def _everything(self) -> dict[str, Any]:
        try:
            return dict(json.loads(self._project.readEntry(SCOPE, _KEY)[0] or "{}"))
        except (ValueError, TypeError):
            return {}

    def _stored(self, part: str) -> dict[str, Any]:
        return dict(self._everything().get(part, {}))

    def _store(self, **parts: Any) -> None:
        text = json.dumps({**self._everything(), **parts})
        if text != self._project.readEntry(SCOPE, _KEY)[0]:
            self._project.writeEntry(SCOPE, _KEY, text)


def _changes(recognised: Any, chosen: Any, none: Any) -> dict[str, Any]:
    return {
        name: chosen.get(name, none) for name in {**recognised, **chosen} if chosen.get(name) != recognised.get(name)
    }


def _restored(name: str, stored: list[str], samples: Samples) -> Column | None:
    """From fields and their units in turn. None where the user chose no field, or it is gone."""
    pairs = [(field, unit) for field, unit in zip(stored[::2], stored[1::2]) if field in samples.cells]
    recognised = guess_mapping(samples).get(name, Column(""))
    known = {each.field: each for each in (recognised, *recognised.others) if len(pairs) > 1}
    columns = [replace(known.get(field) or column_for(name, field, samples), unit=unit) for field, unit in pairs]
    return replace(columns[0], others=tuple(columns[1:])) if columns else None
