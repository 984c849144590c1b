"""Greedy methods and approximations, each with a bound on the optimum."""
