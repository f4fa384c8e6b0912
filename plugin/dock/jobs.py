"""Work in the background, with QGIS's own progress bar and cancel button."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, ClassVar

from qgis.core import QgsApplication, QgsTask

from ...calc.model.progress import Cancelled, Progress
from ...calc.model.text import Text

_LONGEST_WAIT_MS = 10_000


class Job(QgsTask):
    """`work` must not touch the project, a layer or a widget. `done` gets the job, in the main thread."""

    # QGIS owns only the C++ side of a task, so the Python side is kept here until it is done.
    _unfinished: ClassVar[set[Job]] = set()

    def __init__(
        self, title: str, work: Callable[[Progress], Any], done: Callable[[Job], None], quiet: bool = False
    ) -> None:
        flags = QgsTask.Flag.CanCancel
        for name in ("CancelWithoutPrompt", "Hidden", "Silent") if quiet else ():
            if hasattr(QgsTask.Flag, name):  # the last two came with QGIS 3.26
                flags |= getattr(QgsTask.Flag, name)
        super().__init__(title, flags)
        self._work = work
        self._done: Callable[[Job], None] | None = done
        self._value: Any = None
        self._error: Exception | None = Cancelled()  # until it has run
        self.warnings: list[Text] = []
        self._unfinished.add(self)
        QgsApplication.taskManager().addTask(self)

    def run(self) -> bool:
        try:
            self._value, self._error = (
                self._work(Progress(self.setProgress, self.isCanceled, self.warnings.append)),
                None,
            )
        except Exception as error:  # `result` raises it in the main thread
            self._error = error
        return self._error is None or not self.isCanceled()

    def finished(self, _: bool) -> None:
        self._unfinished.discard(self)
        done, self._done = self._done, None
        if done is not None:
            done(self)

    def result(self) -> Any:
        """What the work gave, or the error that it raised."""
        if self._error is not None:
            raise self._error
        return self._value

    def abandon(self) -> None:
        """Cancel it, and hear no more of it."""
        self._done = None
        if self in self._unfinished:
            self.cancel()

    @classmethod
    def abandon_all(cls, wait: bool = True) -> None:
        for job in list(cls._unfinished):
            job.abandon()
        for job in list(cls._unfinished):
            if wait and job.status() == QgsTask.TaskStatus.Running:
                job.waitForFinished(_LONGEST_WAIT_MS)
