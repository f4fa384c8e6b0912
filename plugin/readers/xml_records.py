"""Streams chosen elements out of XML of any size, and refuses XML that could exhaust the machine."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass, field
from typing import IO, NoReturn
from xml.parsers import expat

from ...calc.model.decoding import marked_encoding
from ...calc.model.errors import InputError
from ...calc.model.text import Text

_CHUNK_BYTES = 1 << 20
_LARGEST_RECORD_MB = 20
_DEEPEST_NESTING = 100
_CUT_OFF = frozenset(
    expat.errors.codes[message]
    for message in (
        expat.errors.XML_ERROR_NO_ELEMENTS,
        expat.errors.XML_ERROR_UNCLOSED_TOKEN,
        expat.errors.XML_ERROR_PARTIAL_CHAR,
        expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
    )
)


@dataclass
class Node:
    """An element. Names are without their namespace, which differs between versions of the same format."""

    name: str
    attributes: dict[str, str]
    text: str = ""
    children: list[Node] = field(default_factory=list)

    def find_all(self, *names: str) -> Iterator[Node]:
        """The descendants with one of these names, in the order of the document."""
        for child in self.children:
            if child.name in names:
                yield child
            if child.children:
                yield from child.find_all(*names)

    def find(self, *names: str) -> Node:
        """The first such descendant, or an empty node."""
        return next(self.find_all(*names), None) or Node("", {})


def read_records(
    stream: IO[bytes],
    names: Container[str],
    advance: Callable[[int], None] = lambda size: None,
    skipped: Counter[str] | None = None,
) -> Iterator[Node]:
    """Each element called one of `names`, with all that is in it. `advance` hears how many more bytes were read.

    `skipped` counts the other elements by name, and a link also as `parent/link`.
    """
    chunk = stream.read(_CHUNK_BYTES)
    collector = _Collector(names, marked_encoding(chunk), Counter() if skipped is None else skipped)
    while True:
        collector.feed(chunk)
        yield from collector.finished
        collector.finished.clear()
        if not chunk:
            return
        advance(len(chunk))
        chunk = stream.read(_CHUNK_BYTES)


class _Collector:
    def __init__(self, names: Container[str], marked: str | None, skipped: Counter[str]) -> None:
        self.finished: list[Node] = []
        self._names = names
        self._open: list[tuple[Node, list[str]]] = []
        self._skipped = skipped
        self._path = [""]
        self._bytes_fed = 0
        self._record_start = 0
        # A file that was saved again keeps its old declaration; its first bytes tell the truth.
        encoding = marked and ("UTF-8" if marked.startswith("utf-8") else "UTF-16")
        self._parser = expat.ParserCreate(encoding)
        self._parser.buffer_text = True
        self._parser.StartDoctypeDeclHandler = self._refuse_doctype
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text

    def feed(self, chunk: bytes) -> None:
        """Parse the next bytes; none marks the end."""
        try:
            self._parser.Parse(chunk, not chunk)
        except InputError:
            raise
        except expat.ExpatError as error:
            if error.code in _CUT_OFF:
                raise InputError(Text("The XML is empty or cut off. Download the file again.")) from error
            message = Text(
                "Line {line} is not valid XML, or not in the encoding that the file declares. Download the file again.",
                line=error.lineno,
            )
            raise InputError(message) from error
        except (LookupError, ValueError) as error:
            raise InputError(Text("The XML declares an encoding that cannot be read. Save it as UTF-8.")) from error
        self._bytes_fed += len(chunk)
        held_from = self._record_start if self._open else self._parser.CurrentByteIndex
        if self._bytes_fed - held_from > _LARGEST_RECORD_MB << 20:
            raise InputError(Text("One object in the XML is larger than {limit} MB.", limit=_LARGEST_RECORD_MB))

    def _refuse_doctype(self, *_: object) -> NoReturn:
        raise InputError(
            Text("The XML has a DOCTYPE, which can declare entities. KLIC and BRO files have none, so it is refused.")
        )

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        self._path.append(name)
        if len(self._path) > _DEEPEST_NESTING:
            raise InputError(Text("The XML is nested more than {limit} levels deep.", limit=_DEEPEST_NESTING))
        if not self._open and name not in self._names:
            self._skipped[f"{self._path[-2]}/link" if name == "link" else name] += 1
            return
        node = Node(name, {key.rpartition(":")[2]: value for key, value in attributes.items()})
        if self._open:
            self._open[-1][0].children.append(node)
        else:
            self._record_start = self._parser.CurrentByteIndex
        self._open.append((node, []))

    def _text(self, text: str) -> None:
        if self._open:
            self._open[-1][1].append(text)

    def _end(self, _: str) -> None:
        self._path.pop()
        if self._open:
            node, pieces = self._open.pop()
            node.text = "".join(pieces).strip()
            if not self._open:
                self.finished.append(node)
