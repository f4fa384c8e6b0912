"""The manual's Markdown pages in a window of their own, so that they read the same on any system and offline."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextBlock, QTextCursor, QTextDocument, QTextTable
from qgis.PyQt.QtWidgets import QDialog, QLineEdit, QListWidget, QSplitter, QTextBrowser, QWidget

from ...calc.model.text import tr
from ..widgets import column, holding

_SIZE_PX, _LIST_PX, _PICTURE_PX = (1080, 680), 250, 740
_ANY_HEADING = re.compile(r"^# (.*)$", re.MULTILINE)


class ManualWindow(QDialog):
    def __init__(self, parent: QWidget | None, pages: Sequence[Path]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("DikeCross manual"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.resize(*_SIZE_PX)
        self._pages = [page.resolve() for page in pages]
        self._texts = [page.read_text(encoding="utf-8") for page in pages]
        self.search, self.contents, self.browser = QLineEdit(), QListWidget(), QTextBrowser()
        self.search.setPlaceholderText(tr("Search"))
        self.search.setClearButtonEnabled(True)
        self.contents.setWordWrap(True)
        for page, text in zip(pages, self._texts):
            self.contents.addItem(next(iter(_ANY_HEADING.findall(text)), page.stem))
        self.browser.setOpenLinks(False)
        splitter = QSplitter()
        splitter.addWidget(holding(column(self.search, self.contents)))
        splitter.addWidget(self.browser)
        splitter.setSizes([_LIST_PX, _SIZE_PX[0] - _LIST_PX])
        splitter.setStretchFactor(1, 1)
        self.setLayout(column(splitter, margin=6))
        self.contents.currentRowChanged.connect(self._show_page)
        self.browser.anchorClicked.connect(self.follow)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(lambda: self.browser.find(self.search.text()))
        self.contents.setCurrentRow(0)

    @property
    def page(self) -> Path:
        return self._pages[int(self.contents.currentRow())]

    def follow(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
            return
        target = (self.page.parent / link.path()).resolve() if link.path() else self.page
        if target in self._pages:
            self.contents.setCurrentRow(self._pages.index(target))
            self._scroll_to(link.fragment())

    def _filter(self, words: str) -> None:
        for number, text in enumerate(self._texts):
            self.contents.item(number).setHidden(words.lower() not in text.lower())

    def _show_page(self, number: int) -> None:
        if number < 0:
            return
        text, document = self._texts[number], self.browser.document()
        self.browser.setMarkdown(text)
        document.setDocumentMargin(16)
        for name in re.findall(r"!\[[^\]]*\]\(([^)]+)\)", text):
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), self._picture(name))
        self._make_room(document)
        if self.search.text():
            self.browser.find(self.search.text())

    def _picture(self, name: str) -> QImage:
        image = QImage(str(self.page.parent / name))
        image.setDevicePixelRatio(max(image.width() / _PICTURE_PX, 1.0))
        if self.devicePixelRatioF() < image.devicePixelRatio():  # Qt would shrink it without smoothing
            width_px = round(_PICTURE_PX * self.devicePixelRatioF())
            image = image.scaledToWidth(width_px, Qt.TransformationMode.SmoothTransformation)
            image.setDevicePixelRatio(self.devicePixelRatioF())
        return image

    def _make_room(self, document: QTextDocument) -> None:
        """Qt sets headings and tables without any."""
        edit = QTextCursor(document)
        edit.beginEditBlock()
        for block in _headings(document):
            style = block.blockFormat()
            style.setTopMargin(18 if block.position() else 0)
            style.setBottomMargin(6)
            QTextCursor(block).setBlockFormat(style)
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                style = table.format()
                style.setBorderCollapse(True)
                style.setBorder(1)
                style.setBorderBrush(self.palette().mid())
                style.setCellPadding(4)
                style.setTopMargin(6)
                style.setBottomMargin(10)
                table.setFormat(style)
        edit.endEditBlock()

    def _scroll_to(self, anchor: str) -> None:
        document = self.browser.document()
        for block in _headings(document):
            if re.sub(r"[^\w\- ]", "", block.text().lower()).replace(" ", "-") == anchor:
                self.browser.moveCursor(QTextCursor.MoveOperation.End)  # so that the heading comes at the top
                self.browser.setTextCursor(QTextCursor(block))


def _headings(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        if block.blockFormat().headingLevel():
            yield block
        block = block.next()
