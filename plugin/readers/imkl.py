"""The pipes of one IMKL document, version 1.2, 2.0 or 3.0."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import IO, Any

from ...calc.model.errors import InputError
from ...calc.model.text import Text
from ...calc.reading.attributes import Column
from ...calc.reading.attributes.fields import is_blank
from ...calc.reading.attributes.pipes import read_pipe
from .gml_lines import Centreline, Line, joined, read_centreline
from .xml_records import Node, read_records

_PIPES = ("Waterleiding", "Rioolleiding", "OlieGasChemicalienPijpleiding", "ThermischePijpleiding", "Overig")
_LEFT_OUT = ("Elektriciteitskabel", "Telecommunicatiekabel", "Kabelbed", "Duct", "Mantelbuis")
_DEPTHS = ("DiepteTovMaaiveld", "DiepteNAP")
_RECORDS = frozenset(
    (*_PIPES, *_DEPTHS, "UtilityLink", "Utiliteitsnet", "Beheerder", "GebiedsinformatieLevering", "ExtraDetailinfo")
)
_PIPE_PROPERTIES = frozenset(
    ("link", "inNetwork", "currentStatus", "pipeDiameter", "pressure", "buismateriaalType", "dieptelegging", "label")
) | {
    "oilGasChemicalsProductType",
    "thermalProductType",
    "producttype",
    "kabelDiameter",
    "waterType",
    "heeftExtraInformatie",
}
_CARRIES = {"Rioolleiding": "riool", "ThermischePijpleiding": "warmte"}
_NOTHING = Node("", {})


@dataclass
class KlicPipe:
    """A pipe's attributes under our field names, and its line in RD New. `faults` say what of it is missing."""

    values: dict[str, Any] = field(default_factory=dict)
    parts: list[Line] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    faults: list[Text] = field(default_factory=list)


