"""Writing a file so that a failure leaves the earlier one whole."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import DikeCrossError
from .text import Text


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A path to write to, in a scratch folder beside `target`. When the block succeeds, it replaces `target`.

    Other files written to that folder, such as the parts of a shapefile, move along.
    """
    try:
        with tempfile.TemporaryDirectory(prefix=".dikecross-", dir=target.parent) as folder:
            yield Path(folder) / target.name
            for draft in sorted(Path(folder).iterdir(), key=lambda path: path.name != target.name):
                draft.replace(target.with_name(draft.name))
    except OSError as error:
        raise DikeCrossError(
            Text(
                "{file} cannot be written: {reason}. Close it in other programs, free some space or save elsewhere.",
                file=str(target),
                reason=error.strerror or str(error),
            )
        ) from error
