from concurrent.futures import ThreadPoolExecutor

import pytest
from qgis.core import QgsSettings

import translate
from dikecross.calc.model.text import ENGLISH, speaking, tr
from dikecross.plugin import locale

DUTCH = {
    "Cover {cover:.2f} m": "Dekking {cover:.2f} m",
    "Ø315 at 70°, σ ≤ 8 N/mm²": "Ø315 onder 70°, σ ≤ 8 N/mm², geëist",
    ' <b>"Toe" & crest</b>\n100% ': ' <b>"Teen" & kruin</b>\n100% ',
    "Not yet translated": "",
}


@pytest.fixture
def catalogue(tmp_path, monkeypatch):
    path = tmp_path / "dikecross_nl.ts"
    translate.write_catalogue(DUTCH, path)
    monkeypatch.setattr(locale, "_DUTCH_FILE", path.with_suffix(".qm"))
    return path


@pytest.fixture
def settings():
    settings = QgsSettings()
    before = settings.value("locale/userLocale", "")
    yield settings
    settings.setValue("locale/userLocale", before)


@pytest.mark.parametrize(
    ("code", "spoken"), [("nl", "nl"), ("nl_NL", "nl"), ("NL-be", "nl"), ("en_GB", "en"), ("de", "en"), ("", "en")]
)
def test_dutch_codes_give_dutch_and_all_others_english(code, spoken):
    assert locale.language(code).code == spoken


@pytest.mark.parametrize(("code", "spoken"), [("nl_NL", "nl"), ("fr", "en")])
def test_the_language_follows_the_setting_of_qgis(settings, code, spoken):
    settings.setValue("locale/userLocale", code)
    assert locale.qgis_language().code == spoken


def test_symbols_markup_and_white_space_survive_translation(catalogue):
    assert translate.read_catalogue(catalogue) == DUTCH
    for english, dutch in DUTCH.items():
        assert locale.language("nl").translate(english) == (dutch or english)


def test_worker_threads_each_speak_their_own_language(catalogue):
    def say(code):
        with speaking(locale.language(code)):
            return tr("Cover {cover:.2f} m", cover=1.5)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(say, ["nl", "en"] * 200)) == ["Dekking 1,50 m", "Cover 1.50 m"] * 200
    assert say("nl") == "Dekking 1,50 m"


def test_a_missing_translation_file_gives_english(tmp_path, monkeypatch):
    monkeypatch.setattr(locale, "_DUTCH_FILE", tmp_path / "absent.qm")
    assert locale.language("nl") is ENGLISH
