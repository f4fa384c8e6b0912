"""Which fields of a layer hold which attribute, going by their names and their values."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from .codes import Meanings, code_of, model_meanings
from .fields import PIPE_FIELDS, UNCLEAR_UNIT, Column, is_blank, squash
from .names import SIZE_KIND, Match, attributes_called, is_called, unit_in
from .pipes import read_cell
from .quantities import QUANTITIES, bare_numbers, column_unit

Cells = Mapping[str, Sequence[object]]

_USUAL_PREFIX = re.compile(r"(?:ws|leiding|buis|pipe)_|.*\.")
# A prefix that makes a field about another thing than the pipe, or another value than its own.
_OTHER_THING = re.compile(
    r"mantel|casing|sleeve|coating|lining|manhole|knoop|node|(?<!in)(?<!out)put[0-9]?_|(?:^|_)(?:test|proef|min|oud)_"
)
_IN_MILLIMETRES = ("DiameterLeiding", "BreedteLeiding", "breedte_leiding", "HoogteLeiding", "hoogte_leiding", "dn")
_IN_METRES = ("breedteOpening", "hoogteOpening", "cross_section_width", "cross_section_height")
# The register of hazardous pipelines has no low pressures or thin covers, so the size of its numbers tells their unit.
_REGISTER_UNITS = {
    "maximale_werkdruk": (("bar", 0, 200), ("kPa", 500, 50_000)),
    "ligging_bovenkant": (("cm", 30, 600),),
}

# "Hoogte", "height" and "kruinhoogte" are absent: in dike registers they are levels in NAP. "Breedte" is absent
# because it is mostly the crest's.
_DIKE_NAMES = {
    "id": "id dike_id dijk_id traject_id dijktraject trajectnaam traject dijkvak dijkvaknaam vaknaam code naam name "
    "objectid",
    "importance_factor": "importance_factor importantiefactor schadefactor",
    "height_m": "height_m dike_height dike_height_m hoogte_boven_maaiveld hoogte_boven_maaiveld_m hoogte_boven_teen",
    "width_m": "width_m dike_width dike_width_m base_width base_width_m dijkbreedte dijkbreedte_m basisbreedte "
    "zoolbreedte teen_tot_teen",
    "water_side": "water_side waterzijde waterkant buitenzijde",
    "bed_level_m": "bed_level_m bed_level bodemhoogte bodempeil",
}


@dataclass(frozen=True)
class Samples:
    """Values of each field of a layer, with what QGIS shows in place of its names and codes."""

    cells: Cells
    aliases: Mapping[str, str] = field(default_factory=dict)
    meanings: Meanings = field(default_factory=dict)
    joined: frozenset[str] = frozenset()
    has_all_rows: bool = True

    def explained(self, meanings: Meanings) -> Samples:
        """With the user's own meanings of codes, which go first."""
        fields = {*self.meanings, *meanings}
        return replace(self, meanings={f: {**self.meanings.get(f, {}), **meanings.get(f, {})} for f in fields})


def guess_mapping(samples: Samples | Cells) -> dict[str, Column]:
    """For each pipe attribute that a layer seems to have, its likeliest column with all others that bear on it."""
    samples = samples if isinstance(samples, Samples) else Samples(samples)
    matches = _matches(samples)
    mapping = {}
    for name in PIPE_FIELDS:
        ranked = sorted((found[name].rank, field) for field, found in matches.items() if name in found)
        columns = [_column(name, field, matches[field][name], samples) for _, field in ranked]
        telling = [column for column in columns if _tells(name, column, samples.cells[column.field])]
        # Rows that were not seen may say more. For the installation that is not worth reading every row's type.
        may_tell = not samples.has_all_rows
        silent = [
            column
            for column in columns
            if column not in telling
            and (
                not column.is_vague
                or column.field.lower() == name
                or (may_tell and not (name == "installation" and "medium" in matches[column.field]))
            )
        ]
        if columns := telling + silent:
            mapping[name] = replace(columns[0], others=() if name == "id" else tuple(columns[1:]))
    return mapping


def column_for(name: str, field: str, samples: Samples) -> Column:
    """A field that the user chose for an attribute, with the unit that its name or its values give away."""
    match = _matches(samples)[field].get(name) or Match(0, "", unit_in(field, PIPE_FIELDS[name].units), False)
    return _column(name, field, match._replace(is_vague=match.is_vague and name == "disused"), samples)


