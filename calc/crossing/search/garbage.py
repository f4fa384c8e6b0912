"""Garbage collection by hand, for long runs."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def collecting_by_hand() -> Iterator[Callable[[], object]]:
    """Python's own garbage collection would go over all results again and again: an eighth of a large run."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield lambda: gc.collect(0)
    finally:
        if was_on:
            gc.enable()
