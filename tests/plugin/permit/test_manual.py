import pytest
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QTextDocument
from qgis.PyQt.QtWidgets import QWidget

from dikecross.calc.model.text import speaking
from dikecross.plugin.locale import language
from dikecross.plugin.manual import close_manual, show_manual


@pytest.fixture
def parent(qgis_app):
    widget = QWidget()
    yield widget
    close_manual(widget)


@pytest.mark.parametrize(("code", "title"), [("en", "A first crossing"), ("nl", "Een eerste kruising")])
def test_help_opens_at_the_first_crossing_in_the_users_language(parent, code, title):
    with speaking(language(code)):
        window = show_manual(parent)
    document = window.browser.document()
    assert document.toPlainText().startswith(title)
    assert "| ---" not in document.toPlainText()
    assert not document.resource(QTextDocument.ResourceType.ImageResource, QUrl("images/demo.png")).isNull()
    assert show_manual(parent) is window


def test_a_link_leads_to_its_page_and_heading(parent):
    window = show_manual(parent)
    window.follow(QUrl("methods/../export.md#the-table"))
    assert (window.page.name, window.browser.textCursor().block().text()) == ("export.md", "The table")


def test_a_search_leaves_the_pages_that_have_the_word(parent):
    window = show_manual(parent)
    window.search.setText("kleikist")
    items = map(window.contents.item, range(window.contents.count()))
    shown = [item.text() for item in items if not item.isHidden()]
    assert "Glossary" in shown
    assert "Exports" not in shown
