"""The dock: the tools at the top, the pages in the middle, and saving and handing in at the bottom."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from enum import IntEnum
from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QEvent, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAction, QMenu, QSizePolicy, QSplitter, QStackedWidget, QTabBar, QToolBar, QWidget

from ..calc.catalogue.inputs.common import CALCULATION
from ..calc.catalogue.inputs.dike import CREST_OFFSET, TOE_LEFT, TOE_RIGHT
from ..calc.model.inputs import Origin
from ..calc.model.text import Text, tr
from .form.form import Form
from .open_case import OpenCase
from .pages.advice import AdvicePage
from .pages.banner import Banner
from .pages.layers import LayersPage
from .pages.overview import OverviewPage
from .pages.result import ResultPage
from .plots.section_widget import SectionPlot
from .widgets import Notice, button, column, holding, icon, icon_button, label, muted, row, tip

_WIDTH_PX = 450
_LEAST_PAGE_PX = 150  # under another dock, more would push QGIS's window off a small screen
_LEAST_DETAILS_PX = 120  # on a small screen the plot gives way
_BESIDE_THE_PLOT_PX = 420  # for the tools, the verdict, and some lines of the result or the form
_SHAPE = (TOE_LEFT, TOE_RIGHT, CREST_OFFSET)
_DRAWING = Text("Click to add a point, right-click to finish. Backspace takes a point back, and Escape the line.")


class Tab(IntEnum):
    LAYERS = 0
    RESULT = 1
    INPUTS = 2
    ADVICE = 3
    OVERVIEW = 4


_TITLES = (Text("Layers"), Text("Result"), Text("Inputs"), Text("Advice"), Text("Overview"))
_OF_CROSSING = (Tab.RESULT, Tab.INPUTS, Tab.ADVICE)


class Dock(QgsDockWidget):
    edited = pyqtSignal(object)  # the changes to the open crossing, by path
    undo_asked = pyqtSignal()
    help_asked = pyqtSignal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__("DikeCross", parent)
        self.setObjectName("DikeCrossDock")
        self._open_case: OpenCase | None = None
        self.notice = Notice()
        self.layers, self.overview = LayersPage(), OverviewPage()
        self.banner, self.plot = Banner(), SectionPlot()
        self.result, self.form, self.advice = ResultPage(), Form(), AdvicePage()
        self.tabs = QTabBar()
        self.tabs.setDocumentMode(True)
        self.tabs.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # a form that is hidden with the focus in it scrolls away
        for title in _TITLES:
            self.tabs.addTab(str(title))
        self.tabs.currentChanged.connect(self._show_page)

        self._details = QStackedWidget()
        for page in (self.result, self.form, self.advice):
            self._details.addWidget(page)
        self._splitter = QSplitter(Qt.Orientation.Vertical)
        self._splitter.addWidget(self.plot)
        self._splitter.addWidget(self._details)
        self._splitter.setStretchFactor(1, 1)
        self._details.setMinimumHeight(_LEAST_DETAILS_PX)
        self._plot_height_px = 0
        self._crossing = holding(column(self.banner, self._splitter, spacing=2))
        self._crossing.layout().setStretch(1, 1)
        nothing = label(colour=muted())
        nothing.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._nothing = nothing
        self._pages = QStackedWidget()
        self._pages.setMinimumHeight(_LEAST_PAGE_PX)
        for page in (self.layers, self._crossing, self.overview, nothing):
            self._pages.addWidget(page)

        self._tools = self._tool_bar()
        layout = column(self._tools, self.tabs, self._pages, self.notice, self._file_bar(), margin=2, spacing=2)
        layout.setStretch(2, 1)  # the notice comes and goes under the pages, where it moves nothing
        self.setWidget(holding(layout))

        self.banner.section_toggled.connect(self._show_page)
        self.banner.extended_asked.connect(lambda: self.edited.emit({CALCULATION: "extended"}))
        self.form.edited.connect(self.edited)
        self.advice.applied.connect(self.edited)
        self.plot.moved.connect(lambda path, value: self.edited.emit({path: value}))
        self.result.toes_confirmed.connect(self._confirm_toes)
        self.result.field_asked.connect(self.go_to_field)
        self.advice.field_asked.connect(self.go_to_field)
        self.banner.field_asked.connect(self.go_to_field)

    def event(self, event: Any) -> bool:
        """Ctrl+Z in the dock is the dock's, also while a layer is being edited."""
        kinds = (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress)
        if event.type() not in kinds or not event.matches(QKeySequence.StandardKey.Undo):
            return bool(super().event(event))
        if event.type() == QEvent.Type.KeyPress:
            self.undo_asked.emit()
        event.accept()
        return True

    @property
    def usual_width_px(self) -> int:
        return max(_WIDTH_PX, int(self._tools.sizeHint().width()) + 8, int(self.tabs.sizeHint().width()) + 8)

    def _tool_bar(self) -> QToolBar:
        bar = QToolBar()
        bar.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Fixed)  # no tool hides behind an arrow
        bar.setIconSize(QSize(16, 16))
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

        def tool(text: str, icon_name: str, *help_texts: object) -> QAction:
            action = bar.addAction(icon(icon_name), text)
            action.setCheckable(True)
            action.setToolTip(tip(*help_texts))
            return action

        def heading(text: str) -> None:
            words = label(text, bold=True)
            words.setWordWrap(False)
            words.setContentsMargins(4, 0, 2, 0)
            bar.addWidget(words)

        heading(tr("Pipe"))
        picking = tr("Click a pipe where it crosses a dike, or click a crossing that was checked before.")
        self.pick_pipe = tool(tr("Pick"), "mActionSelect", picking)
        self.draw_pipe = tool(
            tr("Draw"), "mActionCaptureLine", tr("Draw a pipe; a drilling from entry to exit."), _DRAWING
        )
        bar.addSeparator()
        heading(tr("Dike"))
        self.pick_dike = tool(tr("Pick"), "mActionSelect", tr("Click the dike line, if it is not found by itself."))
        self.draw_dike = tool(tr("Draw"), "mActionCaptureLine", tr("Draw a dike line along the crest."), _DRAWING)
        return bar

    def _file_bar(self) -> object:
        self.save = button(tr("Add to study"), "mActionFileSave")
        self.save.setToolTip(tip(tr("A study is one GeoPackage with your crossings, their zones, craters and walls.")))
        files, handing_in = button(tr("File"), ""), button(tr("Hand in"), "")
        menu = QMenu(files)
        self.new_study = menu.addAction(icon("mActionFileNew"), tr("New study…"))
        self.open_study = menu.addAction(icon("mActionFileOpen"), tr("Open study…"))
        menu.addSeparator()
        self.load_case = menu.addAction(tr("Load a case file…"))
        self.save_case = menu.addAction(tr("Save as a case file…"))
        files.setMenu(menu)
        menu = QMenu(handing_in)
        self.report = menu.addAction(icon("mActionSaveAsPDF"), tr("Calculation report…"))
        self.export_layers = menu.addAction(icon("mIconPolygonLayer"), tr("Zones, envelopes and walls…"))
        self.export_table = menu.addAction(icon("mActionOpenTable"), tr("Table of results…"))
        self.export_section = menu.addAction(icon("mIconLineLayer"), tr("Section as DXF…"))
        handing_in.setMenu(menu)
        self.zones = button(tr("Zones…"), "")
        self.zones.setToolTip(tip(tr("Draw the zones along the whole dike, for these layers and the open pipe.")))
        self.help = icon_button(tr("Help"), "mActionHelpContents", self.help_asked.emit)
        return row(self.save, None, self.zones, files, handing_in, self.help, margin=2)

    @property
    def tab(self) -> Tab:
        return Tab(self.tabs.currentIndex())

    def show_tab(self, tab: Tab) -> None:
        self.tabs.setCurrentIndex(int(tab))

    def go_to_field(self, path: str) -> None:
        self.show_tab(Tab.INPUTS)
        self.form.go_to(path)

    def show_case(self, open_case: OpenCase | None, is_unsaved: bool = False, can_undo: bool = False) -> None:
        self._open_case = open_case
        self._nothing.setText(tr("No crossing is open. Pick a pipe on the map, or draw one."))
        self._dim(False)
        if open_case is not None:  # the verdict first: whatever fails after it, no earlier one is left standing
            self.banner.show_case(open_case, is_unsaved, can_undo)
            self.result.show_case(open_case)
        self.form.show_case(open_case)
        self.plot.show_outcome(None if open_case is None else open_case.outcome)
        self._show_page()
        self._fit_plot()

    def show_calculating(self, typed: Mapping[str, Any]) -> None:
        """The form stays in use, with what is `typed` now; what is shown of the earlier result is greyed."""
        self._nothing.setText(tr("Calculating…"))
        self.banner.show_calculating()
        if (earlier := self._open_case) is not None:
            unchecked = {path: "" for path, value in typed.items() if earlier.typed.get(path) != value}
            self.form.show_case(replace(earlier, typed=typed, errors={**earlier.errors, **unchecked}))
        self._dim(True)

    def _dim(self, is_stale: bool) -> None:
        for page in (self.result, self.advice):
            page.setEnabled(not is_stale)

    def show_abilities(self, in_study: bool, has_saved: bool, is_running: bool) -> None:
        """`in_study` is about the open crossing, `has_saved` about any."""
        on_map = self._open_case is not None and self._open_case.outcome is not None
        self.save.setText(tr("Update in study") if in_study else tr("Add to study"))
        self.save.setEnabled(on_map and not is_running)
        self.save_case.setEnabled(self._open_case is not None)
        self.export_section.setEnabled(on_map)
        self.report.setEnabled(self._open_case is not None or has_saved)
        for action in (self.export_layers, self.export_table):
            action.setEnabled(on_map or has_saved)
        for action in (self.new_study, self.open_study):
            action.setEnabled(not is_running)

    def _confirm_toes(self) -> None:
        """They become typed, which ends the doubt."""
        if self._open_case is not None:
            case = self._open_case.case
            self.edited.emit({path: case.values[path] for path in _SHAPE if case.origins.get(path) is Origin.TERRAIN})

    def _fit_plot(self) -> None:
        """A drilling or a beam brings more plots. Otherwise the height stays where the user put it."""
        wanted_px = self.plot.height_within(self.height() - _BESIDE_THE_PLOT_PX)
        if wanted_px != self._plot_height_px:
            self._plot_height_px = wanted_px
            self._splitter.setSizes([wanted_px, max(self._splitter.height() - wanted_px, 1)])

    def _show_page(self) -> None:
        if self.tab in _OF_CROSSING:
            self.banner.keep_height(self.tab is Tab.INPUTS)
            on_map = self._open_case is not None and self._open_case.outcome is not None
            self.plot.setVisible(on_map and self.banner.section.isChecked() and self.tab is not Tab.ADVICE)
            self._details.setCurrentIndex(_OF_CROSSING.index(self.tab))
            self._pages.setCurrentWidget(self._nothing if self._open_case is None else self._crossing)
        else:
            self._pages.setCurrentWidget(self.layers if self.tab is Tab.LAYERS else self.overview)
