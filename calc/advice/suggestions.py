"""The search for each change: wall, cover or depth, settlement, raise and pressure."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import partial

from ..catalogue.inputs.corrugation import says_corrugated
from ..catalogue.inputs.dike import RAISE, at_dike
from ..catalogue.inputs.ground import COVER, DIFFERENTIAL_SETTLEMENT
from ..catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT
from ..catalogue.inputs.pipe import MATERIAL, MEDIUM_KIND, OUTER_DIAMETER, PRESSURE, SDR, WALL
from ..catalogue.materials import standard_wall_mm
from ..methods.drilled.paths import LOWEST_LEVEL
from ..model.inputs import Origin, Values
from ..model.text import Text
from ..model.verdict import Verdict
from . import cures, goals, steps
from .covers import Covers
from .goals import Goal
from .result import Advice, Suggestion
from .trials import Run, Sweep, Trial, Trials

_PLASTICS = ("PE", "PVC")
_CHANGE_OF = {
    "wall_without_measures": "wall",
    "greatest_cover": "least_cover",
    "deepest_bore": "shallowest_bore",
    "pressure_without_wall": "pressure",
}
_SAMPLES, _COSTLY_SAMPLES = 16, 8
_ALL_UP_TO = 30  # a series of walls is tried in full


def suggest(trials: Trials) -> Advice:
    """The limit of each change, the cures and margins among them, and remarks on what gave none."""
    search = _Search(trials)
    for solve in (
        search.wall,
        search.cover,
        search.lay_out,
        search.lowest_level,
        search.settlement,
        search.dike_raise,
        search.pressure,
    ):
        solve()
    return search.conclude()


def _needs_no_wall(trial: Trial) -> bool:
    return trial is not None and trial.values.get("wall.required") == 0


class _Search:
    def __init__(self, trials: Trials) -> None:
        self._trials = trials
        self._present = trials.present
        self._values = trials.case.values
        self._suggestions: list[Suggestion] = []
        self._cures: dict[str, Suggestion] = {}
        self._margins: list[Text] = []
        self._remarks: list[Text] = []
        self._of_no_help: list[Text] = []

    def wall(self) -> None:
        values = self._values
        material, diameter_mm = values.get(MATERIAL), values.get(OUTER_DIAMETER)
        if material is None or diameter_mm is None:
            return
        if says_corrugated(values):
            self._remarks.append(Text("A corrugated wall comes with its profile, so no other wall was tried."))
            return
        by_sdr = material.startswith(_PLASTICS)
        series = steps.sdrs(diameter_mm) if by_sdr else steps.walls_mm(material, diameter_mm)
        if not series:
            return

        def changes(step: float) -> Values:
            return {SDR: step if by_sdr else None, WALL: None if by_sdr else step}

        def in_words(index: int) -> Text:
            step = series[index]
            if by_sdr:
                return Text("SDR {sdr} ({wall:.1f} mm)", sdr=step, wall=standard_wall_mm(diameter_mm, step))
            return Text("{wall:.1f} mm", wall=step)

        sweep = Sweep(self._trials, series, changes, min(len(series), _ALL_UP_TO))
        goal = self._goal(sweep, Text("another wall"))
        if goal is None:
            return
        lightest = _reaching(sweep, goal)[0].first
        self._offer("wall", sweep, lightest, -1, Text("Lightest wall: {wall}.", wall=in_words(lightest)))
        # A heavier wall narrows the bore, which can save the replacement wall.
        for run in _reaching(sweep, goals.verdict_at_least(Verdict.PASS))[:1]:
            if run.first != lightest:
                text = Text("Lightest wall that needs no measures: {wall}.", wall=in_words(run.first))
                self._offer("wall_without_measures", sweep, run.first, -1, text)

    def cover(self) -> None:
        """First the covers at which a level pipe would do; then each end, with the other as it is or must become."""
        if COVER_BESIDE in self._values and self._trials.case.origins.get(COVER) is not Origin.TYPED:
            self._cover_beside()
            return
        now = Covers.of(self._trials.case)
        if now is None:
            return
        series = steps.COVERS_M
        level = self._sweep(series, lambda cover_m: now.moved_to(cover_m, cover_m), now.least_m, now.greatest_m)
        goal = self._goal(level, Text("another cover"))
        if goal is None:
            return
        run = _nearest(level, goal, now.greatest_m)
        low_m, high_m = series[run.first], series[run.last]
        least_m, greatest_m = (min(max(cover_m, low_m), high_m) for cover_m in (now.least_m, now.greatest_m))

        def stretched(cover_m: float) -> Values:
            return now.moved_to(min(cover_m, least_m), max(cover_m, greatest_m))

        sweep = Sweep(self._trials, series, stretched, 2, (low_m - 0.05, low_m, least_m, high_m, high_m + 0.05))
        if not any(map(goal, sweep.tried.values())):
            sweep = level
        run = _nearest(sweep, goal, least_m)
        for key, index, direction in (("least_cover", run.first, -1), ("greatest_cover", run.last, 1)):
            if index == len(series) - 1:
                self._remarks.append(Text("The greatest cover sets no limit up to {cover} m.", cover=series[index]))
            else:
                self._offer(key, sweep, index, direction, now.in_words(sweep.changes(series[index]), direction < 0))

    def _cover_beside(self) -> None:
        """The pipe keeps its lay-out, so both covers follow this one."""
        series, now_m = steps.COVERS_M, self._values[COVER_BESIDE]
        sweep = self._sweep(series, lambda cover_m: {COVER_BESIDE: cover_m}, now_m)
        if (goal := self._goal(sweep, Text("another cover"))) is None:
            return
        run = _nearest(sweep, goal, now_m)
        text = Text("Least cover beside the dike: {least} m (now {now:.2f} m).", least=series[run.first], now=now_m)
        self._offer("least_cover", sweep, run.first, -1, text)
        if run.last < len(series) - 1:
            text = Text("Greatest cover beside the dike: {most} m (now {now:.2f} m).", most=series[run.last], now=now_m)
            self._offer("greatest_cover", sweep, run.last, 1, text)

    def lay_out(self) -> None:
        """A pipe without pressure cannot be lifted over the dike."""
        is_level = self._values.get(LAY_OUT) == "level" and self._trials.case.is_given(LAY_OUT)
        if is_level and self._values.get(MEDIUM_KIND) != "none":
            changes = {LAY_OUT: "over"}
            (trial,) = self._trials.run([changes])
            if trial is not None and cures.improves(self._present, trial):
                self._cures["lay_out"] = cures.as_cure("lay_out", self._present, changes, trial)

    def lowest_level(self) -> None:
        """A bore's depth stands for its cover."""
        now_m = self._values.get(LOWEST_LEVEL)
        if now_m is None:
            return
        series = steps.levels_m(now_m)
        sweep = self._sweep(series, lambda level_m: {LOWEST_LEVEL: level_m}, now_m)
        goal = self._goal(sweep, Text("another depth of the bore"))
        if goal is None:
            return
        run = _nearest(sweep, goal, now_m)
        if run.last < len(series) - 1:
            text = Text("Shallowest bore: down to {level} m NAP (now {now:.2f}).", level=series[run.last], now=now_m)
            self._offer("shallowest_bore", sweep, run.last, 1, text)
        if run.first > 0:
            text = Text("Deepest bore: down to {level} m NAP (now {now:.2f}).", level=series[run.first], now=now_m)
            self._offer("deepest_bore", sweep, run.first, -1, text)

    def settlement(self) -> None:
        now_mm = self._values.get(DIFFERENTIAL_SETTLEMENT)
        if now_mm is None:
            return
        text = Text("Greatest differential settlement: {limit} mm (now {now:.4g} mm).", now=now_mm)
        endless = Text("The differential settlement sets no limit up to {limit} mm.")
        self._greatest(
            "settlement", DIFFERENTIAL_SETTLEMENT, steps.SETTLEMENTS_MM, text, endless, Text("less settlement")
        )

    def dike_raise(self) -> None:
        if not at_dike(self._values):
            return
        text = Text("Greatest raise of the dike: {limit} m, if the toes and the settlement stay as given.")
        endless = Text(
            "A raise of the dike sets no limit up to {limit} m, if the toes and the settlement stay as given."
        )
        less = Text("a smaller raise") if self._values.get(RAISE) else None
        self._greatest("raise", RAISE, steps.RAISES_M, text, endless, less)

    def pressure(self) -> None:
        medium, now_bar = self._values.get(MEDIUM_KIND), self._values.get(PRESSURE)
        if medium not in ("liquid", "gas") or OUTER_DIAMETER not in self._values:
            return
        series = steps.PRESSURES_BAR
        sweep = self._sweep(series, lambda bar: {PRESSURE: bar}, *([now_bar] if now_bar else []))
        without_wall = self._pressure_without_wall(sweep) if medium == "liquid" and at_dike(self._values) else None
        if now_bar is None:
            return
        goal = goals.best_goal(self._present, [t for index, t in sweep.tried.items() if series[index] <= now_bar])
        if goal is None:
            self._of_no_help.append(Text("a lower pressure"))
            return
        last = _nearest(sweep, goal, now_bar).last
        is_cure = series[last + 1] <= now_bar if last + 1 < len(series) else False
        comes_first = without_wall is not None and last < without_wall
        if (is_cure or comes_first) and last != without_wall:
            text = Text("Highest pressure: {bar} bar (now {now:.4g} bar).", bar=series[last], now=now_bar)
            self._offer("pressure", sweep, last, 1, text)

    def _pressure_without_wall(self, sweep: Sweep) -> int | None:
        for run in _reaching(sweep, _needs_no_wall):
            text = Text("Highest pressure that needs no replacement wall: {bar} bar.", bar=sweep.steps[run.last])
            self._offer("pressure_without_wall", sweep, run.last, 0, text)
            return run.last
        self._remarks.append(Text("This pipe needs a replacement wall even at {bar} bar.", bar=sweep.steps[0]))
        return None

    def conclude(self) -> Advice:
        best = tuple(sorted(self._cures.values(), key=lambda cure: -cure.verdict.rank))
        if goals.passes(self._present):
            return Advice(tuple(self._suggestions), (), tuple(self._remarks), best, tuple(self._margins))
        first = []
        gap = goals.strength_gap(self._present)
        if gap is not None:
            first.append(Text("There is more advice once the strength can be assessed. {reason}", reason=gap.reason))
        elif self._of_no_help:
            tried = tuple(self._of_no_help)
            first.append(Text("What does not make the pipe pass on its own: {changes}.", changes=tried))
        ranked = tuple(sorted(self._suggestions, key=lambda suggestion: -suggestion.verdict.rank))
        return Advice(ranked, (), (*first, *self._remarks), best, tuple(self._margins))

    def _greatest(
        self, key: str, path: str, series: Sequence[float], text: Text, endless: Text, less: Text | None
    ) -> None:
        """For a load: more of it is never offered as a cure."""
        now = self._values.get(path, 0.0)
        sweep = self._sweep(series, lambda value: {path: value}, now)
        lighter = [trial for index, trial in sweep.tried.items() if series[index] <= now]
        goal = goals.best_goal(self._present, lighter)
        if goal is None:
            self._of_no_help.extend([less] if less else [])
            return
        last = [run.last for run in _reaching(sweep, goal) if series[run.first] <= now][-1]
        if last == len(series) - 1:
            self._remarks.append(endless.with_values(limit=series[last]))
        else:
            self._offer(key, sweep, last, 1, text.with_values(limit=series[last]))

    def _sweep(self, series: Sequence[float], changes: Callable[[float], Values], *around: float) -> Sweep:
        return Sweep(self._trials, series, changes, _SAMPLES if self._trials.are_cheap else _COSTLY_SAMPLES, around)

    def _goal(self, sweep: Sweep, change: Text) -> Goal | None:
        if not any(trial is not None and goals.passes(trial) for trial in sweep.tried.values()):
            sweep.descend(partial(goals.highest_unity, self._present))
        goal = goals.best_goal(self._present, sweep.tried.values())
        if goal is None:
            self._of_no_help.append(change)
        return goal

    def _offer(self, key: str, sweep: Sweep, index: int, direction: int, limit: Text) -> None:
        """`direction` leads to the step that goes too far."""
        trial = sweep.tried[index]
        if trial is None:
            return
        text = Text("{first} {second}", first=limit, second=goals.achievement(self._present, trial))
        stop = goals.what_stops(trial, sweep.tried.get(index + direction))
        if stop is not None and trial.verdict is not Verdict.FAIL:
            text = Text("{first} {second}", first=text, second=stop)
        self._suggestions.append(Suggestion(key, text, sweep.changes(sweep.steps[index]), trial.verdict))
        if cures.improves(self._present, trial):
            self._add_cure(cures.cure(self._trials, key, sweep, index, -direction, trial))
        elif key != "pressure_without_wall" or _needs_no_wall(self._present):
            self._margins.append(limit)

    def _add_cure(self, cure: Suggestion) -> None:
        change = _CHANGE_OF.get(cure.key, cure.key)
        rivals = cure, self._cures.get(change, cure)
        self._cures[change] = min(
            rivals, key=lambda each: (-each.verdict.rank, cures.distance(self._present, each.changes))
        )


def _reaching(sweep: Sweep, goal: Goal) -> list[Run]:
    return [run for run in sweep.runs(goal) if run.kind]


def _nearest(sweep: Sweep, goal: Goal, value: float) -> Run:
    at = bisect_left(sweep.steps, value)
    return min(_reaching(sweep, goal), key=lambda run: max(run.first - at, at - run.last, 0))
