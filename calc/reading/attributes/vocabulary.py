"""The words that layers use for materials, media, installation methods and yes or no."""

from __future__ import annotations

import re
import unicodedata

from ...model.text import Text
from .fields import Column, Reading, is_blank, shown, squash


def _words(pattern: str) -> re.Pattern[str]:
    """Matches whole words only. A digit ends a word, as in `32PE`."""
    return re.compile(f"(?<![a-z])(?:{pattern})(?![a-z])")


_IRON = "(?:gietijzer|gij|gy|cast ?iron|iron)"
# A match is taken out of the text before the next is tried, so the specific comes before the general.
_MATERIALS = (
    (
        "other",
        _words(
            "(?:st|staal|steel) ?pur ?pe|s ?pvc|slagvast ?pvc|pvc ?(?:a|o|c|cpe|bvb|bv)|c ?pvc|pe ?(?:x[abc]?|rt)"
            "|rvs|roestv(?:ast|rij) ?staal|stainless ?steel|koper|cu|copper|lood|lead|gres|(?:vitrified )?clay"
            "|keramiek|bitumen|polyester|gvk|gre|grp|frp|glasvezel[a-z]*(?: kunststof)?|epoxy|pp|pb|abs"
            "|polyprop[a-z]+|metselwerk|masonry|hout|wood|overig|anders|other"
        ),
    ),
    ("asbestos_cement", _words("ac|asbest(?:os)?(?: ?cement)?|eternit")),
    ("ductile_iron", _words(f"(?:nodulair|ductile|n|nod) ?{_IRON}|nodulair|ductile|ggg")),
    ("grey_iron", _words(f"(?:grijs|grey|gray|lamellair|g) ?{_IRON}|gg")),
    ("iron", _words(_IRON)),
    ("PE100", _words("(?:hd ?|h)?pe ?100(?![0-9]| ?x)(?: ?rc)?")),
    ("PE80", _words("(?:[hm]d ?|h)?pe ?80(?![0-9]| ?x)")),
    # With a space, 40 may as well be the diameter.
    ("PE40", _words("(?:ld ?|z)?pe40(?![0-9]| ?x)")),
    ("PE", _words("(?:[hml]d ?|[hz])?pe(?: ?[hml]d)?|poly ?eth(?:een|yleen|ylene)|tyleen")),
    ("PVC", _words("[uh]?pvc(?: ?u)?|polyvinyl ?chloride")),
    ("steel", _words("st|staal|stalen|(?:carbon ?)?steel|[sl] ?(?:235|245|275|290|355|360|415)[a-z]{0,2}")),
    ("concrete", _words("[a-z]*beton|[a-z]*concrete")),
)

# Tried in this order on the squashed text: "gasHogeDruk" is gas, "drukriool" is not a gravity sewer.
_MEDIA = tuple(
    (medium, re.compile(pattern))
    for medium, pattern in (
        (
            "",
            "oilgaschem|oliegaschem|gevaarlijk|petrochem|lpg|lng|liquefied|vloeibaar|^(?!none$|geen$)(?:geen|niet|no)",
        ),
        ("liquid", "gasolie|gasoil|gasoline"),
        ("gas", "gas|waterstof|hydrogen|stikstof|nitrogen|zuurstof|oxygen|^co2|stoom|steam|perslucht|compressedair"),
        ("none", "drukloo?[sz]|zonderdruk|unpressuri|pressureless"),
        ("liquid", "pers|druk|pressur|vacuum|forcemain|risingmain"),
        (
            "none",
            "vrijverval|gravity|(?:gemengd|hemelwater|regenwater|vuilwater|infiltratie|bergings?)riool|^gemengd$"
            "|^drain|duiker|culvert|overstortleiding|mantelbuis|^(?:none|geen|leeg|empty|hwa|rwa)$",
        ),
        ("heat", "warmte|stadsverwarming|heat|thermal|thermisch"),
        (
            "liquid",
            "^(?:drink|drinking|potable|ruw|raw|blus|koel|proces|industrie)?water(?:leiding|main|transport.*)?$"
            "|^(?:liquid|vloeistof|(?:aard|ruwe|stook)?olie(?:leiding)?|(?:crude)?oil|crude|diesel|kerosine|pekel|brine)$",
        ),
    )
)
_INSTALLATIONS = {
    "open_trench": ("opentrench", "trench", "opencut", "opensleuf", "sleuf", "openontgraving", "ontgraving"),
    "jacked": ("jacked", "jacking", "pipejacking", "persing", "doorpersing", "geperst", "oft", "gft"),
    "drilled": ("drilled", "hdd", "gestuurdeboring", "horizontaalgestuurdeboring", "directionaldrilling"),
    "in_service": ("inservice", "existing", "bestaand", "ingebruik", "inbedrijf"),
}
_YES = ("true", "t", "yes", "y", "ja", "j", "waar", "1", "trekvast", "restrained", "gelast", "welded")
_NO = ("false", "f", "no", "n", "nee", "onwaar", "0", "niettrekvast", "unrestrained", "notrestrained")


