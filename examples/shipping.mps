* Two mills supply three bakeries. The town takes from 20 to 25 tonnes, and one road is narrow.
NAME          SHIPPING
ROWS
 N  COST
 L  NORTH
 L  SOUTH
 E  PORT
 G  TOWN
 E  HILL
COLUMNS
    N-PORT    COST               2.5   NORTH                1
    N-PORT    PORT                 1
    N-TOWN    COST               1.7   NORTH                1
    N-TOWN    TOWN                 1
    N-HILL    COST               1.8   NORTH                1
    N-HILL    HILL                 1
    S-PORT    COST               2.5   SOUTH                1
    S-PORT    PORT                 1
    S-TOWN    COST               1.8   SOUTH                1
    S-TOWN    TOWN                 1
    S-HILL    COST               1.4   SOUTH                1
    S-HILL    HILL                 1
RHS
    RHS       NORTH               35   SOUTH               45
    RHS       PORT                30   TOWN                20
    RHS       HILL              22.5   COST               -10
RANGES
    RNG       TOWN                 5
BOUNDS
 UP BND       S-HILL              15
ENDATA
