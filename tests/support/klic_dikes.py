"""The real KLIC deliveries, with invented dikes drawn through them."""

import numpy as np

from dikecross.plugin.algorithms.import_klic import ImportKlic

from .samples import sample
from .scenes import line_layer, run_algorithm

DELIVERIES = ("22O000518", "22G003181", "19G558958", "21C006979")


def delivery(number):
    run = run_algorithm(ImportKlic, {"INPUT": str(sample(f"klic/Levering_{number}_1.zip")), "OUTPUT": "memory:"})
    return run.context.takeResultLayer(run.results["OUTPUT"])


def dikes_through(pipes, count=3):
    """Straight dikes of 2, 3 and 4 m high that run east and north, through the quartiles of the pipes' vertices."""
    xy = np.array([(each.x(), each.y()) for pipe in pipes.getFeatures() for each in pipe.geometry().vertices()])
    (west, south), (east, north) = xy.min(axis=0) - 100, xy.max(axis=0) + 100
    dikes = []
    for number, (x, y) in enumerate(np.quantile(xy, np.arange(1, count + 1) / (count + 1), axis=0).round() + 0.37):
        size = {"height_m": 2.0 + number % 3, "width_m": 16.0 + 6 * (number % 3)}
        dikes.append((f"LineString ({west} {y}, {east} {y})", {"id": f"East {number + 1}", **size}))
        dikes.append((f"LineString ({x} {south}, {x} {north})", {"id": f"North {number + 1}", **size}))
    return line_layer(dikes, "dikes")
