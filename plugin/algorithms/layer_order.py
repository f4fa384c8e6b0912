"""Outputs in the order in which they were written, the last on top. QGIS itself loads them by name."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsProject, QgsVectorLayer


def stack(project: QgsProject, bottom_up: list[QgsVectorLayer]) -> None:
    """Puts those that are in the layer tree together, where the first of them is."""
    nodes: list[QgsLayerTreeLayer] = [node for node in map(project.layerTreeRoot().findLayer, bottom_up) if node]
    if len(nodes) < 2:
        return
    group: QgsLayerTreeGroup = nodes[0].parent()
    nodes = [node for node in nodes if node.parent() is group]
    position = min(group.children().index(node) for node in nodes)
    for node in nodes:
        group.insertChildNode(position, node.clone())  # first, or the project would drop the layer
        group.removeChildNode(node)