def with_unit(column: Column, unit: str) -> Column:
    """The user's unit is for the fields whose unit is unclear, else for those without one, else for the first."""
    columns = [replace(column, others=()), *column.others]
    doubtful = next((doubt for doubt in (UNCLEAR_UNIT, "") if any(each.unit == doubt for each in columns)), None)
    open_ones = [each for each in columns if each.unit == doubtful] or columns[:1]
    first, *others = (replace(each, unit=unit) if each in open_ones else each for each in columns)
    return replace(first, others=tuple(others))


def guess_dike_mapping(field_names: Iterable[str]) -> dict[str, str]:
    """The field of each dike attribute that a layer seems to have. A crest level is never taken for a height."""
    fields = list(field_names)
    mapping = {}
    for name, aliases in _DIKE_NAMES.items():
        matches = [field for alias in aliases.split() for field in fields if is_called(field, alias)]
        if matches:
            mapping[name] = matches[0]
    return mapping


def _matches(samples: Samples) -> dict[str, dict[str, Match]]:
    """By field. Its name goes first, then its alias, then its name without the prefix of a join."""
    matches = {field: attributes_called(field) for field in samples.cells}
    for name, alias in samples.aliases.items():
        by_alias = attributes_called(alias)
        if not matches[name] or (by_alias and all(match.is_vague for match in matches[name].values())):
            matches[name] = by_alias
    behind = {field: split for field in samples.cells if not matches[field] and (split := _behind_prefix(field))}
    prefixes = [
        prefix for prefix, found in behind.values() if any(key != "id" and not found[key].is_vague for key in found)
    ]
    for name, (prefix, found) in behind.items():
        # A join that was saved to a file shows only in that its fields share the prefix.
        if not prefix or name in samples.joined or _USUAL_PREFIX.fullmatch(prefix) or prefixes.count(prefix) > 1:
            matches[name] = {attribute: match._replace(rank=match.rank + 100) for attribute, match in found.items()}
    return matches


def _behind_prefix(field: str) -> tuple[str, dict[str, Match]] | None:
    """The shortest prefix after which a known name follows. A join also numbers a name that is taken: `druk_2`."""
    bare = re.sub("_[0-9]$|(?<=diameter)[12]$", "", field)
    for start in (0, *(mark.end() for mark in re.finditer(r"[_.\s]", field))):
        prefix = field[:start].lower()
        if found := attributes_called(field[start:]) or attributes_called(bare[start:]):
            return None if _OTHER_THING.search(prefix) else (prefix, found)
    return None


def _column(name: str, field: str, match: Match, samples: Samples) -> Column:
    known_as, alias = match.known_as, samples.aliases.get(field, "")
    if name == "outer_diameter_mm" and SIZE_KIND.get(known_as) == SIZE_KIND["diameter"]:
        known_as = attributes_called(alias).get(name, match).known_as  # the alias may say which diameter
    meanings = {**model_meanings(known_as, samples.cells), **samples.meanings.get(field, {})}
    stated = {match.unit, unit_in(alias, PIPE_FIELDS[name].units)} - {""}
    clear = stated - {UNCLEAR_UNIT} if match.unit == UNCLEAR_UNIT else stated
    unit = clear.pop() if len(clear) == 1 else UNCLEAR_UNIT if stated else ""
    if name in QUANTITIES and not unit:
        cells = [meanings.get(code_of(cell), cell) for cell in set(map(str, samples.cells[field]))]
        unit = _unit_of_values(name, known_as, bare_numbers(name, cells), samples)
    return Column(field, unit, (), known_as, match.is_vague, meanings)


def _unit_of_values(name: str, known_as: str, sizes: Sequence[float], samples: Samples) -> str:
    if sizes and any(squash(field).startswith("liggingbo") for field in samples.cells):
        for unit, low, high in _REGISTER_UNITS.get(known_as, ()):
            if low <= min(sizes) and max(sizes) <= high:
                return unit
    if known_as in _IN_METRES and max(sizes, default=0) <= 10:
        return "m"
    if known_as in _IN_MILLIMETRES and min(sizes, default=10) >= 10:
        return "mm"
    # But for a diameter, each value tells its unit as well as the column does, also in the rows that were not seen.
    return column_unit(name, sizes) if samples.has_all_rows or name == "outer_diameter_mm" else ""


def _tells(name: str, column: Column, values: Sequence[object]) -> bool:
    filled = {str(value) for value in values if not is_blank(value)}
    if name in QUANTITIES or name in ("id", "operator"):
        return bool(filled)
    readings = (read_cell(name, column, value) for value in filled)
    return any(each.values or (column.is_vague and each.problem) for each in readings)
