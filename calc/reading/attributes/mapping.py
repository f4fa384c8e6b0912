"""Which field of a layer holds which attribute, going by its name and its values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from .fields import PIPE_FIELDS, Column, is_blank, squash
from .quantities import QUANTITIES, UNIT_SPELLINGS, column_unit
from .vocabulary import read_installation, read_material, read_medium

_SHAPEFILE_NAME_LENGTH = 10
# "maximale_d" may have been a pressure or a depth, "hoogte_bov" a height above the land or the level of a top.
_AMBIGUOUS_WHEN_CUT = frozenset(
    (
        "invertlev",
        "maximaled",
        "maximaald",
        "nominaled",
        "inwendige",
        "uitwendige",
        "operating",
        "bovenkant",
        "hoogtebov",
    )
)

_OUTER = "outer_diameter outside_diameter buitendiameter uitwendige_diameter diameter_uitwendig diam_uitw d_uitw od du"
_NOMINAL = "DiameterLeiding BreedteLeiding breedte_leiding nominale_diameter nominal_diameter dn cross_section_width"
_INNER = "inner_diameter inside_diameter binnendiameter inwendige_diameter diameter_inwendig diam_inw d_inw"
_GWSW_SIZES = "DiameterLeiding BreedteLeiding"

# The likeliest name comes first. "Diepte" and "depth" are absent: they do not say to which part of the pipe.
_PIPE_NAMES = {
    "id": "id pipe_id leiding_id leidingcode leidingnummer code naam name identificatie lokaalid localid "
    "display_name gml_id objectid",
    "material": "material materiaal MateriaalLeiding leidingmateriaal buismateriaal buismateriaalType pipe_material "
    "materiaalsoort materiaalcode mat material_id",
    "outer_diameter_mm": f"{_OUTER} diameter diam dia pipeDiameter pipe_diameter leidingdiameter buisdiameter "
    f"middellijn afmeting {_NOMINAL} {_INNER}",
    "wall_mm": "wall wall_thickness wanddikte WanddikteLeiding wand",
    "sdr": "sdr sdr_klasse sdr_class sdr_waarde",
    "medium": "medium thema theme product fluid inhoud TypeNaam leidingtype type_leiding soort_leiding leidingsoort "
    "pipe_type sewerage_type type soort functie discipline",
    "design_pressure_bar": "design_pressure ontwerpdruk max_pressure max_druk maximale_druk mop maop druk pressure "
    "werkdruk bedrijfsdruk operating_pressure working_pressure",
    "max_flow_m3h": "max_flow max_debiet maximaal_debiet q_max pompcapaciteit debiet flow",
    "max_head_m": "max_head max_opvoerhoogte maximale_opvoerhoogte opvoerhoogte head",
    "cover_m": "cover dekking gronddekking depth_of_cover cover_depth soil_cover",
    "standard_cover_m": "standard_cover standaardDieptelegging standaarddekking",
    "restrained": "restrained trekvast trekvaste_verbinding",
    "invert_start_m": "invert_start BobBeginpuntLeiding bob_begin bob_beginpunt begin_bob bob_van bob_1 "
    "invert_level_start invert_level_start_point upstream_invert",
    "invert_end_m": "invert_end BobEindpuntLeiding bob_eind bob_eindpunt eind_bob bob_naar bob_2 "
    "invert_level_end invert_level_end_point downstream_invert",
    "top_level_m": "top_level bovenkant_buis bovenkant_leiding bk_buis",
    "installation": "installation installation_method aanlegmethode aanlegwijze uitvoeringsmethode aanleg",
}
# Names that may mean anything count only if some of their values are recognised.
_VAGUE_NAMES = frozenset(("type", "soort", "functie", "discipline", "inhoud", "product", "aanleg", "installati"))
_WORD_READERS = {"material": read_material, "medium": read_medium, "installation": read_installation}

# "Hoogte", "height" and "kruinhoogte" are absent: in dike registers they are levels in NAP. "Breedte" is absent
# because it is mostly the crest's.
_DIKE_NAMES = {
    "id": "id dike_id dijk_id traject_id dijktraject trajectnaam traject dijkvak dijkvaknaam vaknaam code naam name "
    "objectid",
    "importance_factor": "importance_factor importantiefactor schadefactor",
    "height_m": "height_m dike_height dike_height_m hoogte_boven_maaiveld hoogte_boven_maaiveld_m hoogte_boven_teen",
    "width_m": "width_m dike_width dike_width_m base_width base_width_m dijkbreedte dijkbreedte_m basisbreedte "
    "zoolbreedte teen_tot_teen",
}


def guess_mapping(samples: Mapping[str, Sequence[object]]) -> dict[str, Column]:
    """The column of each pipe attribute that a layer seems to have, from sample values per field name."""
    mapping = {}
    for name in PIPE_FIELDS:
        columns = _candidates(name, samples)
        telling = [column for column in columns if _tells(name, column, samples[column.field])]
        columns = telling or [column for column in columns if squash(column.field) not in _VAGUE_NAMES]
        if not columns:
            continue
        mapping[name] = column_for(name, columns[0].field, samples[columns[0].field])
    return mapping


def column_for(name: str, field: str, values: Sequence[object]) -> Column:
    """The field as the column of an attribute, with the unit that its name or its values give away."""
    unit = next((column.unit for column in _candidates(name, [field])), "")
    if name in QUANTITIES and not unit:
        unit = column_unit(name, values)
    if not unit and _is_among(field, _GWSW_SIZES) and not _has_fractions(values):
        unit = "mm"
    return Column(field, unit)


def guess_dike_mapping(field_names: Iterable[str]) -> dict[str, str]:
    """The field of each dike attribute that a layer seems to have. A crest level is never taken for a height."""
    fields = list(field_names)
    mapping = {}
    for name, aliases in _DIKE_NAMES.items():
        matches = [field for alias in aliases.split() for field in fields if _is_among(field, alias)]
        if matches:
            mapping[name] = matches[0]
    return mapping


@lru_cache(maxsize=256)
def size_kind(field: str) -> str:
    """Whether a diameter field's name says that it is `inner` or `nominal`; otherwise `outer`."""
    for kind, aliases in (("inner", _INNER), ("nominal", _NOMINAL)):
        if any(_match("outer_diameter_mm", alias, field) for alias in aliases.split()):
            return kind
    return "outer"


