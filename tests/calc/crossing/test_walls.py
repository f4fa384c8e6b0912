import numpy as np
import pytest

from dikecross.calc.dike.merged_walls import WallSite, merge_walls
from dikecross.calc.geometry.polyline import Polyline


@pytest.mark.parametrize("seed", range(20))
def test_merged_walls_are_the_union_of_their_stretches_of_a_round_dike(seed):
    rng = np.random.default_rng(seed)
    angles = np.linspace(0, 3, 300)
    dike = Polyline.through(100 * np.column_stack((np.cos(angles), np.sin(angles))))
    stations_m, lengths_m = rng.uniform(20, 280, 30), rng.choice([0, 5, 9, 19], 30)
    sites = [
        WallSite(dike.point_at(station_m), Polyline(dike.xy, dike.stations_m - station_m), length_m)
        for station_m, length_m in zip(stations_m, lengths_m)
    ]
    stretches = []
    for start_m, end_m in sorted(
        (s - length / 2, s + length / 2) for s, length in zip(stations_m, lengths_m) if length
    ):
        if stretches and start_m <= stretches[-1][1]:
            stretches[-1][1] = max(stretches[-1][1], end_m)
        else:
            stretches.append([start_m, end_m])

    walls = merge_walls(sites)
    ends_m = sorted(sorted(dike.locate(wall.xy[[0, -1]])[0]) for wall in walls)
    assert np.array(ends_m) == pytest.approx(np.array(stretches), abs=1e-3)
    with_wall = sorted(member for wall in walls for member in wall.members if lengths_m[member])
    assert with_wall == np.flatnonzero(lengths_m).tolist()
