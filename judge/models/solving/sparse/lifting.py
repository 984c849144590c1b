"""Solve a sparse system by Dixon's method: modulo a prime, and then digit by digit.

Elimination in rationals takes a gcd at each step, of numbers that grow. Here they do not grow.
"""

from collections.abc import Callable
from functools import cache
from operator import mul

from gmpy2 import isqrt, mpq, mpz, next_prime

from judge.checking.rows import Number
from judge.models.solving.sparse.factors import Factors
from judge.models.solving.sparse.program import Sparse, common_denominator

# Up to about this size, a product costs less than the Python around it.
_PRIME_BITS = 380


class LiftedFactors:
    """It solves as Factors does. A matrix that is singular modulo the prime counts as singular."""

    def __init__(self, rows: dict[int, Sparse]) -> None:
        self._scales = {i: common_denominator(row.values()) for i, row in rows.items()}
        whole = {
            i: {j: mpz(a * self._scales[i]) for j, a in row.items()} for i, row in rows.items()
        }
        self._factors = Factors({i: dict(row) for i, row in whole.items()}, _prime())
        for _ in self._factors.eliminate():
            pass
        self.pivots = self._factors.pivots
        self._columns: dict[int, Sparse] = {j: {} for j in self.pivots.values()}
        self._rows = {
            i: {j: a for j, a in whole[i].items() if j in self._columns} for i in self.pivots
        }
        for i, row in self._rows.items():
            for j, a in row.items():
                self._columns[j][i] = a

    def solve(self, sides: Sparse) -> Sparse:
        scaled = {i: sides[i] * self._scales[i] for i in self._rows}
        return _lifted(self._rows, scaled, self._factors.solve)

    def solve_transposed(self, sides: Sparse) -> Sparse:
        y = _lifted(self._columns, sides, self._factors.solve_transposed)
        return {i: weight * self._scales[i] for i, weight in y.items()}


@cache
def _prime() -> Number:
    # Far from the powers of 2 and 10, near which a model's numbers may lie.
    return next_prime(isqrt(3 << 2 * _PRIME_BITS))


def _lifted(
    rows: dict[int, Sparse], sides: Sparse, solve_modulo: Callable[[Sparse], Sparse]
) -> Sparse:
    scale = common_denominator(sides.values())
    whole = {i: mpz(sides[i] * scale) for i in rows}
    residual, modulus, prime = whole, mpz(1), _prime()
    expansion: Sparse = {}
    next_try = 0
    while True:
        digits = solve_modulo(residual)
        residual = {i: (residual[i] - _dot(row, digits)) // prime for i, row in rows.items()}
        expansion = {j: expansion.get(j, 0) + digit * modulus for j, digit in digits.items()}
        modulus *= prime
        if modulus.bit_length() < next_try:
            continue
        next_try = modulus.bit_length() * 5 // 4
        if found := _as_fractions(expansion, modulus):
            numerators, d = found
            if all(_dot(row, numerators) == whole[i] * d for i, row in rows.items()):
                d *= scale
                return {j: mpq(p, d) for j, p in numerators.items()}


def _dot(row: Sparse, x: Sparse) -> Number:
    return sum(map(mul, row.values(), map(x.__getitem__, row)))


def _as_fractions(residues: Sparse, modulus: Number) -> tuple[Sparse, Number] | None:
    """Numerators and one denominator, all below the root of the modulus, if there are such."""
    limit, half, d = isqrt(modulus // 2), modulus // 2, mpz(1)
    # A sum of all has nearly all of their denominator, and fails at once if it is too early.
    mixed = sum(weight * residue for weight, residue in enumerate(residues.values(), 1))
    found = {}
    for j, residue in [(-1, mixed), *residues.items()]:
        numerator = (residue * d + half) % modulus - half
        if abs(numerator) > limit:
            numerator, factor = _small_fraction(numerator, modulus, limit)
            d *= factor
            if d > limit:
                return None
        found[j] = numerator, d
    return {j: found[j][0] * (d // found[j][1]) for j in residues}, d


def _small_fraction(residue: Number, modulus: Number, limit: Number) -> tuple[Number, Number]:
    """Euclid's algorithm, stopped at the first numerator within the limit."""
    last, numerator = modulus, residue % modulus
    last_denominator, denominator = 0, 1
    while numerator > limit:
        quotient, remainder = divmod(last, numerator)
        last, numerator = numerator, remainder
        last_denominator, denominator = denominator, last_denominator - quotient * denominator
    return (numerator, denominator) if denominator > 0 else (-numerator, -denominator)
