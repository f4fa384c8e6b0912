"""The names that layers give to the attributes of a pipe, and the units in those names."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from .fields import PIPE_FIELDS, UNCLEAR_UNIT, squash
from .quantities import UNIT_SPELLINGS
from .sizes import GWSW_WIDTH, INNER, NOMINAL, OUTER, PLAIN

_SHAPEFILE_NAME_LENGTH = 10
# "maximale_d" may have been a pressure or a depth, "hoogte_bov" a height above the land or the level of a top.
_AMBIGUOUS_WHEN_CUT = re.compile(
    "invertlev|maximaled|maximaald|nominaled|inwendige|uitwendige|operating|bovenkant|hoogtebov|hoogtebinn|crosssect"
    "|toelichtin|werkdrukm|diameterb"
)
_OTHER_UNITS = frozenset(("psi", "atm", "ato", "pa", "hpa", "bara", "dm", "ft", "feet", *UNIT_SPELLINGS))
_UNIT_AT_THE_END = re.compile(r"(?:[(\[]\s*(?:in\s+)?([^()\[\]]+)[)\]]|[\s_]([^\s_]+))\s*$")

_SIZES = {
    OUTER: "outer_diameter outside_diameter buitendiameter uitwendige_diameter diameter_uitwendig diam_uitw d_uitw "
    "od du diameter_buiten",
    PLAIN: "diameter diam dia pipeDiameter leidingdiameter buisdiameter middellijn afmeting",
    GWSW_WIDTH: "DiameterLeiding BreedteLeiding breedte_leiding",
    NOMINAL: "nominale_diameter nominal_diameter diameter_nominaal nominal_size nominale_maat nom_diameter nom_diam dn",
    INNER: "inner_diameter inside_diameter internal_diameter binnendiameter inwendige_diameter diameter_inwendig "
    "diameter_binnen diam_inw inw_diam d_inw breedteOpening cross_section_width",
}
SIZE_KIND = {name: kind for kind, names in _SIZES.items() for name in names.split()}
_TYPES = "leidingtype type_leiding soort_leiding leidingsoort pipe_type"
_VAGUE_TYPES = "type soort functie categorie objecttype subtype"

# The likeliest name comes first. "Diepte" and "depth" are absent: they do not say to which part of the pipe.
_NAMES = {
    "id": "id pipe_id leiding_id leidingcode leidingnummer code naam name identificatie lokaalid localid "
    "display_name transportroutedeel_id gml_id objectid",
    "material": "material materiaal MateriaalLeiding leidingmateriaal buismateriaal buismateriaalType pipe_material "
    "materiaalsoort materiaalcode mat material_id soortMateriaal soortMateriaalcode typeMateriaal",
    "outer_diameter_mm": " ".join(_SIZES.values()),
    "wall_mm": "wall wall_thickness wanddikte WanddikteLeiding wand",
    "sdr": "sdr sdr_klasse sdr_class sdr_waarde",
    "medium": f"medium thema theme fluid TypeNaam {_TYPES} sewerage_type typeKruising typeKruisingcode "
    "maatgevende_stof toelichting_maatgevende_stof",
    "design_pressure_bar": "design_pressure ontwerpdruk max_pressure maximum_pressure max_druk druk_max maximale_druk "
    "maximale_werkdruk max_werkdruk werkdruk_max maximale_bedrijfsdruk max_bedrijfsdruk max_operating_pressure mop "
    "maop mawp druk pressure werkdruk bedrijfsdruk persdruk operating_pressure working_pressure "
    "p_max pompdruk",
    "max_flow_m3h": "max_flow max_debiet maximaal_debiet q_max pompcapaciteit debiet flow",
    "max_head_m": "max_head max_opvoerhoogte maximale_opvoerhoogte opvoerhoogte head",
    "cover_m": "cover dekking gronddekking depth_of_cover cover_depth soil_cover ligging_bovenkant",
    "standard_cover_m": "standard_cover standaardDieptelegging standaarddekking",
    "restrained": "restrained trekvast trekvaste_verbinding",
    "invert_start_m": "invert_start BobBeginpuntLeiding bob_begin bob_beginpunt begin_bob bob_van bob_1 bob_b "
    "bob_boven bob_bovenstrooms invert_level_start invert_level_start_point upstream_invert "
    "hoogteBinnenOnderkantBov hoogteBinnenOnderkantBovenstrooms",
    "invert_end_m": "invert_end BobEindpuntLeiding bob_eind bob_eindpunt eind_bob bob_naar bob_2 bob_e bob_o "
    "bob_beneden bob_benedenstrooms invert_level_end invert_level_end_point downstream_invert "
    "hoogteBinnenOnderkantBene hoogteBinnenOnderkantBenedenstrooms",
    "top_level_m": "top_level bovenkant_buis bovenkant_leiding bk_buis",
    "installation": "installation installation_method aanlegmethode aanlegwijze uitvoeringsmethode wijze_van_aanleg",
    "lay_out": "lay_out kruisingswijze",
    "use": "",
    "operator": "operator netbeheerder leidingbeheerder beheerder exploitant eigenaar naam_eigenaar owner bronhouder",
    "disused": "disused buiten_gebruik buiten_bedrijf",
    "shape": "VormLeiding vorm vormKoker vormcode profielvorm cross_section_shape",
    "height_mm": "HoogteLeiding hoogte_leiding hoogteOpening cross_section_height",
}
# Names that may mean anything. Only those of their values count that are recognised.
_VAGUE_NAMES = {
    "medium": f"product producttype inhoud stof {_VAGUE_TYPES} discipline stelseltype soort_stelsel stelsel systeem",
    "installation": f"aanleg {_TYPES} {_VAGUE_TYPES}",
    "lay_out": "ligging verloop",
    "use": "use gebruik toepassing",
    "disused": "status statusObject statusLeiding currentStatus StatusFunctioneren toestand",
    "shape": "shape profiel",
}


class Match(NamedTuple):
    rank: int  # the lower, the likelier
    known_as: str
    unit: str
    is_vague: bool


@lru_cache(maxsize=4096)
def attributes_called(label: str) -> dict[str, Match]:
    """The attributes that a field of this name may hold. The name may end in a unit, or be cut short by a shapefile."""
    found = {}
    for name, field in PIPE_FIELDS.items():
        sure = _NAMES[name].split()
        for rank, usual in enumerate((*sure, *_VAGUE_NAMES.get(name, "").split())):
            if label.strip().lower() == name and field.unit:
                found[name] = Match(-1, usual, field.unit, False)
            elif (unit := _unit_after(usual, label, field.units)) is not None:
                # "installati" is as often the year of installation.
                found[name] = Match(rank, usual, unit, rank >= len(sure) or squash(label) == "installati")
            if name in found:
                break
    return found


def is_called(label: str, usual: str) -> bool:
    key = squash(label)
    return not _AMBIGUOUS_WHEN_CUT.fullmatch(key) and key in (squash(usual), squash(usual[:_SHAPEFILE_NAME_LENGTH]))


def unit_in(label: str, units: tuple[str, ...]) -> str:
    """The unit at the end of any name or alias, such as `Druk in de leiding (kPa)`."""
    match = _UNIT_AT_THE_END.search(label)
    spelling = squash(re.sub(r"t\.?o\.?v.*|[+-]\s*mv", "", (match[1] or match[2]).lower())) if match else ""
    return _unit_spelled(spelling, units) or "" if spelling != "in" else ""


def _unit_spelled(spelling: str, units: tuple[str, ...]) -> str | None:
    unit = UNIT_SPELLINGS.get(spelling)
    if unit == "mH2O" and units == ("m",):
        return "m"
    return unit if unit in units else UNCLEAR_UNIT if units and spelling in _OTHER_UNITS else None


def _unit_after(usual: str, label: str, units: tuple[str, ...]) -> str | None:
    """None if the label is not this name; empty if it is, without a unit."""
    key, stem = squash(label), squash(usual)
    if is_called(label, usual) or key == stem:
        return ""
    if not (units and key.startswith(stem)):
        return None
    rest = key[len(stem) :]
    if len(label) == _SHAPEFILE_NAME_LENGTH:
        fitting = {unit for spelling, unit in UNIT_SPELLINGS.items() if spelling.startswith(rest) and unit in units}
        fitting -= {"inch"}  # "diameter_i" is an inner one
        if len(fitting) > 1:
            # The values tell m from mm, but not mbar from MPa.
            return "" if fitting == {"m", "mm"} else UNCLEAR_UNIT
        if fitting:
            return fitting.pop()
    return _unit_spelled(rest, units) or _unit_spelled(rest.removeprefix("in"), units)