class ImklDocument:
    """Objects refer to each other in any order, so the few that matter are kept until all are read."""

    def __init__(self, stream: IO[bytes], advance: Callable[[int], None]) -> None:
        self._pipes: list[Node] = []
        self._links: dict[str, Centreline] = {}
        self._networks: dict[str, Node] = {}
        self._depths: dict[str, Node] = {}
        self._operators: dict[str, str] = {}
        self._bores: set[str] = set()
        self._delivery = _NOTHING
        self._left_out: Counter[str] = Counter()
        seen: Counter[str] = Counter()
        for record in read_records(stream, _RECORDS, advance, seen):
            self._keep(record)
        self._left_out.update({name: seen[name] for name in _LEFT_OUT if seen[name]})
        # Whatever else runs along links is of a kind, or a version, that this reader does not know.
        kinds = (path.removesuffix("/link") for path in seen if path.endswith("/link"))
        self._unknown = {kind: seen[kind] for kind in kinds if kind not in _LEFT_OUT}
        if not (self._pipes or self._networks or self._delivery.name):
            raise InputError(Text("This is not a KLIC delivery in IMKL. Choose the zip from Kadaster."))

    def pipes(self) -> Iterator[KlicPipe]:
        return map(self._pipe, self._pipes)

    def left_out(self) -> Counter[str]:
        """How many there are of each kind of line that is no pipe, by its name in IMKL."""
        return self._left_out

    def warnings(self) -> Iterator[Text]:
        for name, count in self._unknown.items():
            yield Text(
                "{count} lines of the unknown kind {kind} are left out. They may be pipes.", count=count, kind=name
            )
        if self._delivery.find("indicatieLeveringCompleet").text == "false":
            yield Text("The delivery is marked as incomplete: the pipes of some operators may be missing.")
        used = {_reference(depth) for pipe in self._pipes for depth in pipe.find_all("dieptelegging")}
        if unused := len(self._depths.keys() - used):
            yield Text("Depths that belong to no pipe, and are not used: {count}.", count=unused)

    def _keep(self, record: Node) -> None:
        identifier = record.attributes.get("id", "")
        if record.name == "Overig" and _is_cable(record):
            self._left_out[record.name] += 1
        elif record.name in _PIPES:
            record.children = [child for child in record.children if child.name in _PIPE_PROPERTIES]
            self._pipes.append(record)
        elif record.name == "UtilityLink":
            read, link = read_centreline(record), self._links.setdefault(identifier, Centreline())
            link.parts += [part for part in read.parts if part not in link.parts]
            link.faults += read.faults
        elif record.name == "Utiliteitsnet":
            self._networks[identifier] = record
        elif record.name in _DEPTHS:
            self._depths[identifier] = record
        elif record.name == "ExtraDetailinfo":
            if record.find("aanlegmethodeGestuurdeBoring").text in ("true", "1"):
                self._bores.add(identifier)
        elif record.name == "Beheerder":
            name = record.find("naam").text
            self._operators[record.find("bronhoudercode").text] = "" if is_blank(name) else name
        else:
            self._delivery = record

    def _pipe(self, record: Node) -> KlicPipe:
        identifier = record.attributes.get("id", "").removeprefix("nl.imkl-")
        operator_code = identifier.partition(".")[0]
        network = self._networks.get(_reference(record.find("inNetwork")), _NOTHING)
        pipe = KlicPipe(
            {
                "id": identifier,
                "theme": _term(network.find("thema")),
                "status": _term(record.find("currentStatus")),
                "operator": self._operators.get(operator_code) or operator_code,
                "disused": _term(record.find("currentStatus")) in ("disused", "decommissioned"),
                "label": record.find("label").text,
                "klic_material": _term(record.find("buismateriaalType")),
            }
        )
        if not network.name:
            pipe.notes.append(Text("The pipe's network is not in the delivery."))
        self._add_line(pipe, record)
        for name, tag in (("outer_diameter_mm", "pipeDiameter"), ("design_pressure_bar", "pressure")):
            pipe.values[name] = _measure(pipe, name, record.find(tag))
        _add_medium(pipe, record)
        _add_material(pipe)
        if self._bores.intersection(map(_reference, record.find_all("heeftExtraInformatie"))):
            pipe.values["installation"] = "drilled"
            pipe.notes.append(Text("A drawing in the delivery shows that the pipe, or a part of it, is drilled."))
        self._add_depth(pipe, record, network)
        pipe.values = {name: value for name, value in pipe.values.items() if value not in (None, "")}
        return pipe

    def _add_line(self, pipe: KlicPipe, record: Node) -> None:
        for reference in dict.fromkeys(map(_reference, record.find_all("link"))):
            if link := self._links.get(reference):
                pipe.parts += link.parts
                pipe.faults += link.faults
            else:
                pipe.faults.append(Text("The piece of line {link} is not in the delivery.", link=reference))
        pipe.parts = joined(pipe.parts)
        if not pipe.parts:
            pipe.faults.append(Text("The pipe has no line, so its crossings cannot be found."))

    def _add_depth(self, pipe: KlicPipe, record: Node, network: Node) -> None:
        depths = [self._depths.get(_reference(node), _NOTHING) for node in record.find_all("dieptelegging")]
        if not all(depth.name for depth in depths):
            pipe.notes.append(Text("A depth of the pipe is not in the delivery."))
        # A depth to the invert comes in addition to one to the top.
        to_top = [depth for depth in depths if _term(depth.find("diepteAangrijpingspunt")) in ("", "bovenkant")]
        if depths and not to_top:
            pipe.notes.append(Text("The pipe's depth is not measured to its top, and is not used."))
        covers_m, levels_m = set(), set()
        for depth in to_top:
            if depth.name != "DiepteNAP":
                covers_m.add(_measure(pipe, "cover_m", depth.find("dieptePeil")))
            elif (level_m := _measure(pipe, "top_level_m", depth.find("dieptePeil"))) is not None:
                levels_m.add(level_m)
                ground_m = _measure(pipe, "top_level_m", depth.find("maaiveldPeil"))
                if ground_m is not None and ground_m > level_m:
                    covers_m.add(round(ground_m - level_m, 3))
        covers_m.discard(None)
        if len(covers_m) > 1 or len(levels_m) > 1:
            pipe.notes.append(Text("The pipe has several depths; the deepest is used."))
        pipe.values.update(cover_m=max(covers_m, default=None), top_level_m=min(levels_m, default=None))
        if not covers_m and not levels_m:
            standard_m = _measure(pipe, "cover_m", network.find("standaardDieptelegging"))
            pipe.values.update(cover_m=standard_m, standard_cover_m=standard_m)


