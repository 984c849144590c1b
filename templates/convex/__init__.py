"""Convex optimisation, in floating point."""
