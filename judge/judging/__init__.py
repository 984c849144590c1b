"""Give verdicts: on a case, on a solution and on a whole problem."""
