"""The crossings among the contacts of pipes and dikes: one for each time that a pipe meets a dike line."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.contacts import Contacts, find_contacts
from ...geometry.lines import Lines
from ...geometry.routes import DIKE_GAP_M

PIPE_SHORT_M = 0.5  # nor may a pipe slip through because its features leave a gap on the dike line
_ALONG_FROM_M = 1.0


class Hit(NamedTuple):
    pipe_part: int
    pipe_station_m: float  # beyond its ends for a pipe that stops just short of the dike line
    dike_part: int
    dike_station_m: float
    sine: float
    along_m: float  # over which the pipe runs on the dike line, or 0
    other_dike_parts: tuple[int, ...]  # met at the same place, as at a joint between sections


def find_hits(pipes: Lines, dikes: Lines) -> list[Hit]:
    """In order along each dike, so that neighbouring hits need the same terrain."""
    contacts = find_contacts(pipes, dikes, DIKE_GAP_M, PIPE_SHORT_M)
    hits = []
    run: list[Contacts] = []
    run_end_m = 0.0
    for contact in map(Contacts._make, zip(*(column.tolist() for column in contacts))):
        if run and (contact.part != run[0].part or contact.start_m > run_end_m + DIKE_GAP_M):
            hits.append(_hit(run, run_end_m, pipes, dikes))
            run = []
        run_end_m = max(run_end_m, contact.end_m) if run else contact.end_m
        run.append(contact)
    if run:
        hits.append(_hit(run, run_end_m, pipes, dikes))
    return sorted(hits, key=lambda hit: (hit.dike_part, hit.dike_station_m, hit.pipe_part))


def _hit(run: list[Contacts], end_m: float, pipes: Lines, dikes: Lines) -> Hit:
    def on_dike(contact: Contacts) -> float:
        return float(min(max(contact.other_station_m, 0.0), dikes.lengths_m[contact.other_part]))

    length_m = float(pipes.lengths_m[run[0].part])
    start_m, end_m = max(run[0].start_m, 0.0), min(end_m, length_m)
    middle_m, runs_along = (start_m + end_m) / 2, end_m - start_m > _ALONG_FROM_M
    best = run[0]
    if len(run) > 1:
        overshoots = [0.0 if runs_along else round(abs(c.other_station_m - on_dike(c)), 2) for c in run]
        distances = [abs((c.start_m + c.end_m) / 2 - middle_m) for c in run]
        past_the_pipe = [c.end_m < 0 or c.start_m > length_m for c in run]
        best = run[int(np.lexsort((distances, overshoots, past_the_pipe))[0])]
    others = tuple(sorted({contact.other_part for contact in run} - {best.other_part}))
    along_m = end_m - start_m if runs_along else 0.0
    return Hit(best.part, (best.start_m + best.end_m) / 2, best.other_part, on_dike(best), best.sine, along_m, others)
