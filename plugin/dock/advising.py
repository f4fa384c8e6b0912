"""Advice takes many calculations, so it is worked out in the background, and only while its page shows."""

from __future__ import annotations

from functools import partial

from ...calc.advice import advise
from ...calc.model.errors import DikeCrossError
from ...calc.model.text import tr
from ...ui.dock import Tab
from ...ui.open_case import OpenCase
from .jobs import Job
from .state import DockState


class Advising:
    def __init__(self, state: DockState) -> None:
        self._state = state
        self._advised: OpenCase | None = None
        self._job: Job | None = None
        state.on_change.append(self._follow)
        state.connect(state.dock.tabs.currentChanged, self._follow)

    def _follow(self) -> None:
        editor, page = self._state.editor, self._state.dock.advice
        open_case = None if editor.is_calculating else editor.shown
        if open_case is None or open_case is self._advised or self._state.dock.tab is not Tab.ADVICE:
            return
        if self._job is not None:
            self._job.abandon()
        self._advised, self._job = open_case, None
        if open_case.errors:
            page.show_message(tr("Correct the inputs that are marked, and the advice follows."))
            return
        page.show_message(tr("Working out the advice…"))
        subject = editor.crossing or open_case.case
        finished = partial(self._finished, open_case)
        self._job = Job(tr("Advice on {name}", name=open_case.name), lambda _: advise(subject), finished, quiet=True)

    def _finished(self, open_case: OpenCase, job: Job) -> None:
        self._job = None
        try:
            self._state.dock.advice.show_advice(job.result())
        except DikeCrossError as error:
            self._state.dock.advice.show_message(error)
