"""The manual's examples run and print what it shows, its links lead somewhere, and its generated pages are current."""

import re
import shlex

import pytest

from dikecross.calc.cli import main
from support.package import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def blocks(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


def examples(language):
    """Each with the text block that follows it, if any."""
    for page in PAGES:
        found = blocks(page)
        for number, ((kind, code), (next_kind, shown)) in enumerate(zip(found, [*found[1:], ("", "")])):
            if kind == language:
                yield pytest.param(code, shown if next_kind == "text" else None, id=f"{page.name}-{number}")


@pytest.fixture
def reader_folder(tmp_path, monkeypatch, qgis_processing):
    """What a reader has after `make demo`, with the case file of the scripting page."""
    from qgis.core import QgsApplication

    from dikecross.plugin.algorithms.provider import DikeCrossProvider
    from dikecross.plugin.demo.scene import make_scene

    (case,) = [code for kind, code in blocks(ROOT / "docs" / "scripting.md") if kind == "json"]
    (tmp_path / "crossing.json").write_text(case, encoding="utf-8")
    make_scene(tmp_path / "build" / "demo")
    monkeypatch.chdir(tmp_path)
    provider = DikeCrossProvider()
    added = QgsApplication.processingRegistry().addProvider(provider)
    yield
    if added:
        QgsApplication.processingRegistry().removeProvider(provider)


@pytest.mark.parametrize(("code", "shown"), list(examples("python")))
def test_a_python_example_prints_what_the_page_shows(reader_folder, capsys, code, shown):
    exec(compile(code, "example", "exec"), {})
    assert capsys.readouterr().out == shown


@pytest.mark.parametrize(("session", "_"), list(examples("console")))
def test_a_command_line_example_starts_as_the_page_shows(reader_folder, capsys, session, _):
    command, _, shown = session.partition("\n")
    assert main(shlex.split(command)[2:]) == 0
    assert capsys.readouterr().out.startswith(shown)


@pytest.mark.parametrize(("code", "_"), list(examples("sh")))
def test_a_shell_example_names_real_targets_and_parameters(reader_folder, code, _):
    from qgis.core import QgsApplication

    targets = set(re.findall(r"^([\w.-]+):", (ROOT / "Makefile").read_text(), re.MULTILINE))
    assert set(re.findall(r"^make ([\w.-]+)", code, re.MULTILINE)) <= targets
    for name, arguments in re.findall(r"run (dikecross:\w+)(.*)", code.replace("\\\n", " ")):
        known = QgsApplication.processingRegistry().algorithmById(name).parameterDefinitions()
        assert set(re.findall(r"\b([A-Z_0-9]+)=", arguments)) <= {parameter.name() for parameter in known}


def anchors(page):
    headings = re.findall(r"^#+ (.*)$", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_leads_somewhere_and_every_page_is_linked():
    broken, linked = [], {ROOT / "README.md"}
    for page in PAGES:
        for link in re.findall(r"\]\((?!https?:)([^)]+)\)", BLOCK.sub("", page.read_text(encoding="utf-8"))):
            path, _, anchor = link.partition("#")
            target = (page.parent / path).resolve() if path else page
            linked.add(target)
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {link}")
    assert broken == []
    assert {*PAGES, *(ROOT / "docs" / "images").iterdir()} - linked == set()


@pytest.mark.parametrize("name", ["inputs.md", "processing.md"])
def test_a_generated_page_is_current(name):
    from generated.write_reference import PAGES as GENERATED

    assert (ROOT / "docs" / name).read_text(encoding="utf-8") == GENERATED[name](), "run make docs"
