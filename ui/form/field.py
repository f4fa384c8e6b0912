"""One input: its label, value, unit and origin, and what is wrong with it."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QSizePolicy, QWidget

from ...calc.model.inputs import Input, Kind, Origin
from ...calc.model.text import Text, tr
from ..widgets import BAD, DOUBTFUL, ComboBox, column, holding, icon_button, ink, label, muted, row, tip
from .values import from_text, options_of, to_text

_TYPING_PAUSE_MS = 180  # so that the 3 of 315 is not marked as too small
_LONGEST_WORD = 19  # the letters that fit beside an editor; a label wraps between words only
_NEEDED = Text("needed")
_POINTS_HELP = Text("Type pairs of numbers with a semicolon between them, such as 0 1.5; 20 1.2.")


class _LineEdit(QLineEdit):
    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Undo):
            event.ignore()  # for the dock, which undoes the whole change
        else:
            super().keyPressEvent(event)


class Field(QWidget):
    edited = pyqtSignal(str, object)  # the path and the value; None takes a typed value back
    finished = pyqtSignal()  # typing has ended

    def __init__(self, declared: Input) -> None:
        super().__init__()
        self.declared = declared
        self._options = options_of(declared)
        self._state: tuple[Any, ...] = (None, None, None, None)
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.setInterval(_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._send_text)
        self._is_typing = False

        self.editor = self._combo_box() if self._options else self._line_edit()
        self.editor.setAccessibleName(str(declared.label))
        self.origin = QLabel()
        self.reset = icon_button(tr("Take the typed value back"), "mActionUndo", lambda: self._send(None))
        self.reset.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.editor.setFixedHeight(self.editor.sizeHint().height())  # with or without a coloured border
        self.reset.setMaximumHeight(self.editor.height())
        self.reset.hide()
        self.error = label(colour=ink(BAD))
        self.error.hide()
        name = label(declared.label)
        has_long_word = any(len(word) > _LONGEST_WORD for word in name.text().split())
        lines = (name, self._line(label())) if has_long_word else (self._line(name),)
        self.setLayout(column(*lines, self.error, spacing=1))
        self.setToolTip(tip(declared.help, declared.when_empty, declared.kind is Kind.POINTS and _POINTS_HELP))

    def _combo_box(self) -> ComboBox:
        box = ComboBox()
        box.addItem("", None)
        for value, text in self._options.items():
            box.addItem(str(text), value)
        box.activated.connect(lambda index: self._send([None, *self._options][index]))
        return box

    def _line_edit(self) -> QLineEdit:
        edit = _LineEdit()
        edit.setMaxLength(1_000_000)  # a ground line is long
        edit.textEdited.connect(self._typed)
        edit.editingFinished.connect(self.finish)
        return edit

    def _line(self, name: QLabel) -> Any:
        metrics = self.fontMetrics()
        value = row(self.editor)
        if not self._options and self.declared.kind in (Kind.NUMBER, Kind.INTEGER):
            unit = QLabel(self.declared.unit)
            unit.setMinimumWidth(metrics.horizontalAdvance("N/mm²") + 2)
            value.addWidget(unit)
        small = self.origin.font()
        small.setPointSizeF(small.pointSizeF() * 0.87)
        self.origin.setFont(small)
        tag = holding(row(self.origin, self.reset, None, spacing=0))
        words = (_NEEDED, *(origin.label for origin in Origin))
        tag.setFixedWidth(max(self.origin.fontMetrics().horizontalAdvance(str(word)) for word in words) + 6)
        line = row(name, holding(value), tag, spacing=6)
        for index in (0, 1):
            part = line.itemAt(index).widget()
            policy = part.sizePolicy()
            policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)  # so that all fields line up
            part.setSizePolicy(policy)
            line.setStretch(index, 1)
        return line

    @property
    def is_typing(self) -> bool:
        return self._is_typing

    def show_value(self, value: Any, origin: Origin | None, error: object = None, need: object = None) -> None:
        """`need` is why a check waits for this input."""
        self.show_in_place(value, origin, error, need)
        self.show_error()

    def show_in_place(self, value: Any, origin: Origin | None, error: object, need: object) -> None:
        """Without the error's text, which moves the fields below."""
        if (value, origin, error, need) == self._state:
            return
        self._state = value, origin, error, need
        self._show_in_editor()
        is_needed = bool(need) and value is None
        colour = ink(DOUBTFUL) if is_needed or origin in (Origin.ASSUMED, Origin.RANGE) else muted()
        self.origin.setText(str(_NEEDED if is_needed else origin.label if origin else ""))
        self.origin.setStyleSheet(f"QLabel {{color: {colour}}}")
        self.reset.setVisible(origin is Origin.TYPED)
        border = ink(BAD) if error else ink(DOUBTFUL) if need else ""
        self.editor.setStyleSheet(f"QLineEdit {{border: 1px solid {border}; padding: 2px}}" if border else "")
        self.editor.setToolTip(tip(need, self.declared.help) if need else "")

    def show_error(self) -> None:
        error = self._state[2]
        self.error.setText(str(error or ""))
        self.error.setVisible(bool(error))

    def _show_in_editor(self) -> None:
        value, origin = self._state[:2]
        if self._options:
            self.editor.choose(value)
            return
        text = to_text(value, exact=origin is Origin.TYPED)
        self.editor.setPlaceholderText("" if origin is Origin.TYPED else text)
        if not self._is_typing and text != self.editor.text():
            self.editor.setText(text)
            self.editor.setCursorPosition(0)

    def finish(self) -> None:
        """Send what is still being typed."""
        if self._pause.isActive():
            self._send_text()
        was_typing, self._is_typing = self._is_typing, False
        self._show_in_editor()
        if was_typing:
            self.finished.emit()

    def _typed(self) -> None:
        self._is_typing = True
        self._pause.start()

    def _send_text(self) -> None:
        self._pause.stop()
        self.edited.emit(self.declared.path, from_text(self.declared, self.editor.text()))

    def _send(self, value: Any) -> None:
        self._pause.stop()
        self._is_typing = False
        self.edited.emit(self.declared.path, value)
        self._show_in_editor()
