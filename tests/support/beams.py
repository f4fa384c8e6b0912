"""Stations along a beam, a settlement to impose on them, and whole models to solve."""

from __future__ import annotations

import json
import math

import numpy as np
from numpy.typing import ArrayLike

from dikecross.calc.geometry.polyline import Array, lengths_along
from dikecross.calc.mechanics.beam import Beam, Bed, Joints, Springs, Stiffness, solve_line
from dikecross.calc.methods.extended import mesh
from dikecross.calc.methods.extended.route import Route

from .cases import CASES


def stations(start: float, end: float, step: float, joints: ArrayLike = ()) -> Array:
    """From `start` to `end`, at most `step` apart, with a station on each of the joints between them."""
    inner = np.asarray(joints, float)
    breaks = np.unique(np.concatenate(([start, end], inner[(inner > start) & (inner < end)])))
    pieces = [
        np.linspace(first, last, max(math.ceil((last - first) / step - 1e-9), 2), endpoint=False)
        for first, last in zip(breaks, breaks[1:])
    ]
    return np.append(np.concatenate(pieces), end)


def error_function_step(x: Array, settlement: float, width: float) -> Array:
    """From 0 on the left to `settlement` on the right. It curves most at x = ±`width`, COMSIMA's i."""
    return np.array([settlement / 2 * (1 + math.erf(place / (width * math.sqrt(2)))) for place in x])


def solve_frame(model, refinement=1):
    """One of support.frames, on the extended calculation's own route and stations."""
    tube, ground, corners = model.tube, model.ground, np.array(model.corners, float)
    route = Route(corners, lengths_along(corners[:, :2]), tube.elbow_radius, tube.outer)
    bending = tube.modulus * tube.inertia
    joints_m, edges_m = np.array(model.joints, float), 45 + model.trough[1] * np.array([-0.5, 0.0, 0.5])
    ratio, spots_m = (ground.down[0] / (4 * bending)) ** 0.25, [*route.length_at(edges_m), *joints_m]
    lengths = mesh.stations(route, ratio, (0.0, route.length_m), spots_m, joints_m, refinement)
    points = route.points_at(lengths)
    flexibility = route.in_elbows((lengths[1:] + lengths[:-1]) / 2, [tube.elbow_flexibility] * len(route.elbows))
    joints = Joints(np.abs(lengths - joints_m[:, None]).argmin(axis=1), slide=model.slides)
    stiffness = Stiffness(bending / flexibility, tube.modulus * tube.area, bending / 1.3)
    beam = Beam(points, stiffness, joints, route.headings_at(lengths))
    upright = Springs(ground.down[0], ground.up[0], ground.down[1], ground.up[1])
    bed = Bed(held_at_the_ends(len(points), *ground.along), Springs.both_ways(*ground.sideways), upright)
    result = solve_line(beam, bed, model.settlement(points[:, 0]), force_at_rest=model.force_at_rest)
    return {
        "displacement": np.linalg.norm(result.displacement, axis=1).max(),
        "moment": np.linalg.norm(result.moments, axis=1).max(),
        "axial_force": np.abs(result.axial_force).max(),
        "reaction": np.hypot(*result.reaction[:, 1:].T) @ beam.shares,
        "rotation": np.hypot(*result.joint_movements[:, 1:].T).max(initial=0.0),
        "yielded": result.yielded.any(),
    }


def held_at_the_ends(count, stiffness, capacity=np.inf):
    stiffnesses, capacities = np.full(count, float(stiffness)), np.full(count, float(capacity))
    stiffnesses[[0, -1]], capacities[[0, -1]] = 1e13, np.inf
    return Springs.both_ways(stiffnesses, capacities)


def opensees_results():
    return json.loads((CASES / "beam" / "opensees.json").read_text(encoding="utf-8"))
