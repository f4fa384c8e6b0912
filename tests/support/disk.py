"""A disk that fills up."""

from contextlib import contextmanager

import pytest


@contextmanager
def room_for(size_bytes):
    """No file of this process can grow beyond it, as on a full disk."""
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size_bytes, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
