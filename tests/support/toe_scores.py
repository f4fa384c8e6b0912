"""Scores toe detection against labelled profiles."""

from functools import cache

import numpy as np
import pandas as pd

from dikecross.calc.dike.toes import PROFILE_REACH_M, find_dikes

from .samples import sample

TOLERANCE_M = 3.0
SIDES = {"outer": -1, "inner": 1}
BOTH = tuple(SIDES)
# The sides that are left out have labels that mean something else: a water line, or a point up the slope.
SCORED_SIDES = {
    "12-2": ("inner",),
    "48-1": ("outer",),
    "scheldestromen": ("inner",),
    "13-5": BOTH,
    "19-1": BOTH,
    "36-4": BOTH,
    "boezem": BOTH,
}


class LabelledDike:
    """Profiles round the dike line, or else the labelled outer crest edge, moved `shift_m` inland."""

    def __init__(self, name, step_m=0.5, shift_m=0.0):
        self.name, self.step_m = name, step_m
        self.labels = pd.read_csv(sample(f"profiles/{name}_labels.csv"))
        points = dict(list(pd.read_csv(sample(f"profiles/{name}_levels.csv")).groupby("profile")))
        self.offsets_m = np.arange(-PROFILE_REACH_M, PROFILE_REACH_M + step_m / 2, step_m)
        self.line_m = self.labels.get("line_distance_m", self.labels.outer_crest_distance_m).to_numpy() + shift_m
        self.levels_m = np.array(
            [
                np.interp(line_m + self.offsets_m, points[key].distance_m, points[key].level_m, np.nan, np.nan)
                for key, line_m in zip(self.labels.profile, self.line_m)
            ]
        )
        crest_level_m = np.array([_crest_level_m(points[label.profile], label) for label in self.labels.itertuples()])
        self.labelled_limit_m = {
            side: (
                sign * (self.labels[f"{side}_toe_distance_m"] - self.line_m)
                + 4 * (crest_level_m - self.labels[f"{side}_toe_level_m"])
            ).to_numpy()
            for side, sign in SIDES.items()
        }

    def score(self):
        """A row per toe: detected minus labelled toe + 4H, for the likelier and for the furthest toe."""
        found = find_dikes(self.offsets_m, self.levels_m, self.step_m)
        return pd.concat(
            pd.DataFrame(
                {
                    "dike": self.name,
                    "profile": np.arange(len(self.levels_m)),
                    "side": side,
                    "scored": (side in SCORED_SIDES[self.name]) & ~np.isnan(self.labelled_limit_m[side]),
                    "error_m": toes.limit_m(found.crest_level_m) - self.labelled_limit_m[side],
                    "far_error_m": toes.far_limit_m(found.crest_level_m) - self.labelled_limit_m[side],
                    "found": ~np.isnan(toes.distance_m),
                    "flagged": toes.doubt > 0,
                }
            )
            for side, toes in zip(SIDES, (found.left, found.right))
        )


def _crest_level_m(points, label):
    on_crest = points.distance_m.between(label.outer_crest_distance_m, label.inner_crest_distance_m)
    return np.nanmax([label.outer_crest_level_m, label.inner_crest_level_m, *points.level_m[on_crest]])


@cache
def labelled_dikes(step_m=0.5, shift_m=0.0):
    return [LabelledDike(name, step_m, shift_m) for name in SCORED_SIDES]


def score_all(**options):
    return pd.concat(dike.score() for dike in labelled_dikes(**options))


def shares(toes):
    """Of the scored toes, and of the crossings by their scored sides. A toe that was not found is a miss."""
    scored = toes[toes.scored]
    crossings = scored.groupby(["dike", "profile"])
    return {
        "within": (abs(scored.error_m) <= TOLERANCE_M).mean(),
        "short": (scored.error_m < -TOLERANCE_M).mean(),
        "envelope short": (scored.far_error_m < -TOLERANCE_M).mean(),
        "zone": crossings.found.all().mean(),
        "flagged": crossings.flagged.any().mean(),
    }
