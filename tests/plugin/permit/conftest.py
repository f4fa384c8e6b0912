import pytest
from qgis.PyQt.QtGui import QColor, QImage

from dikecross.plugin.project_data import ProjectData


@pytest.fixture
def data(qgis_app, tmp_path):
    logo = QImage(60, 20, QImage.Format.Format_RGB32)
    logo.fill(QColor("red"))
    logo.save(str(tmp_path / "logo.png"))
    return ProjectData("Main <b>A&B</b>", "Z-17", "[% 1+1 %]", "AB", "CD", "C", logo=str(tmp_path / "logo.png"))
