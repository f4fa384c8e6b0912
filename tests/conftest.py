"""Registers the checkout, whatever its folder is called, as the package `dikecross`."""

import os

from support.package import register_package

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
register_package()
