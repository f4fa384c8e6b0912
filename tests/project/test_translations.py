"""Everything a user reads can be translated, and is."""

import ast
import re
from collections import defaultdict

import pytest

import translate
from dikecross.plugin.locale import language

SHOWS_EVERY_ARGUMENT = re.compile(
    r"Q(Action|CheckBox|DockWidget|GroupBox|Label|ListWidgetItem|Menu|PushButton|RadioButton|Table.*Item|Tree.*Item)"
    r"|Qgs(CollapsibleGroupBox.*|DockWidget|ProcessingException)"
    r"|set(AccessibleName|Alias|HeaderLabels|HorizontalHeaderLabels|Help|Html|InformativeText|PlaceholderText"
    r"|PlainText|ProgressText|SpecialValueText|StatusTip|Text|Title|ToolTip|WhatsThis|WindowTitle)"
    r"|add(Action|Button|Items|Menu|Row|Section|Tab)"
    r"|push(Critical|Info|Message|Success|Warning)|reportError|showMessage"
    r"|set_(title|xlabel|ylabel)"
)
# Where the other arguments are keys or data.
SHOWS_ONE_ARGUMENT = {re.compile("addItem"): 0, re.compile("QgsProcessing(Parameter|Output)[A-Z].*"): 1}
MARKUP = re.compile(r"<[^>]*>|&\w+;|\{[^}]*\}")
# Abbreviations in capitals, symbols and most units have no three small letters in a row.
WORD = re.compile(r"\b[A-Za-z][a-z]{2,}\b")
SAME_IN_EVERY_LANGUAGE = {"bar"}


def literal_text(node):
    """The literal parts of an expression that end up in its value."""
    if isinstance(node, ast.Constant):
        return node.value if isinstance(node.value, str) else ""
    if isinstance(node, ast.JoinedStr):
        parts = node.values
    elif isinstance(node, (ast.List, ast.Tuple)):
        parts = node.elts
    elif isinstance(node, ast.BinOp):
        parts = [node.left, node.right]
    elif isinstance(node, ast.BoolOp):
        parts = node.values
    elif isinstance(node, ast.IfExp):
        parts = [node.body, node.orelse]
    elif isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr == "format":
        parts = [node.func.value]
    else:
        parts = []
    return " ".join(map(literal_text, parts))


def bare_words(call):
    name = translate.called_name(call)
    shown = list(call.args) if SHOWS_EVERY_ARGUMENT.fullmatch(name) else []
    for pattern, position in SHOWS_ONE_ARGUMENT.items():
        if pattern.fullmatch(name):
            shown += call.args[position : position + 1]
    text = MARKUP.sub(" ", " ".join(map(literal_text, shown)))
    return set(WORD.findall(text)) - SAME_IN_EVERY_LANGUAGE


def places(calls):
    return [f"{path}:{call.lineno}: {ast.unparse(call)[:100]}" for path, call in calls]


@pytest.fixture(scope="module")
def text_calls():
    return translate.text_calls()


def test_every_text_has_a_dutch_translation():
    dutch = translate.read_catalogue()
    missing = [f"{path}: {english}" for english, path in translate.source_templates().items() if not dutch.get(english)]
    assert missing == [], f"{len(missing)} texts lack Dutch; docs/releasing.md says how to add it"


def test_the_catalogue_holds_no_text_that_left_the_source():
    obsolete = sorted(translate.read_catalogue().keys() - translate.source_templates().keys())
    assert obsolete == [], "run `make translations`"


def test_a_translation_has_the_placeholders_of_its_source():
    pairs = [(english, dutch) for english, dutch in translate.read_catalogue().items() if dutch]
    assert [pair for pair in pairs if translate.placeholders(pair[0]) != translate.placeholders(pair[1])] == []


def test_the_compiled_translation_says_what_the_catalogue_says():
    compiled = language("nl")
    assert compiled.code == "nl"
    catalogue = translate.read_catalogue()
    stale = [english for english, dutch in catalogue.items() if compiled.translate(english) != (dutch or english)]
    assert not stale, "run `make translations`"


def test_the_first_argument_of_text_and_tr_is_a_literal(text_calls):
    assert places((path, call) for path, call in text_calls if translate.template_of(call) is None) == []


def test_the_tr_method_of_qt_is_not_used_as_it_cannot_see_the_translation(text_calls):
    assert places((path, call) for path, call in text_calls if ast.unparse(call.func) == "self.tr") == []


def test_every_placeholder_is_given_a_value(text_calls):
    later = defaultdict(set)  # what a package fills in afterwards
    for path, call in translate.calls("calc", "plugin", "ui"):
        if ast.unparse(call.func).endswith(".with_values"):
            later[path.parent].update(keyword.arg for keyword in call.keywords if keyword.arg)

    def lacks_a_value(path, call):
        given = {keyword.arg for keyword in call.keywords} | later[path.parent]
        wanted = {name for name, _, _ in translate.placeholders(translate.template_of(call) or "") or ()}
        return None not in given and not {re.split(r"[.\[]", name)[0] for name in wanted} <= given

    assert places((path, call) for path, call in text_calls if lacks_a_value(path, call)) == []


def test_no_bare_words_are_handed_to_qt():
    assert places((path, call) for path, call in translate.calls("plugin", "ui") if bare_words(call)) == []


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ('label.setText("Crest level")', {"Crest", "level"}),
        ('QLabel(f"<b>Cover</b> {cover} mm")', {"Cover"}),
        ('button.setToolTip(tr("Draw") if drawing else "Pick")', {"Pick"}),
        ('box.addItems(["Sand", tr("Clay")])', {"Sand"}),
        ('QgsProcessingParameterFile("input", "Delivery")', {"Delivery"}),
        ('box.addItem(tr("Sand"), "sand")', set()),
        ("label.setText(f\"<span style='color: {red}'>{pressure} bar, NAP</span>\")", set()),
        ('QDockWidget("DikeCross")', set()),
    ],
)
def test_the_search_for_bare_words_tells_words_from_keys_units_and_markup(code, words):
    assert bare_words(ast.parse(code, mode="eval").body) == words


def test_a_merge_takes_sound_translations_and_names_the_others():
    translations = {"Cover {cover:.1f} m": "", "Toe {side}": "", "Crest": "Kruin"}
    additions = {"Cover {cover:.1f} m": "Dekking {cover:.1f} m", "Toe {side}": "Teen {zijde}", "Crest": "", "Berm": "B"}
    refusals = translate.merge(translations, additions)
    assert translations == {"Cover {cover:.1f} m": "Dekking {cover:.1f} m", "Toe {side}": "", "Crest": "Kruin"}
    assert [refusal.partition(":")[0] for refusal in refusals] == [
        "The placeholders differ",
        "No translation given",
        "Not in the source",
    ]
