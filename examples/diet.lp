\ The cheapest breakfast with enough protein and fibre. Amounts are in portions.
Minimize
 cost: 0.30 oats + 0.55 milk + 0.80 nuts
Subject To
 protein: 5 oats + 8 milk + 6 nuts >= 24
 fibre:   4 oats          + 3 nuts >= 9
 fat:     3 oats + 5 milk + 14 nuts <= 30
Bounds
 oats <= 2
End
