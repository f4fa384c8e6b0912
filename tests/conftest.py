"""Registers the checkout, whatever its folder is called, as the package `dikecross`."""

from support.package import register_package

register_package()
