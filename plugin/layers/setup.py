"""The layers of a search for crossings: how to read them, and what to assume where they are silent."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...calc.catalogue.inputs.ground import SOIL_DISTANCE_M
from ...calc.crossing.crossing import Crossing, LevelOf
from ...calc.crossing.rules import Rule
from ...calc.crossing.search.attributes import Attributes, Dikes, Pipes
from ...calc.crossing.search.scene import Scene
from ...calc.dike.alongside.profiles import ShapeLayers, Terrain
from ...calc.dike.alongside.toe_lines import ToeLines
from ...calc.geometry.lines import Lines
from ...calc.model.progress import Progress
from ...calc.model.text import Text
from ...calc.reading.attributes import Column
from ...calc.reading.attributes.mapping import guess_dike_mapping, guess_mapping
from .dike_areas import holds_areas, read_dike_areas
from .drawn import FIRST_DRAWN_ID, Drawn, joined, on_terrain
from .lines import read_lines
from .near_dikes import near_dikes
from .raster import Raster
from .soundings import read_soundings
from .sources import VectorSource
from .terrain_check import check_terrain


@dataclass(frozen=True)
class Ground:
    """The layers that tell the dike's shape and the soil."""

    terrain: Raster | None = None
    toe_lines: tuple[VectorSource, ...] = ()
    soundings: VectorSource | None = None
    soil_distance_m: float = SOIL_DISTANCE_M

    def read_dikes(
        self, dikes: VectorSource, crs: QgsCoordinateReferenceSystem, progress: Progress
    ) -> tuple[Lines, ShapeLayers]:
        """The dike lines, and what shows their shape. The outline of a dike that is drawn as an area is a toe line."""
        toe_lines = [
            ToeLines(read_lines(each, crs, progress.stage(0, 0)), _doubtful_ids(each)) for each in self.toe_lines
        ]
        if holds_areas(dikes):
            lines, outlines = read_dike_areas(dikes, crs, progress)
            toe_lines.append(ToeLines(outlines))
        else:
            lines = read_lines(dikes, crs, progress)
        raster = self.terrain
        terrain = None if raster is None else Terrain(partial(raster.sample, crs=crs), raster.cell_size_m(crs))
        return lines, ShapeLayers(terrain, toe_lines)


def _doubtful_ids(toe_lines: VectorSource) -> frozenset[int]:
    """The toes that `dikezones` drew keep their doubt when they come back as toe lines."""
    name = next((name for name in toe_lines.fields.names() if name.lower() == "needs_look"), None)
    rows = () if name is None else toe_lines.rows([name])
    return frozenset(
        feature_id for feature_id, row in rows if str(row[name or ""]).lower() in ("true", "t", "1", "1.0")
    )


@dataclass(frozen=True)
class Setup:
    pipes: VectorSource
    dikes: VectorSource
    pipe_mapping: Mapping[str, Column]
    dike_mapping: Mapping[str, str]
    ground: Ground = field(default_factory=Ground)
    z_is: LevelOf | None = LevelOf.AXIS  # None: the pipes' Z values are no levels
    cover_is_beside_dike: bool = False
    defaults: Mapping[str, Any] = field(default_factory=dict)  # by the case's paths; the cover is that beside the dike
    # Where `pipes` is a line that was drawn: the layer, with its mapping, that holds the bores to keep clear of.
    existing_pipes: tuple[VectorSource, Mapping[str, Column]] | None = None
    drawn_dikes: tuple[Drawn, ...] = ()  # they count beside those of `dikes`
    pipe_is_drawn: bool = False
    rules: Sequence[Rule] = ()

    @classmethod
    def recognised(cls, pipes: VectorSource, dikes: VectorSource, ground: Ground | None = None) -> Setup:
        """With the fields and units that their names and values give away."""
        mappings = guess_mapping(pipes.samples()), guess_dike_mapping(dikes.fields.names())
        return cls(pipes, dikes, *mappings, ground or Ground())

    @property
    def remarks(self) -> list[Text]:
        """What is assumed of the layers' coordinate systems."""
        layers = (self.pipes, self.dikes, self.ground.terrain, self.ground.soundings, *self.ground.toe_lines)
        return [layer.remark for layer in layers if layer is not None and layer.remark is not None]

    def with_drawn_pipe(self, pipe: Drawn) -> Setup:
        """In the place of the layer's pipes, of which it still has to keep clear."""
        source = pipe.source(self.dikes.transform_context)
        existing = self.existing_pipes if self.pipe_is_drawn else (self.pipes, self.pipe_mapping)
        own = replace(self, pipes=source, pipe_mapping=guess_mapping(source.samples()), existing_pipes=existing)
        return replace(own, cover_is_beside_dike=False, pipe_is_drawn=True)

    def marked(self, crossing: Crossing) -> Crossing:
        """With what was drawn of it."""
        if self.pipe_is_drawn:
            crossing = replace(crossing, pipe_is_drawn=True)
        for dike in self.drawn_dikes:
            if dike.name == crossing.dike_id:
                crs = QgsCoordinateReferenceSystem(crossing.crs)
                lines = dike.lines(crs, self.dikes.transform_context)
                return replace(crossing, drawn_dike=on_terrain(lines, self.ground.terrain, crs))
        return crossing

    def read(self, progress: Progress | None = None) -> Scene:
        progress = progress or Progress()
        crs, ground = self.dikes.working_crs(), self.ground
        dike_lines, shapes = ground.read_dikes(self.dikes, crs, progress.stage(0, 0.1))
        dike_lines = joined(dike_lines, [dike.lines(crs, self.dikes.transform_context) for dike in self.drawn_dikes])
        pipes = near_dikes(self.pipes, dike_lines, crs, progress.stage(0.1, 0.1))
        pipe_lines = read_lines(pipes, crs, progress.stage(0.1, 1))
        existing, warnings = self.existing_pipes, check_terrain(ground.terrain, dike_lines, crs)
        existing = existing and (near_dikes(existing[0], dike_lines, crs, Progress()), existing[1])
        scene = Scene(
            crs.authid(),
            Pipes(lambda: pipe_lines, self.pipes, self.pipe_mapping),
            Dikes(lambda: dike_lines, self.dikes, self.dike_mapping),
            shapes,
            read_soundings(ground.soundings, crs, ground.soil_distance_m, progress),
            self.z_is,
            self.cover_is_beside_dike,
            self.defaults,
            [*self.remarks, *warnings],
            None if existing is None else Pipes(partial(read_lines, existing[0], crs, Progress()), *existing),
            self.rules,
        )
        for feature_id, dike in enumerate(self.drawn_dikes, FIRST_DRAWN_ID):
            scene.dikes.by_id[feature_id] = Attributes(dike.name, {}, {}, ())
        for remark in scene.remarks:
            progress.warn(remark)
        return scene
