"""Existing pipes: stress and probability of failure after the COMSIMA model (KWR report BTO 2015.206(s))."""
