"""A sparse simplex method: HiGHS finds a basis in floats, and rationals do the rest."""