def _is_among(field: str, aliases: str) -> bool:
    key = squash(field)
    return key not in _AMBIGUOUS_WHEN_CUT and any(
        key in (squash(alias), squash(alias[:_SHAPEFILE_NAME_LENGTH])) for alias in aliases.split()
    )


def _candidates(name: str, fields: Iterable[str]) -> list[Column]:
    own = [Column(field, PIPE_FIELDS[name].unit) for field in fields if field.strip().lower() == name]
    matches = (_match(name, alias, field) for alias in _PIPE_NAMES[name].split() for field in fields)
    return own + [column for column in matches if column]


def _match(name: str, alias: str, field: str) -> Column | None:
    """The field as a column, if it is called `alias`, perhaps with a unit after it or cut short by a shapefile."""
    key, stem = squash(field), squash(alias)
    if key.startswith(stem):
        unit = UNIT_SPELLINGS.get(key[len(stem) :], "")
        # At the shapefile's limit, "diameter_m" may be what is left of "diameter_mm".
        cut_short = len(field) == _SHAPEFILE_NAME_LENGTH and key[len(stem) :] == "m"
        if key == stem or (cut_short and PIPE_FIELDS[name].unit not in ("", "m")):
            return Column(field)
        if unit in PIPE_FIELDS[name].units:
            return Column(field, unit)
    return Column(field) if _is_among(field, alias) else None


def _tells(name: str, column: Column, values: Sequence[object]) -> bool:
    filled = {str(value) for value in values if not is_blank(value)}
    if name in _WORD_READERS:
        return any(_WORD_READERS[name](column, value).values for value in filled)
    return bool(filled)


def _has_fractions(values: Sequence[object]) -> bool:
    return any(str(value).strip().startswith(("0.", "0,")) and str(value).strip("0., ") for value in values)
