"""Exact solvers to paste into a contest. Each file runs alone."""
