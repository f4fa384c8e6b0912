"""Rules as JSON: a file to share, and the text that a study keeps."""

from __future__ import annotations

import json
from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Any

from ..casefile import parse_json, read_json_file
from ..model.errors import InputError
from ..model.files import replacing
from ..model.text import Text
from .rules import Rule

RULES_FORMAT = 1
_KEYS = ("where", "input", "value", "range")


def load_rules(path: str | PathLike[str]) -> tuple[Rule, ...]:
    return read_json_file(path, rules_from_json)


def save_rules(rules: Iterable[Rule], path: str | PathLike[str]) -> None:
    with replacing(Path(path)) as draft:
        draft.write_text(rules_to_json(rules) + "\n", encoding="utf-8")


def rules_to_json(rules: Iterable[Rule]) -> str:
    written = [
        {
            "where": {name: allowed[0] if len(allowed) == 1 else allowed for name, allowed in rule.where.items()},
            "input": rule.path,
            **({"value": rule.value} if rule.range is None else {"range": rule.range}),
        }
        for rule in rules
    ]
    return json.dumps({"format": RULES_FORMAT, "rules": written}, indent=1, ensure_ascii=False)


def rules_from_json(text: str) -> tuple[Rule, ...]:
    data = parse_json(text)
    if not isinstance(data, dict) or not isinstance(data.get("rules"), list):
        raise InputError(Text("A file of rules is a JSON object with a list under 'rules'."))
    if str(data.get("format", RULES_FORMAT)) != str(RULES_FORMAT):
        raise InputError(Text("These rules were saved by a newer version of DikeCross. Update DikeCross."), "format")
    return tuple(_rule(number, written) for number, written in enumerate(data["rules"], 1))


def _rule(number: int, written: Any) -> Rule:
    try:
        is_whole = isinstance(written, dict) and isinstance(written.get("input"), str) and set(written) <= set(_KEYS)
        if not is_whole or not isinstance(written.get("where", {}), dict):
            raise InputError(Text("A rule has these keys: {keys}.", keys=_KEYS))
        return Rule.checked(written["input"], written.get("value"), written.get("range"), written.get("where"))
    except InputError as error:
        raise InputError(Text("Rule {number}: {reason}", number=number, reason=error.message), error.field) from None
