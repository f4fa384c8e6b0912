"""Solves the models of support/frames.py with OpenSees, and writes tests/cases/beam/opensees.json.

Run it with a Python that has openseespy and numpy. It shares no code with DikeCross: it rounds the corners itself,
has elements of one length, and applies the loads in steps.
"""

import json
import sys
from pathlib import Path

import numpy as np

TESTS = Path(__file__).parents[1]
RESULTS = TESTS / "cases" / "beam" / "opensees.json"
STEP_M, ELBOW_ELEMENTS, LOAD_STEPS = 0.1, 12, 40
GROUND = 100_000  # added to the number of a node for that of the soil beside it


def unit(vector):
    return vector / np.linalg.norm(vector)


def nodes_of(model):
    """The points, and for each element whether it lies in an elbow."""
    corners = np.array(model.corners, float)
    points, in_elbow = [corners[0]], []

    def run_to(end):
        start, done = points[-1], np.linalg.norm(np.diff(points, axis=0), axis=1).sum()
        length = np.linalg.norm(end - start)
        stops = [0.0, *(joint - done for joint in model.joints if 0 < joint - done < length), length]
        for first, last in zip(stops, stops[1:]):
            for along in np.linspace(first, last, int(np.ceil((last - first) / STEP_M)) + 1)[1:]:
                points.append(start + along * unit(end - start))
                in_elbow.append(False)

    for before, corner, after in zip(corners, corners[1:], corners[2:]):
        back, on, radius = unit(before - corner), unit(after - corner), model.tube.elbow_radius
        opening = np.arccos(back @ on)
        centre = corner + unit(back + on) * radius / np.sin(opening / 2)
        first, last = (corner + leg * radius / np.tan(opening / 2) - centre for leg in (back, on))
        run_to(centre + first)
        for share in np.linspace(0, 1, ELBOW_ELEMENTS + 1)[1:]:
            points.append(centre + radius * unit((1 - share) * first + share * last))
            in_elbow.append(True)
    run_to(corners[-1])
    return np.array(points), in_elbow


def add_springs(ops, node, heading, length, ground):
    pairs = ((ground.along, ground.along), (ground.sideways, ground.sideways), (ground.down, ground.up))
    for axis, ((stiff_in, most_in), (stiff_out, most_out)) in enumerate(pairs):
        moves = (-100.0, -most_in / stiff_in, 0.0, most_out / stiff_out, 100.0)
        forces = (length * force for force in (-1.001 * most_in, -most_in, 0.0, most_out, 1.001 * most_out))
        ops.uniaxialMaterial("ElasticMultiLinear", 3 * node + axis, "-strain", *moves, "-stress", *forces)
    materials, left = range(3 * node, 3 * node + 3), np.cross((0, 0, 1), heading)
    ends = (GROUND + node, node)
    ops.element("zeroLength", GROUND + node, *ends, "-mat", *materials, "-dir", 1, 2, 3, "-orient", *heading, *left)


def solve(model):
    import openseespy.opensees as ops

    points, in_elbow = nodes_of(model)
    tube, chords = model.tube, np.diff(points, axis=0)
    lengths = np.linalg.norm(chords, axis=1)
    headings, along = chords / lengths[:, None], np.append(0, lengths.cumsum())
    shares = np.convolve(lengths, (0.5, 0.5))
    hinged = [int(np.abs(along - joint).argmin()) for joint in model.joints]

    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for index, point in enumerate(points):
        ops.node(index + 1, *point)
        ops.node(GROUND + index + 1, *point)
        ops.fix(GROUND + index + 1, 1, 1, 0, 1, 1, 1)
        ops.sp(GROUND + index + 1, 3, -float(model.settlement(point[0])))
        add_springs(
            ops, index + 1, unit(headings[max(index - 1, 0) : index + 1].sum(axis=0)), shares[index], model.ground
        )
    for node in (1, len(points)):
        ops.fix(node, 1, 1, 1, 1, 1, 1)
    for index, heading in enumerate(headings):
        inertia = tube.inertia / (tube.elbow_flexibility if in_elbow[index] else 1)
        area = tube.area * (1e-12 if model.slides and index in hinged else 1)
        release = ("-releasez", 1, "-releasey", 1) if index in hinged else ()
        section = (area, tube.modulus, tube.modulus / 2.6, 2 * tube.inertia, inertia, inertia)
        ops.element("elasticBeamColumn", index + 1, index + 1, index + 2, *section, 1, *release)
        ops.load(index + 1, *(model.force_at_rest * heading), 0.0, 0.0, 0.0)
        ops.load(index + 2, *(-model.force_at_rest * heading), 0.0, 0.0, 0.0)

    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandSPD")
    ops.test("NormDispIncr", 1e-8, 15)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    step = 1 / LOAD_STEPS
    while (left := 1 - ops.getTime()) > 1e-9:
        ops.integrator("LoadControl", min(step, left))
        step *= 0.25 if ops.analyze(1) else 1.3
        if step < 1e-5:
            raise RuntimeError("OpenSees did not converge")

    moves = np.array([ops.nodeDisp(index + 1) for index in range(len(points))])
    forces = np.array([ops.eleResponse(index + 1, "localForce") for index in range(len(lengths))])
    springs = np.array([ops.basicForce(GROUND + index + 1) for index in range(len(points))]) / shares[:, None]
    slopes = np.array([np.cross(moves[index, 3:], headings[index]) for index in hinged]).reshape(-1, 3)
    beyond = np.array([np.cross(moves[index + 1, 3:], headings[index]) for index in hinged]).reshape(-1, 3)
    return {
        "displacement": np.linalg.norm(moves[:, :3], axis=1).max(),
        "moment": np.linalg.norm(forces[:, 3:6], axis=1).max(),
        "axial_force": np.abs(forces[:, 6] + model.force_at_rest).max(),
        "reaction": np.hypot(springs[:, 1], springs[:, 2]) @ shares,
        "rotation": np.linalg.norm(slopes - beyond, axis=1).max(initial=0.0),
    }


def main():
    import openseespy.opensees as ops

    sys.path.insert(0, str(TESTS / "support"))
    from frames import MODELS

    results = {
        name: {key: float(f"{value:.5g}") if value > 1e-6 else 0.0 for key, value in solve(model).items()}
        for name, model in MODELS.items()
    }
    written = {"program": "OpenSees (openseespy)", "version": ops.version(), "models": results}
    RESULTS.parent.mkdir(exist_ok=True)
    RESULTS.write_text(json.dumps(written, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
