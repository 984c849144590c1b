"""The names of the methods. This imports nothing, so that --help can list them."""

TABLEAU_METHODS = ("simplex", "two-phase", "big-m", "dual-simplex", "primal-dual")
INTEGER_METHODS = ("branch-and-bound", "gomory")
METHODS = ("half-planes", "flow", "fast-simplex", *TABLEAU_METHODS, *INTEGER_METHODS)
NODE_LIMIT = 50_000
