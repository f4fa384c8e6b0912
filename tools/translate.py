"""Keep the Dutch translation in step with the source.

Collects the first argument of every `Text` and `tr` call into i18n/dikecross_nl.ts, and compiles the .qm beside it.
"""

from __future__ import annotations

import argparse
import ast
import json
import string
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
CATALOGUE = ROOT / "i18n" / "dikecross_nl.ts"
CONTEXT = "DikeCross"
PACKAGES = ("calc", "plugin", "ui")
RELEASES = ROOT / "tests" / "released"
DEFINITION = ROOT / "calc" / "model" / "text.py"


def called_name(call: ast.Call) -> str:
    """`name` of both `name(...)` and `something.name(...)`."""
    return getattr(call.func, "id", None) or getattr(call.func, "attr", "")


def calls(*packages: str) -> Iterator[tuple[Path, ast.Call]]:
    """Every call in the packages, with its file, in reading order."""
    for path in sorted(path for package in packages for path in (ROOT / package).rglob("*.py")):
        if path != DEFINITION:
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8"), str(path)))
            for call in sorted((node for node in nodes if isinstance(node, ast.Call)), key=lambda node: node.lineno):
                yield path.relative_to(ROOT), call


@cache
def text_calls() -> list[tuple[Path, ast.Call]]:
    return [(path, call) for path, call in calls(*PACKAGES) if called_name(call) in ("Text", "tr")]


def template_of(call: ast.Call) -> str | None:
    """The call's first argument if that is a literal string."""
    first = call.args[0] if call.args else None
    return first.value if isinstance(first, ast.Constant) and isinstance(first.value, str) else None


def source_templates() -> dict[str, str]:
    """Each template with the first file that has it. Saved crossings hold those of their release, reworded or not."""
    files: dict[str, str] = {}
    for path, call in text_calls():
        if template := template_of(call):
            files.setdefault(template, path.as_posix())
    for path in sorted(RELEASES.glob("*/saved_texts.json")):
        for template in json.loads(path.read_text(encoding="utf-8")):
            files.setdefault(template, path.relative_to(ROOT).as_posix())
    return files


def placeholders(template: str) -> set[tuple[str, str, str]] | None:
    """Name, format and conversion of each `{placeholder}`; None if the braces do not pair up."""
    try:
        parts = list(string.Formatter().parse(template))
    except ValueError:
        return None
    return {(name, spec or "", conversion or "") for _, name, spec, conversion in parts if name is not None}


def read_catalogue(path: Path = CATALOGUE) -> dict[str, str]:
    """English to Dutch; the Dutch is empty where there is none yet."""
    if not path.exists():
        return {}
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(translations: dict[str, str], path: Path = CATALOGUE) -> None:
    """Write the .ts, sorted and without line numbers so that it changes only with the text, and compile it."""
    document = ElementTree.Element("TS", version="2.1", language="nl", sourcelanguage="en")
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for english, dutch in sorted(translations.items()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = english
        ElementTree.SubElement(message, "translation", {} if dutch else {"type": "unfinished"}).text = dutch
    ElementTree.indent(document)
    body = ElementTree.tostring(document, encoding="unicode")
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())
    subprocess.run([_lrelease(), "-silent", str(path), "-qm", str(path.with_suffix(".qm"))], check=True)


def _lrelease() -> str:
    # Debian's /usr/bin/lrelease is a chooser, which fails where no default Qt is set.
    direct = Path("/usr/lib/qt5/bin/lrelease")
    return str(direct) if direct.exists() else "lrelease"


def merge(translations: dict[str, str], additions: dict[str, str]) -> list[str]:
    """Take the sound additions into `translations`, and say what is wrong with the others."""
    refusals = []
    for english, dutch in additions.items():
        if english not in translations:
            refusals.append(f"Not in the source: {english!r}")
        elif not isinstance(dutch, str) or not dutch.strip():
            refusals.append(f"No translation given: {english!r}")
        elif placeholders(dutch) != placeholders(english):
            refusals.append(f"The placeholders differ: {english!r} and {dutch!r}")
        else:
            translations[english] = dutch
    return refusals


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    action = parser.add_mutually_exclusive_group()
    action.add_argument("--untranslated", action="store_true", help="only print what lacks Dutch, as JSON, by file")
    action.add_argument("--merge", type=Path, metavar="FILE", help='take in a JSON object {"English": "Dutch"}')
    options = parser.parse_args()

    files = source_templates()
    known = read_catalogue()
    translations = {english: known.get(english, "") for english in files}
    if options.untranslated:
        missing = [{"file": files[english], "source": english} for english, dutch in translations.items() if not dutch]
        print(json.dumps(missing, ensure_ascii=False, indent=1))
        return 0

    refusals = merge(translations, json.loads(options.merge.read_text(encoding="utf-8"))) if options.merge else []
    write_catalogue(translations)
    for refusal in refusals:
        print(refusal, file=sys.stderr)
    print(f"{sum(map(bool, translations.values()))} of {len(translations)} texts are translated.")
    return 1 if refusals else 0


if __name__ == "__main__":
    sys.exit(main())
