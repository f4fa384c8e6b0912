"""A table of pipes, one crossing a row and no map: for pandas and for the command line."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from os import PathLike
from typing import Any, NamedTuple

from .catalogue.inputs.dike import IMPORTANCE_FACTOR, IMPORTANCE_FACTOR_AT_DIKE
from .catalogue.inputs.ground import COVER
from .crossing.covers import add_covers
from .crossing.crossing import Crossing, Depth, Note, NoteKind
from .crossing.draft import Draft
from .crossing.notes import with_notes
from .crossing.rule_file import load_rules
from .crossing.rules import apply_rules
from .crossing.search.attributes import Attributes, read_dikes, read_pipes
from .engine import assess_many, find_input
from .geometry.polyline import Polyline
from .model.assessment import Assessment
from .model.errors import DikeCrossError, InputError
from .model.text import Text
from .reading.attributes.mapping import guess_dike_mapping, guess_mapping
from .reading.csv_file import refuse_repeats

Row = Mapping[str, Any]

_ANY_LINE = Polyline.through(((0, 0), (1, 0)))
_LEVELS = ("invert_start_m", "invert_end_m", "top_level_m")
_VALUE_OF = {
    "crater_half_width_m": "zone.crater_half_width_m",
    "zone_width_m": "zone.width_m",
    "zone_width_max_m": "zone.width_max_m",
    "zone_left_m": "zone.left_m",
    "zone_right_m": "zone.right_m",
    "zone_left_max_m": "zone.left_max_m",
    "zone_right_max_m": "zone.right_max_m",
    "wall_length_m": "wall.length_m",
    "utilisation": "service.utilisation",
}
_WORDS = ("verdict", "outlook", "wall_outlook", "strength_outlook", "depends_on", "summary")
COLUMNS = (*_WORDS, "unity_check", *_VALUE_OF, "measures", "assumptions", "warnings")


def assess_table(table: Any, rules: str | PathLike[str] | None = None) -> Any:
    """A pandas DataFrame of pipes, with the results as more columns. `rules` is a file of rules.

    Columns are recognised as a layer's fields are. One that is named after an input, such as `installation.traffic`,
    gives that input.
    """
    try:
        import pandas as pd
    except ImportError:
        raise DikeCrossError(
            Text("This needs pandas, which is not installed. The command line takes a CSV file.")
        ) from None
    names = [str(name) for name in table.columns]
    refuse_repeats(names)
    cells = table.astype(object).where(table.notna(), None).to_numpy().tolist()
    assessments = assess_rows([dict(zip(names, row)) for row in cells], rules)
    found = pd.DataFrame([results_of(each) for each in assessments], columns=COLUMNS)
    found = found.astype(dict.fromkeys(("unity_check", *_VALUE_OF), float))
    return table.assign(**{name: found[name].to_numpy() for name in COLUMNS})


def results_of(assessment: Assessment) -> dict[str, Any]:
    whole = assessment.to_dict()
    return {
        **{name: whole[name] for name in _WORDS},
        "unity_check": assessment.unity_check,
        **{name: assessment.values.get(key) for name, key in _VALUE_OF.items()},
        **{name: "\n".join(each["text"] for each in whole[name]) for name in ("measures", "assumptions")},
        "warnings": "\n".join(whole["warnings"]),
    }


class _Rows(NamedTuple):
    """As the readers of a layer's attributes want it."""

    cells: Sequence[Row]

    @property
    def meanings(self) -> dict[str, Any]:
        return {}

    def rows(self, names: Sequence[str], ids: Iterable[int] | None = None) -> Iterator[tuple[int, dict[str, Any]]]:
        return ((number, {name: row[name] for name in names}) for number, row in enumerate(self.cells, 1))


def assess_rows(rows: Sequence[Row], rules: str | PathLike[str] | None = None) -> list[Assessment]:
    """All rows have the same keys; an empty cell is None. A bad value makes only its own row not assessed."""
    if not rows:
        return []
    known_rules = () if rules is None else load_rules(rules)
    names = [name for name in rows[0] if name not in COLUMNS]
    paths = [name for name in names if _is_path(name)]
    of_dike = guess_dike_mapping(name for name in names if name not in paths and name.lower() != "id")
    if "dike" not in of_dike.get("id", "").lower() and "dijk" not in of_dike.get("id", "").lower():
        of_dike.pop("id", None)  # a plain name or code is the pipe's
    others = [name for name in names if name not in paths and name not in of_dike.values()]
    of_pipe = guess_mapping({name: [row[name] for row in rows] for name in others})
    if not of_pipe.keys() - {"id"} and not paths:
        raise InputError(Text("No column is recognised. Name them such as material, outer_diameter_mm and medium."))

    pipes, dikes = read_pipes(_Rows(rows), of_pipe, ()), read_dikes(_Rows(rows), of_dike, ())
    crossings = [
        _crossing(pipes[number], dikes[number], {path: row[path] for path in paths if row[path] is not None})
        for number, row in enumerate(rows, 1)
    ]
    drafts = [Draft(apply_rules(crossing, known_rules), strict=False) for crossing in crossings]
    for draft, crossing in zip(drafts, crossings):
        add_covers(draft, crossing, draft.case_without_installation().values, (0.0, 0.0))
    return list(map(with_notes, assess_many([draft.case() for draft in drafts]), drafts))


def _is_path(name: str) -> bool:
    """A dotted name that starts as a path does must be one: a slip in it would drop an input in silence."""
    if name != "edition" and not name.startswith(
        ("pipe.", "medium.", "dike.", "installation.", "seepage.", "ranges.", "adjoining.")
    ):
        return False
    find_input(name)
    return True


def _crossing(pipe: Attributes, dike: Attributes, typed: Row) -> Crossing:
    notes = [*pipe.notes, *dike.notes]
    if any(name in pipe.values for name in _LEVELS):
        notes.append(
            Note(
                NoteKind.WARNING,
                Text("The pipe's levels are not used, as there is no terrain to measure the cover from."),
                COVER,
            )
        )
    return Crossing(
        *(pipe.id, dike.id, "", (0.0, 0.0), (0.0, -1.0), 90.0, _ANY_LINE, _ANY_LINE, (0.0, 1.0)),
        depth=Depth(cover_m=pipe.values.get("cover_m", pipe.values.get("standard_cover_m"))),
        inputs={"name": pipe.id, **pipe.inputs, **dike.inputs},
        defaults={IMPORTANCE_FACTOR: IMPORTANCE_FACTOR_AT_DIKE},
        typed=typed,
        notes=tuple(notes),
    )