def _is_cable(record: Node) -> bool:
    """`Overig` has the properties of both. One that shows neither may be a pipe."""
    of_a_pipe = record.find_all("pipeDiameter", "pressure", "buismateriaalType", "producttype")
    return bool(record.find("kabelDiameter").text) and all(
        is_blank(term) or not term.strip("0.") for term in map(_term, of_a_pipe)
    )


def _reference(node: Node) -> str:
    return node.attributes.get("href", "").strip().lstrip("#")


def _term(node: Node) -> str:
    """The last part of a code list's address."""
    return (_reference(node) or node.text).rpartition("/")[2]


def _read(pipe: KlicPipe, name: str, source: str, cell: str) -> Any:
    attributes = read_pipe({source: cell}, {name: Column(source)})
    pipe.notes += attributes.notes
    pipe.faults += attributes.problems
    return attributes.values.get(name)


def _measure(pipe: KlicPipe, name: str, node: Node) -> Any:
    """The value in our unit, or `None`. Operators write 0 for unknown, except in a level."""
    if not node.text or (name != "top_level_m" and re.fullmatch(r"0*\.?0*", node.text)):
        return None
    unit = re.split("[:/]", node.attributes.get("uom", ""))[-1]
    # In XML a point is always the decimal mark; the exponent leaves no doubt of that.
    number = node.text + "e0" if re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", node.text) else node.text
    return _read(pipe, name, node.name, f"{number} {unit}")


def _add_medium(pipe: KlicPipe, record: Node) -> None:
    product = _term(record.find("oilGasChemicalsProductType", "thermalProductType")) or record.find("producttype").text
    theme = pipe.values["theme"]
    is_drinking_water = theme == "water" and _term(record.find("waterType")) in ("", "potable", "treated")
    clues = {
        "product": product,
        "thema": "drinkwater" if is_drinking_water else theme,
        "IMKL": _CARRIES.get(record.name),
    }
    # An empty pipe may be filled again, and "orphan" and "other" are themes too: only what is recognised counts.
    first, *others = (Column(name, is_vague=True) for name in clues)
    reading = read_pipe(clues, {"medium": replace(first, others=tuple(others))})
    if not {"medium", "possible_media"} & reading.values.keys() and record.name == "Waterleiding":
        reading.values["medium"] = "liquid"
    pipe.values.update(medium=reading.values.get("medium"), use=reading.values.get("use"), product=product)
    pipe.notes += reading.notes
    if "medium" not in reading.values:
        pipe.notes.append(Text("The delivery does not say whether the pipe carries a liquid or a gas under pressure."))


def _add_material(pipe: KlicPipe) -> None:
    values = pipe.values
    values["material"] = _read(pipe, "material", "buismateriaalType", values["klic_material"])
    if values["material"] or not values["outer_diameter_mm"]:
        return
    # Some operators give the material only in a label such as "100 AC". It counts if its size is the pipe's.
    labelled = read_pipe(values, {"outer_diameter_mm": Column("label", "mm")}).values
    if "material" in labelled and labelled.get("outer_diameter_mm") == values["outer_diameter_mm"]:
        values["material"] = labelled["material"]
        pipe.notes.append(Text("The material is read from the label '{label}'.", label=values["label"]))
