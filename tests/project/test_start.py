import subprocess
import sys

from support.package import ROOT

START = """
import sys
from qgis.core import QgsApplication
from support.package import register_package

application = QgsApplication([], False)
before = set(sys.modules)
register_package()
plugin = sys.modules["dikecross"].classFactory(None)
plugin.initProcessing()
slow = {"numpy", "scipy", "pandas", "matplotlib", "dikecross.calc.reading.attributes.pipes"}
print(*sorted({*slow, "dikecross.plugin.entry"} & (set(sys.modules) - before)))
plugin.unload()
"""


def test_loading_the_plugin_imports_none_of_the_slow_libraries():
    done = subprocess.run([sys.executable, "-c", START], cwd=ROOT / "tests", capture_output=True, text=True)
    assert done.stdout.split() == ["dikecross.plugin.entry"], done.stderr
