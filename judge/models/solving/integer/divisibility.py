"""Find a sum of equations that no integers satisfy, whatever their bounds.

Real variables are eliminated. Then Euclid's algorithm, as changes of variables, leaves each
equation with one term, as for a Hermite normal form.
"""

from collections import defaultdict
from dataclasses import dataclass

from gmpy2 import mpq

from judge.checking.rows import Number
from judge.checking.search import Proof, Region

Sparse = dict[int, Number]


@dataclass(eq=False)
class _Equation:
    terms: Sparse
    side: Number
    weights: Sparse  # The rows of which it is the sum.


def refute_by_divisibility(proof: Proof, region: Region, effort: int) -> None:
    """Close the region if that can be done within about so many operations."""
    if weights := _System(proof, region, effort).contradiction():
        proof.refute(region, weights)


class _System:
    def __init__(self, proof: Proof, region: Region, effort: int) -> None:
        self.is_integer, self.effort = proof.box.is_integer, effort
        self.equations: list[_Equation] = []
        self.holders: dict[int, dict[_Equation, None]] = defaultdict(dict)
        for i, (terms, lower, upper, _) in proof.rows.items():
            if lower == upper:
                self._add(i, terms, lower, region)

    def contradiction(self) -> Sparse | None:
        whole = []
        for equation in sorted(self.equations, key=lambda equation: len(equation.terms)):
            if real := [j for j in equation.terms if not self.is_integer[j]]:
                self._eliminate(equation, min(real, key=lambda j: len(self.holders[j])))
            else:
                whole.append(equation)
            if self.effort < 0:
                return None
        for equation in whole:
            while len(equation.terms) > 1 and self.effort >= 0:
                self._take_remainders(equation)
            if self.effort < 0:
                return None
            if not equation.terms and equation.side:
                return equation.weights
            for j, a in list(equation.terms.items()):
                if equation.side % a:
                    return equation.weights
                self._eliminate(equation, j)
        return None

    def _add(self, i: int, terms: Sparse, side: Number, region: Region) -> None:
        equation = _Equation({}, side, {i: 1})
        for j, a in terms.items():
            if region.lower[j] == region.upper[j]:
                equation.side -= a * region.lower[j]
            else:
                equation.terms[j] = a
                self.holders[j][equation] = None
        self.equations.append(equation)

    def _eliminate(self, equation: _Equation, j: int) -> None:
        """Take x[j] out of the other equations, and this one out of the system."""
        for k in equation.terms:
            del self.holders[k][equation]
        for other in list(self.holders[j]):
            times = mpq(other.terms[j], equation.terms[j])
            self._subtract(other, times, equation.terms)
            other.side -= times * equation.side
            for i, weight in equation.weights.items():
                other.weights[i] = other.weights.get(i, 0) - times * weight
            self.effort -= len(equation.weights)

    def _take_remainders(self, equation: _Equation) -> None:
        """Subtract multiples of the column of the smallest term from the others."""
        terms = equation.terms
        j = min(terms, key=lambda j: (abs(terms[j]), len(self.holders[j])))
        nearest = {k: (2 * a + terms[j]) // (2 * terms[j]) for k, a in terms.items() if k != j}
        for holder in list(self.holders[j]):
            self._subtract(holder, holder.terms[j], nearest)

    def _subtract(self, equation: _Equation, times: Number, terms: Sparse) -> None:
        self.effort -= len(terms) * (1 + times.numerator.bit_length() // 256)
        for k, a in terms.items():
            if rest := equation.terms.get(k, 0) - times * a:
                equation.terms[k] = rest
                self.holders[k][equation] = None
            else:
                del equation.terms[k], self.holders[k][equation]
