"""The words that layers use for materials, shapes, installation methods and yes or no."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping

from ...model.text import Text
from .fields import Column, Reading, shown, term_of, unrecognised, whole_words, words_of

_IRON = "(?:gietijzer|gij|gy|cast ?iron|iron)"
# A match is taken out of the text before the next is tried, so the specific comes before the general.
_MATERIALS = (
    (
        "other",
        whole_words(
            "(?:st|staal|steel) ?pur ?pe|s ?pvc|slagvast ?pvc|pvc ?(?:a|o|c|cpe|bvb|bv)|c ?pvc|pe ?(?:x[abc]?|rt)"
            "|rvs|roestv(?:ast|rij) ?staal|stainless ?steel|koper|cu|copper|lood|lead|gres|(?:vitrified )?clay"
            "|keramiek|bitumen|polyester|gvk|gre|grp|frp|glasvezel[a-z]*(?: kunststof)?|epoxy|pp|pb|abs"
            "|polyprop[a-z]+|metselwerk|masonry|hout|wood|overig|anders|other"
            "|alumin(?:i)?um|messing|brass|(?:gegolfd ?)?plaatstaal|(?:plate|sheet) ?iron|st st|staal in staal"
            "|brick(?:work)?|(?:bak|natuur)?steen|stoneware|terracotta|fib(?:er|re) ?glass"
            "|vezelcement|pa|polyamide|polybut[a-z]+"
            "|composite ?concrete|polymeerbeton|cb|ku|sla|rpmp|pvc ?inf(?:iltratie)?|lebit|permeobuis|pitch ?fibre"
            "|(?:[hm]d ?|h)?pe(?:50|63)(?![0-9]| ?x)|fibre ?cement|black ?iron|(?<!giet )ijzer"
        ),
    ),
    ("asbestos_cement", whole_words("ac|asbest(?:os)?(?: ?cement)?|eternit")),
    ("ductile_iron", whole_words(f"(?:nodulair|ductile|ductiel|n|nod) ?{_IRON}|nodulair|ductile|ductiel|ggg")),
    ("grey_iron", whole_words(f"(?:grijs|grey|gray|lamellair|g) ?{_IRON}|gg")),
    ("iron", whole_words(_IRON)),
    ("PE100", whole_words("(?:hd ?|h)?pe ?100(?![0-9]| ?x)(?: ?rc)?")),
    ("PE80", whole_words("(?:[hm]d ?|h)?pe ?80(?![0-9]| ?x)")),
    # With a space, 40 may as well be the diameter.
    ("PE40", whole_words("(?:ld ?|z)?pe40(?![0-9]| ?x)|ld ?pe|pe ?ld")),
    ("PE", whole_words("(?:[hml]d ?|[hz])?pe(?: ?[hml]d)?|poly ?eth(?:een|yleen|ylene)|tyleen")),
    ("PVC", whole_words("[uh]?pvc(?: ?u)?|polyvinyl ?chloride")),
    (
        "steel",
        whole_words(
            "st|staal|stalen|(?:carbon|black|galvani[sz]ed)?steel|[sl] ?(?:235|245|275|290|355|360|415)[a-z]{0,2}"
        ),
    ),
    ("steel", whole_words("grade ?[ab]|(?<![0-9] )(?<![0-9])x(?:42|46|52|56|60|65|70|80)(?![0-9])")),
    ("concrete", whole_words("[a-z]*beton|[a-z]*concrete")),
)
# These make another product of a material that is otherwise calculated with a smooth, solid wall.
_OTHER_WALL = whole_words(
    "schuimkern|foam ?core|(?:drie|3|meer) ?la(?:gen|ags)|multi ?layer|ultra ?(?:3|rib)|(?:ge)?rib[bd][a-z]*"
    "|gegolfde?|golfplaat|corrugated|spiro[a-z]*|gestructureerde?|structured|dubbelwandige?|bi ?axia+l|bi ?oroc"
)

_INSTALLATIONS = {
    "open_trench": whole_words("(?:open ?)?(?:trench|sleuf|ontgraving)|open ?cut|gegraven"),
    "jacked": whole_words("jacked|(?:pipe ?)?jacking|(?:door)?persing|(?:door)?geperst|oft|gft"),
    "drilled": whole_words("drilled|hdd|(?:horizontaal ?)?gestuurde? ?(?:boring|geboord)|directional ?drilling"),
    "in_service": whole_words("in ?service|existing|bestaand|in ?gebruik|in ?bedrijf"),
}
_LAY_OUTS = {
    "over": whole_words("over(?:heen)?|bovenlangs|kruinkruising|(?:dijk|profiel) ?volgend|volgt"),
    "level": whole_words("level|under|onder(?:door|langs)?|horizonta+l|vlak|waterpas|door de (?:dijk|kering|kade)"),
}
_SHAPES = {
    "round": whole_words("round|rond|circle|circular|cirkel(?:vormig)?"),
    "other": whole_words(
        "other|overig|anders|(?:recht|drie|vier|zes)hoek(?:ig)?|vierkant|koker|box|square|rectang[a-z]+|egg|ovaal|oval"
        "|(?:ei|ellips|parabool|trapezium|u) ?(?:vorm(?:ig)?)|ei|ellip[a-z]+|trapezium|(?:heul|muil)(?:profiel)?"
        "|langwerpig|tabulated|yz|arch"
    ),
}
NEGATION = whole_words("geen|niet|no|not|non|zonder")
_DISUSED = whole_words(
    "disused|abandoned|decommissioned|buiten ?(?:gebruik|bedrijf)|niet (?:meer )?in gebruik|verlaten|vervallen|loos"
)
_YES = ("true", "t", "yes", "y", "ja", "j", "waar", "1", "trekvast", "restrained", "gelast", "welded")
_NO = ("false", "f", "no", "n", "nee", "onwaar", "0", "niettrekvast", "unrestrained", "notrestrained")


def materials_named(value: object) -> list[str]:
    plain = unicodedata.normalize("NFKD", term_of(value)).encode("ascii", "ignore").decode().lower()
    text = re.sub("[^a-z0-9]+", " ", plain)
    found = []
    for material, pattern in _MATERIALS:
        text, count = pattern.subn("|", text)
        if count and material not in found:
            found.append(material)
    if {"PE100", "PE80", "PE40"}.intersection(found) and "PE" in found:
        found.remove("PE")
    if {"ductile_iron", "grey_iron"}.intersection(found) and "iron" in found:
        found.remove("iron")
    return ["other"] if len(found) == 1 and _OTHER_WALL.search(text) else found


def read_material(column: Column, value: object) -> Reading:
    found, text = materials_named(value), shown(term_of(value))
    if not found:
        return unrecognised(column, value)
    if len(found) > 1:
        return Reading(
            problem=Text("'{text}' in field {field} names more than one material.", text=text, field=column.field)
        )
    if found == ["iron"]:
        note = Text("'{text}' does not say which cast iron; it is read as grey iron, the weaker one.", text=text)
        return Reading({"material": "grey_iron"}, (note,))
    notes = {
        "PE": (Text("'{text}' does not say which grade of PE the pipe has.", text=text),),
        "other": (Text("The strength of material '{text}' cannot be calculated.", text=text),),
    }
    return Reading({"material": found[0]}, notes.get(found[0], ()))


def _named(choices: Mapping[str, re.Pattern[str]], value: object) -> str | None:
    """The one choice that a cell names."""
    words = words_of(value)
    found = [choice for choice, pattern in choices.items() if pattern.search(words)]
    return found[0] if len(found) == 1 and not NEGATION.search(words) else None


def read_installation(column: Column, value: object) -> Reading:
    method = _named(_INSTALLATIONS, value)
    # A type of "existing" is a status, and no choice of the model for pipes in service.
    if method and not (column.is_vague and method == "in_service" and column.known_as != "aanleg"):
        return Reading({"installation": method})
    return Reading(
        problem=Text(
            "'{text}' in field {field} is not an installation method. Use one of: {methods}.",
            text=shown(value),
            field=column.field,
            methods=tuple(_INSTALLATIONS),
        )
    )


def read_lay_out(column: Column, value: object) -> Reading:
    if re.search(
        "boven ?(?:gronds|(?:het )?maaiveld)|above ?ground|overhead|(?:leiding|pijp|buis)brug", words_of(value)
    ):
        problem = Text(
            "Field {field} says that the pipe lies above the ground. The method is for a buried pipe.",
            field=column.field,
        )
        return Reading(problem=problem)
    # "Onder maaiveld" says that a pipe is buried, not how it passes the dike.
    lay_out = None if re.search("maaiveld|grond|ground|weg|water", words_of(value)) else _named(_LAY_OUTS, value)
    return Reading({"lay_out": lay_out}) if lay_out else unrecognised(column, value)


def read_shape(column: Column, value: object) -> Reading:
    shape = "other" if words_of(value) in ("niet rond", "not round") else _named(_SHAPES, value)
    return Reading({"shape": shape}) if shape else unrecognised(column, value)


def read_disused(column: Column, value: object) -> Reading:
    """From a yes or no, or from a status. It only marks a pipe, so what is unclear is left out."""
    words = words_of(value)
    is_disused = _DISUSED.search(words) or (not column.is_vague and words in _YES)
    return Reading({"disused": True} if is_disused else {})


def read_restrained(column: Column, value: object) -> Reading:
    term = re.sub(r"[\s_]|(?<=[a-z])-", "", term_of(value).lower())
    if term in _YES or term in _NO:
        return Reading({"restrained": term in _YES})
    return Reading(
        problem=Text("'{text}' in field {field} is neither yes nor no.", text=shown(value), field=column.field)
    )
