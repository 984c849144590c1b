"""The names of the methods. This imports nothing, so that --help can list them."""

TABLEAU_METHODS = ("simplex", "two-phase", "big-m", "dual-simplex", "primal-dual")
TEXTBOOK_INTEGER_METHODS = ("branch-and-bound", "gomory")
BRANCH_AND_CUT = "branch-and-cut"
INTEGER_METHODS = (BRANCH_AND_CUT, *TEXTBOOK_INTEGER_METHODS)
METHODS = (
    "half-planes",
    "flow",
    "fast-simplex",
    "sparse-simplex",
    *TABLEAU_METHODS,
    *INTEGER_METHODS,
)
NODE_LIMIT = 50_000  # Of the textbook's methods, which keep their whole proof.
