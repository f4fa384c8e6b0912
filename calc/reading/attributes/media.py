"""What a pipe carries, and what it is used for, from all the words that a layer has for that."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ...model.text import Text
from .fields import Column, Reading, shown, term_of, unrecognised, whole_words, words_of
from .quantities import read_quantity
from .vocabulary import NEGATION

MEDIUM_CLUE = "medium_clue"
POSSIBLE_MEDIA = "possible_media"
_LIQUID, _GAS, _NONE = frozenset(("liquid",)), frozenset(("gas",)), frozenset(("none",))
_WET, _PRESSURISED = _LIQUID | _NONE, _LIQUID | _GAS
_RANGES = {_WET: "liquid_or_none", _PRESSURISED: "liquid_or_gas", _GAS | _NONE: "gas_or_none"}
# Of two uses the first counts: it leaves most open.
USES = ("gas_transport", "hazardous", "heat", "gas_high", "gas_low", "sewer", "culvert", "drinking_water")


class Clue(NamedTuple):
    """What one cell allows."""

    media: frozenset[str]
    uses: frozenset[str]
    text: str
    field: str


class _Word(NamedTuple):
    pattern: str
    allows: frozenset[str]
    use: str = ""
    mostly: frozenset[str] | None = None  # where no other word in the cell says otherwise


# A match is taken out of the text before the next is tried, so the specific comes before the general.
_WORDS = (
    _Word("druk ?lo(?:os|ze)|zonder ?druk|unpressuri[sz]ed|pressureless|(?:no|non) ?pressure", _NONE),
    _Word("vrij ?verval(?:riool|riolering)?|gravity", _NONE, "sewer"),
    _Word(
        "oil ?gas ?chemicals?|olie ?gas ?chemicalien|(?:buisleiding)?gevaarlijke?(?:inhoud)?|hazardous|(?:petro)?chemie"
        "|petrochemical|chemicalien|lpg|lng|(?:liquefied|liquid|vloeibaar|vloeibare) ?(?:natural |petroleum |aard)?gas"
        "|(?:liquid|vloeibare|vloeibaar) ?(?:ammonia|ammoniak|chloor|waterstof|stikstof|zuurstof|co2)"
        "|(?:aardgas|gas|waterstof|stikstof|zuurstof|co2) (?:liquid|vloeibaar)"
        # Chemicals that are piped as a gas or liquefied.
        "|ammonia|ammoniak|chlorine|chloor|(?:iso ?)?buta(?:ne|an)|butadie(?:ne|en)|bute(?:ne|en)|propa(?:ne|an)"
        "|(?:eth|prop)(?:ylene|yleen|een)(?: ?oxide)?|vinyl ?chloride|mvc|multi ?product",
        _PRESSURISED,
        "hazardous",
    ),
    _Word(
        "gas ?(?:olie|oil)|gasoline|(?:aard|ruwe|stook)?olie|(?:crude ?)?oil|crude|diesel|keros[ie]ne|jet ?a ?1"
        "|benzine|na(?:ph|f)th?a|ac+eton(?:e)?|(?:ph|f)enol|dichlo+ro?etha(?:ne|an)|tetrachlor[a-z]+|m?ethanol"
        "|liquid ?hydrocarbon|(?:aardgas)?condensaat|brandstof|glycol|emulsie",
        _LIQUID,
        "hazardous",
    ),
    _Word("gas ?transport|aardgastransport|transport ?gas|htl|rtl", _GAS, "gas_transport"),
    _Word("gas ?(?:hoge ?druk|high|hd)|(?:hogedruk|hd)(?:aard)?gas", _GAS, "gas_high"),
    _Word("gas ?(?:lage ?druk|low|ld)|(?:lagedruk|ld)(?:aard)?gas", _GAS, "gas_low"),
    _Word("waterstof(?:gas)?|hydrogen|zuurstof|oxygen|carbon ?monoxide|koolmonoxide", _GAS, "hazardous"),
    _Word("stoom|steam", _GAS, "heat"),
    _Word(
        "(?:aard|bio|groen|stads|natural|residual)?gas|metha(?:an|ne)|stikstof|nitrogen|argon|co2|kool(?:stof)?dioxide"
        "|carbon ?dioxide|(?:pers|druk)? ?lucht|(?:compressed ?)?air",
        _GAS,
    ),
    _Word("hoge? ?druk|high ?pressure|hd", _PRESSURISED, "gas_high"),
    _Word("lage? ?druk|low ?pressure|ld", _PRESSURISED, "gas_low"),
    _Word(
        "(?:pers|druk|vacuum) ?rio(?:ol|lering)|(?:riool(?:water)?|afvalwater|effluent|influent|slib)(?:pers|druk)"
        "|(?:force|rising) ?main|mechanische? ?rio(?:ol|lering)|rioolonderoverofonderdruk",
        _LIQUID,
        "sewer",
    ),
    # Not every pressure main is a sewer, so these leave the use open.
    _Word("persl?|(?:druk|vacuum) ?leiding|pressure ?main", _LIQUID),
    _Word("(?:over|onder|midden)?druk|pressur(?:e|i[sz]ed)|vacuum", _PRESSURISED),
    # It may lead to the pump as well as from it, so it is not taken for the usual gravity pipe.
    _Word("[a-z]*(?:gemaal|pomp)|gepompt|pump(?:ed|ing)?", _WET, "", _WET),
    _Word("rioolvrijverval", _NONE, "sewer"),
    _Word(
        "(?:gemengd|hemelwater|regenwater|vuilwater|infiltratie|bergings?) ?riool|gemengd|hwa|rwa|overstort"
        "|bergbezink|(?:combined|storm|sanitary) ?(?:sewer|drain)",
        _WET,
        "sewer",
        _NONE,
    ),
    _Word("duiker|culvert", _WET, "culvert", _NONE),
    # These run full, under the head between the waters that they join.
    _Word("s[iy](?:f|ph)on|hevel|onderleider", _WET, "culvert"),
    _Word("drain(?:age)?", _WET, "", _NONE),
    _Word("mantelbuis", _NONE),
    _Word(
        "(?:transport|stam)?riool(?:water)?|riolering|(?:afval|vuil|hemel|regen|waste|storm) ?water|sewer|sewage|dwa"
        "|effluent|influent",
        _WET,
        "sewer",
    ),
    _Word("(?:stads)?warmte|stadsverwarming|heat(?:ing)?|thermal|thermische?", _PRESSURISED, "heat", _LIQUID),
    _Word("(?:warm|heet|hot) ?(?:tap)?water|cv ?water|geothermie", _LIQUID, "heat"),
    _Word("(?:drink|drinking|potable) ?water|waterleiding|water ?main|potable", _LIQUID, "drinking_water"),
    _Word("(?:ruw|raw|blus|koel|cooling|proces|industrie|zout|salt)?water", _WET, "", _LIQUID),
    _Word("liquid|vloeistof|pekel|brine|saumur|mud|slib|slurry", _LIQUID),
)
_ENDING = (
    "(?:transport|distributie|hoofd|aansluit)?(?:(?:pijp|buis)?leiding(?:en)?|lei|net|buis|stelsel|pipe(?:line)?)?"
)
_PATTERNS = [(whole_words(f"(?:{word.pattern}){_ENDING}"), word) for word in _WORDS]
_PRESSURE = re.compile(r"\d+(?:[.,]\d+)? ?m?bar\b")
_OVER = re.compile("[>≥]|boven|meer dan|hoger dan|vanaf|over|above")  # then the number is no upper bound
_SAYS_NOTHING = ("overig", "other", "wees")  # also themes of KLIC
_NOTHING_IN_IT = ("none", "geen", "leeg", "empty")


def read_medium(column: Column, value: object) -> Reading:
    return _read(column, value, takes_the_usual=True)


def read_use(column: Column, value: object) -> Reading:
    """A use only bounds the medium: a heat pipe may carry steam, and a culvert be a siphon."""
    return _read(column, value, takes_the_usual=False)


def _read(column: Column, value: object, takes_the_usual: bool) -> Reading:
    text, found = words_of(value), []
    # Exports write an empty cell as "None"; that must not make a pipe pressureless. Nor does a type of "none".
    if text in _NOTHING_IN_IT and value != "None" and takes_the_usual and not column.is_vague:
        text, found = "", [_Word("", _NONE)]
    if text in _SAYS_NOTHING:
        return Reading()
    for pattern, word in _PATTERNS:
        text, count = pattern.subn("|", text)
        found += [word] * bool(count)
    if not found or NEGATION.search(text):
        return unrecognised(column, value)
    media = frozenset.intersection(*(word.allows for word in found))
    usual = frozenset().union(*(word.mostly for word in found if word.mostly))
    if not media:
        media = frozenset().union(*(word.mostly or word.allows for word in found))
    elif takes_the_usual:
        media = media & usual or media
    uses = frozenset(word.use for word in found)
    clue = {MEDIUM_CLUE: Clue(media, uses, shown(term_of(value)), column.field)}
    if not (stated := _PRESSURE.findall(written := str(value).lower())) or _OVER.search(written):
        return Reading(clue)
    pressure = read_quantity("design_pressure_bar", Column(column.field), stated[-1])
    note = Text("The pressure is read from '{text}' in field {field}.", text=shown(value), field=column.field)
    return Reading({**clue, **pressure.values}, (note,) if pressure.values else ())


@lru_cache(maxsize=1024)
def medium_of(clues: Sequence[Clue], has_pressure: bool) -> Reading:
    """The medium on which all cells agree, or else the range that they leave."""
    uses = {use for clue in clues for use in clue.uses}
    said = tuple(f"'{clue.text}' ({clue.field})" for clue in clues)
    media, notes = frozenset.intersection(*(clue.media for clue in clues)), []
    if not media:
        media = frozenset().union(*(clue.media for clue in clues))
        if media == _PRESSURISED and all("heat" in clue.uses for clue in clues if clue.media == _LIQUID):
            media = _GAS  # a heat network with steam
        else:
            notes.append(Text("The fields disagree about the medium: {words}.", words=said))
    if has_pressure and media != _NONE:
        media -= _NONE
    if media != _GAS:
        uses -= {"gas_low", "gas_high", "gas_transport"}
    use = next((use for use in USES if use in uses), None)
    if use == "hazardous" and any(clue.media == _GAS and "hazardous" not in clue.uses for clue in clues):
        use = "gas_transport"
    values = {"use": use} if use else {}
    if len(media) == 1:
        (values["medium"],) = media
    else:
        notes = notes or [Text("The medium is not settled by {words}.", words=said)]
        if media in _RANGES:
            values[POSSIBLE_MEDIA] = _RANGES[media]
    return Reading(values, tuple(notes))
