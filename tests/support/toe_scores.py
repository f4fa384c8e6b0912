"""Scores toe detection against labelled profiles."""

import numpy as np
import pandas as pd

from dikecross.calc.dike.toes import detect_dikes

from .samples import sample

TOLERANCE_M = 3.0
REACH_M = 80.0
NEIGHBOURS_ARE_NEAR = {"12-2": False, "48-1": True}
SIDES = {"outer": -1, "inner": 1}


class LabelledDike:
    """Profiles round a dike line on the labelled outer crest edge, moved `shift_m` inland."""

    def __init__(self, name, step_m=0.5, shift_m=0.0, neighbours=True):
        self.labels = pd.read_csv(sample(f"profiles/{name}_labels.csv"))
        points = dict(list(pd.read_csv(sample(f"profiles/{name}_levels.csv")).groupby("profile")))
        self.step_m = step_m
        self.offsets_m = np.arange(-REACH_M, REACH_M + step_m / 2, step_m)
        self.line_m = self.labels.outer_crest_distance_m.to_numpy() + shift_m
        self.profiles_m = np.array(
            [
                np.interp(line_m + self.offsets_m, points[key].distance_m, points[key].level_m, np.nan, np.nan)
                for key, line_m in zip(self.labels.profile, self.line_m)
            ]
        )
        self.crest_level_m = np.array(
            [_crest_level_m(points[label.profile], label) for label in self.labels.itertuples()]
        )
        self.levels_m = self.profiles_m[:, None]
        if neighbours and NEIGHBOURS_ARE_NEAR[name]:
            padded = np.pad(self.profiles_m, ((1, 1), (0, 0)), constant_values=np.nan)
            self.levels_m = np.stack([padded[:-2], padded[1:-1], padded[2:]], axis=1)

    def labelled_limit_m(self, side):
        """Toe + 4H from the dike line, with H from the highest ground between the labelled crest edges."""
        toe_m = SIDES[side] * (self.labels[f"{side}_toe_distance_m"] - self.line_m)
        return (toe_m + 4 * (self.crest_level_m - self.labels[f"{side}_toe_level_m"])).to_numpy()

    def score(self, side):
        """Detected minus labelled toe + 4H (NaN where no toe was found), and the confidence."""
        shapes = detect_dikes(self.offsets_m, self.levels_m, self.step_m)
        toes = shapes.left if side == "outer" else shapes.right
        return toes.limit_m(shapes.crest_level_m) - self.labelled_limit_m(side), toes.confidence

    def simple_rule_errors_m(self, side):
        """The error of the point furthest under a 1:12 line from the highest point near the dike line."""
        levels_m = self.profiles_m
        top = np.nanargmax(np.where(abs(self.offsets_m) <= 10, levels_m, np.nan), axis=1)
        away_m = SIDES[side] * (self.offsets_m - self.offsets_m[top, None])
        toe = np.nanargmin(np.where(away_m >= 0, levels_m + away_m / 12, np.nan), axis=1)
        rows = np.arange(len(levels_m))
        height_m = levels_m[rows, top] - levels_m[rows, toe]
        return SIDES[side] * self.offsets_m[toe] + 4 * height_m - self.labelled_limit_m(side)


def _crest_level_m(points, label):
    on_crest = points.distance_m.between(label.outer_crest_distance_m, label.inner_crest_distance_m)
    return max(label.outer_crest_level_m, label.inner_crest_level_m, *points.level_m[on_crest])


def within(errors_m):
    """A toe that was not found counts as a miss."""
    return abs(errors_m) <= TOLERANCE_M


def too_short(errors_m):
    return errors_m < -TOLERANCE_M
