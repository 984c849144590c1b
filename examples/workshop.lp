\ Tables and chairs share the hours of two benches. Only whole pieces sell.
Maximize
 profit: 3 tables + 2 chairs
Subject To
 sawing:  2 tables + 3 chairs <= 14
 sanding: 2 tables +   chairs <= 9
General
 tables chairs
End