def _term(value: object) -> str:
    """GWSW and IMKL give a term as the last part of an address."""
    text = format(value, "g") if isinstance(value, float) else str(value).strip()
    return re.split("[/#]", text)[-1] if text.lower().startswith("http") else text


def materials_named(value: object) -> list[str]:
    plain = unicodedata.normalize("NFKD", _term(value)).encode("ascii", "ignore").decode().lower()
    text = re.sub("[^a-z0-9]+", " ", plain)
    found = []
    for material, pattern in _MATERIALS:
        text, count = pattern.subn("|", text)
        if count:
            found.append(material)
    if {"PE100", "PE80", "PE40"}.intersection(found) and "PE" in found:
        found.remove("PE")
    if {"ductile_iron", "grey_iron"}.intersection(found) and "iron" in found:
        found.remove("iron")
    return found


def read_material(column: Column, value: object) -> Reading:
    found, text = materials_named(value), shown(_term(value))
    if not found:
        return _unknown(column, value)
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


def read_medium(column: Column, value: object) -> Reading:
    # Exports write an empty cell as "None"; that must not make a pipe pressureless.
    term = "" if value == "None" else squash(_term(value))
    medium = next((medium for medium, pattern in _MEDIA if pattern.search(term)), "")
    if medium == "heat":
        note = Text("This is a heat pipe: check that the temperature change of the calculation fits it.")
        return Reading({"medium": "liquid"}, (note,))
    return Reading({"medium": medium}) if medium else _unknown(column, value)


def read_installation(column: Column, value: object) -> Reading:
    term = squash(_term(value))
    for method, words in _INSTALLATIONS.items():
        if term in words:
            return Reading({"installation": method})
    return Reading(
        problem=Text(
            "'{text}' in field {field} is not an installation method. Use one of: {methods}.",
            text=shown(value),
            field=column.field,
            methods=tuple(_INSTALLATIONS),
        )
    )


def read_restrained(column: Column, value: object) -> Reading:
    term = re.sub(r"[\s_]|(?<=[a-z])-", "", _term(value).lower())
    if term in _YES or term in _NO:
        return Reading({"restrained": term in _YES})
    return Reading(
        problem=Text("'{text}' in field {field} is neither yes nor no.", text=shown(value), field=column.field)
    )


def _unknown(column: Column, value: object) -> Reading:
    term = _term(value)
    if is_blank(term):
        return Reading()
    if term.isdigit():
        note = Text(
            "Field {field} holds the code {code}, whose meaning differs from one system to the next, so it stays "
            "unknown. Replace the codes by names.",
            field=column.field,
            code=shown(term),
        )
    else:
        note = Text(
            "'{text}' in field {field} is not recognised, so it stays unknown.", text=shown(term), field=column.field
        )
    return Reading(notes=(note,))
