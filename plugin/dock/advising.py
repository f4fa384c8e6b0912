"""Advice takes many calculations, so it is worked out in the background, and only while its page shows."""

from __future__ import annotations

from functools import partial

from ...calc.advice import advise
from ...calc.errors import DikeCrossError
from ...calc.text import tr
from ...ui.dock import Tab
from ...ui.shown import Shown
from .desk import Desk
from .jobs import Job


class Advising:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._advised: Shown | None = None
        self._job: Job | None = None
        desk.on_change.append(self._follow)
        desk.connect(desk.dock.tabs.currentChanged, self._follow)

    def _follow(self) -> None:
        editor, page = self._desk.editor, self._desk.dock.advice
        shown = editor.shown
        if shown is None or shown is self._advised or self._desk.dock.tab is not Tab.ADVICE:
            return
        if self._job is not None:
            self._job.abandon()
        self._advised, self._job = shown, None
        if shown.errors:
            page.show_message(tr("Correct the inputs that are marked, and the advice follows."))
            return
        page.show_message(tr("Working out the advice…"))
        subject = editor.crossing or shown.case
        finished = partial(self._finished, shown)
        self._job = Job(tr("Advice on {name}", name=shown.name), lambda _: advise(subject), finished, quiet=True)

    def _finished(self, shown: Shown, job: Job) -> None:
        self._job = None
        try:
            self._desk.dock.advice.show_advice(job.result(), shown.case.values)
        except DikeCrossError as error:
            self._desk.dock.advice.show_message(error)
