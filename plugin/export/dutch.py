"""Dutch names for layers and fields, and values in words. Like the English names, they are never changed."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import AbstractContextManager
from functools import cache
from typing import Any

from ...calc.catalogue.inputs.dike import WATER_SIDE
from ...calc.catalogue.inputs.lay_out import LAY_OUT
from ...calc.catalogue.inputs.pipe import INSTALLATION_METHOD, MATERIAL
from ...calc.engine import schema_of
from ...calc.model.outlook import Outlook, StrengthOutlook, WallOutlook
from ...calc.model.text import Text, current_language, speaking
from ...calc.model.verdict import Verdict
from ..locale import language

TABLES = {
    "crossings": "kruisingen",
    "walls": "vervangende_waterkeringen",
    "craters": "erosiekraters",
    "zones": "veiligheidszones",
    "envelopes": "omhullenden",
    "drawn_pipes": "getekende_leidingen",
    "drawn_dikes": "getekende_dijken",
}
DXF_LAYERS = {
    **{name.upper(): dutch.upper() for name, dutch in TABLES.items()},
    "ZONES_LOWER_BOUND": "VEILIGHEIDSZONES_ONDERGRENS",
    "PIPES": "LEIDINGEN",
    "DIKES": "KERINGEN",
    "LABELS": "BIJSCHRIFTEN",
    "AXES": "ASSEN",
    "DESIGN_WATER": "ONTWERPWATERSTAND",
    "DIKE": "WATERKERING",
    "ENVELOPE": "OMHULLENDE",
    "GROUND": "MAAIVELD",
    "GROUND_RAISED": "MAAIVELD_OPGEHOOGD",
    "GROUND_SCHEMATIC": "MAAIVELD_SCHEMATISCH",
    "GROUNDWATER": "GRONDWATER",
    "PIPE": "LEIDING",
    "PIPE_ASSUMED": "LEIDING_AANGENOMEN",
    "SOIL": "GRONDOPBOUW",
    "TEXT": "TEKST",
    "WALL": "VERVANGENDE_WATERKERING",
    "ZONE": "VEILIGHEIDSZONE",
    "ZONE_LOWER_BOUND": "VEILIGHEIDSZONE_ONDERGRENS",
    "ZONE_4H": "STABILITEITSZONE",
}
# The name, and after a slash that in a shapefile.
_FIELDS = """
level_source herkomst_hoogte/herk_z
crossing_id kruising_id/kruis_id  name naam  pipe_id leiding_id  dike_id kering_id  verdict oordeel
summary samenvatting/samenvat  governing_check maatgevende_toets/maatgevend  unity_check unity_check/uc
angle_deg kruisingshoek_graden/hoek_gr  crest_level_m kruinhoogte_m_nap/kruin_nap
crater_half_width_m krater_halve_breedte_m/krater_rb  crater_half_length_m krater_halve_lengte_m/krater_rl
crater_depth_m kraterdiepte_m/diepte_m  crater_half_width_max_m krater_halve_breedte_max_m/rb_max_m
wall_required vervangende_kering_nodig/vk_nodig  wall_length_m vervangende_kering_lengte_m/vk_lengte
toe_left_m teen_links_m/teen_l_m  height_left_m hoogte_links_m/hoogte_l_m  zone_left_m zone_links_m/zone_l_m
toe_right_m teen_rechts_m/teen_r_m  height_right_m hoogte_rechts_m/hoogte_r_m  zone_right_m zone_rechts_m/zone_r_m
lower_bound ondergrens  needs_look teen_onzeker/onzeker  toe_confidence zekerheid_teen/zekerheid
installation aanlegmethode/aanleg  material materiaal  outer_diameter_mm uitwendige_diameter_mm/diam_mm
wall_mm wanddikte_mm/wand_mm  design_pressure_bar ontwerpdruk_bar/druk_bar  cover_m grootste_dekking_m/dek_max_m
least_cover_m kleinste_dekking_m/dek_min_m  utilisation benuttingsgraad/benutting  failure_probability faalkans
failure_probability_high faalkans_bovengrens/faalk_max  measures maatregelen/maatregel  assumptions aannames
warnings waarschuwingen/waarschuw  chainage_m metrering_m/metrering  water_side waterzijde
zone_outer_m zone_buitendijks_m/zone_bu_m  zone_inner_m zone_binnendijks_m/zone_bi_m  outlook vooruitzicht/vooruitz
reason reden  depends_on hangt_af_van/hangt_af  wall_outlook vooruitzicht_vervangende_kering/vz_vk
strength_outlook vooruitzicht_sterkte/vz_sterkte  zone_left_max_m zone_links_max_m/max_l_m
zone_right_max_m zone_rechts_max_m/max_r_m  operator beheerder  disused buiten_gebruik/buiten_geb  lay_out ligging
earlier_verdict eerder_oordeel/eerder  pipe_count aantal_leidingen/aantal  pipe_ids leidingen  dike_ids keringen
crossing_ids kruisingen  area_m2 oppervlakte_m2/opp_m2
""".split()  # noqa: SIM905
FIELDS = {name: (dutch.split("/")[0], dutch.split("/")[-1]) for name, dutch in zip(_FIELDS[::2], _FIELDS[1::2])}

_ANSWERS: dict[str, Any] = {
    "verdict": Verdict,
    "earlier_verdict": Verdict,
    "outlook": Outlook,
    "wall_outlook": WallOutlook,
    "strength_outlook": StrengthOutlook,
}
_CHOICES = {"installation": INSTALLATION_METHOD, "material": MATERIAL, "lay_out": LAY_OUT, "water_side": WATER_SIDE}
_LEVEL_SOURCES = {
    "designed": Text("Designed"),
    "terrain": Text("Terrain"),
    "assumed": Text("Assumed"),
    "none": Text("No levels"),
}


def speaking_dutch(dutch: bool) -> AbstractContextManager[None]:
    return speaking(language("nl") if dutch else current_language())


@cache
def words_for(field_name: str) -> Mapping[str, Text]:
    """By code. Empty for a field that holds no codes."""
    if field_name == "level_source":
        return _LEVEL_SOURCES
    if field_name in _CHOICES:
        return schema_of("open_trench").inputs[_CHOICES[field_name]].choices
    return {answer.value: answer.label for answer in _ANSWERS.get(field_name, ())}


def in_words(field_name: str, value: Any) -> Any:
    if isinstance(value, bool):
        return str(Text("yes") if value else Text("no"))
    return str(words_for(field_name).get(value, value)) if isinstance(value, str) else value
