"""Run inside the QGIS desktop by check_installs.py: what the button "Install Plugin" does with a zip."""

import os
import traceback

import pyplugin_installer
import qgis.utils
from qgis.core import QgsApplication, QgsSettings

try:
    # QGIS would show a plugin's error in a dialog, and wait there.
    qgis.utils.showException = lambda *error, **_: traceback.print_exception(*error[:3])
    pyplugin_installer.instance().installFromZipFile(os.environ["DIKECROSS_ZIP"])
    QgsSettings().sync()
    print("started:", "dikecross" in qgis.utils.active_plugins, flush=True)
    print("offered:", bool(QgsApplication.processingRegistry().algorithmById("dikecross:checkcrossings")), flush=True)
except Exception:
    traceback.print_exc()
finally:
    os._exit(0)
