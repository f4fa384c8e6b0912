"""Readers of KLIC deliveries, soundings and boreholes. They give plain values, and raise only `InputError`."""
