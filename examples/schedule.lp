\ Start days for a house. The deadline cannot be met, and the garden is not to blame.
Minimize
 finish
Subject To
 walls_after_base:  walls  - base  >= 5
 roof_after_walls:  roof   - walls >= 7
 garden_after_base: garden - base  >= 2
 roof_done:         finish - roof  >= 4
 garden_done:       finish - garden >= 6
 deadline:          finish <= 15
End
