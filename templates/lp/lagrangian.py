"""The least cost with a count of exactly k, from a solver that knows no such rule.

Put a price p / q on each unit of the count. oracle(p, q) must return (cost, count, ...)
for any solution with the least q * cost + p * count. It may break ties as it likes, and
may add the solution itself. q is never negative, and it is 0 in the first two calls,
which ask for the least and the greatest count. For a maximum, negate the costs.

>>> costs = [4, 1, 4, 4, 9]
>>> def oracle(p, q):
...     taken = [cost for cost in costs if q * cost + p < 0]
...     return sum(taken), len(taken)
>>> lagrangian(oracle, 3)
PricedOptimum(status='tied', value=9.0, price=-4.0, fewer=(1, 1), more=(13, 4))

Each solution is a line, cost + price * (count - k), and the dual seeks the highest
point below all of them. The search asks at the price where its best falling line and
its best rising line meet, until the oracle finds none below that point.

If the least cost is a convex function of the count, value is the optimum. That is so
for flows, matchings and matroids, spanning trees among them. Without convexity, the
status "tied" makes value only a lower bound.

Numbers: costs and counts are integers. value and price come out as ratio(p, q).

Certificate: fewer and more are two results of the oracle that are both best at price,
with counts of at most and at least k. No solution with the count k costs below value.
    optimal      one of the two has the count k, and costs value.
    tied         a mixture of the two has the count k, and costs value.
    infeasible   fewer and more have the least and the greatest count, and k is outside.

Cost: O(log(range of the costs * range of the counts)) calls, and as a rule about 20.
In two seconds: as much as the oracle can do in a tenth of a second. For spanning trees
on PyPy that is 400,000 random edges.
"""

import math
import operator
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Optional

_Value = Any  # A number of the kind that the caller chose.
_Ratio = Callable[[int, int], _Value]


class PricedOptimum(NamedTuple):
    status: str
    value: _Value
    price: _Value
    fewer: Sequence[_Value]
    more: Sequence[_Value]


def lagrangian(
    oracle: Callable[[int, int], Sequence[_Value]],
    k: int,
    ratio: _Ratio = operator.truediv,
) -> PricedOptimum:
    """oracle(p, q) returns (cost, count, ...) with the least q * cost + p * count, for
    q >= 0. value is the least cost at the count k if that is convex, else a bound."""
    k = _read_whole(k, "k")

    def ask(p: int, q: int) -> Sequence[_Value]:
        found = oracle(p, q)
        found = _read_oracle(found, p, q)
        return tuple(found)

    # The count of `fewer` is always at most k, and that of `more` at least k.
    fewer = ask(1, 0)
    more = ask(-1, 0)
    if not fewer[1] <= k <= more[1]:
        return PricedOptimum("infeasible", None, None, fewer, more)
    while True:
        p = fewer[0] - more[0]
        q = more[1] - fewer[1] or 1
        found = ask(p, q)
        least = q * found[0] + p * found[1]
        if found[1] == k:
            fewer = more = found
            break
        if least >= q * fewer[0] + p * fewer[1]:
            break
        if found[1] < k:
            fewer = found
        else:
            more = found
    status = "optimal" if k in (fewer[1], more[1]) else "tied"
    value = _quotient(least - p * k, q, ratio)
    return PricedOptimum(status, value, _quotient(p, q, ratio), fewer, more)


def _read_whole(number: object, name: str) -> int:
    p, q = _read_fraction(number, name)
    if q > 1:
        raise _refusal(number, name, None, "not a whole number")
    return p


def _read_oracle(found: object, p: int, q: int) -> Sequence[_Value]:
    name = f"oracle({p}, {q})"
    parts = _read_list(found, name)
    if len(parts) < 2:
        raise ValueError(f"{name} must return a cost and a count")
    cost = _read_whole(parts[0], f"{name}[0]")
    count = _read_whole(parts[1], f"{name}[1]")
    return cost, count, *parts[2:]


# --- Embedded from intake.py: _quotient, _read_list, _read_fraction ---
def _quotient(p: int, q: int, ratio: _Ratio) -> _Value:
    common = math.gcd(p, q)
    return ratio(int(p // common), int(q // common))


def _refusal(value: object, name: str, i: Optional[int], reason: str) -> ValueError:
    try:
        shown = f"the text {value!r}" if isinstance(value, (str, bytes)) else str(value)
    except ValueError:  # Python will not print so many digits.
        shown = "very long"
    if len(shown) > 40:
        shown = shown[:40] + "..."
    place = name if i is None else name.replace("*", str(i))
    return ValueError(f"{place} is {shown}, {reason}")


def _read_list(
    items: Any, name: str, size: Optional[int] = None, keys: bool = False
) -> list[Any]:
    """Any iterable as a list. A dict stands for its keys only if `keys` allows it."""
    if type(items) is not list:
        name = name.removesuffix("[*]")
        if isinstance(items, str) or (isinstance(items, dict) and not keys):
            raise _refusal(items, name, None, "not a list")
        try:
            is_whole = getattr(getattr(items, "dtype", None), "kind", "") in ("i", "u")
            items = list(items.tolist() if is_whole else items)
        except (TypeError, ValueError) as error:
            raise ValueError(f"{name} cannot be read as a list: {error}") from error
    if size is not None and len(items) != size:
        name = name.removesuffix("[*]")
        raise ValueError(f"{name} has {len(items)} entries, not {size}")
    listed: list[Any] = items
    return listed


def _read_fraction(number: Any, name: str, i: Optional[int] = None) -> tuple[int, int]:
    """The number as p / q in lowest terms. A float is the decimal that it prints as."""
    if hasattr(number, "adjusted") and abs(number.adjusted()) > 10**6:  # A Decimal.
        raise _refusal(number, name, i, "which has over a million digits")
    try:
        if hasattr(number, "denominator"):
            return int(number.numerator), int(number.denominator)
        is_printed = isinstance(number, float) or hasattr(number, "dtype")
        if isinstance(number, str) or not is_printed:
            p, q = number.as_integer_ratio()
            return int(p), int(q)
        text = str(number).replace("True", "1").replace("False", "0")
        mantissa, _, exponent = text.partition("e")
        whole, _, decimals = mantissa.partition(".")
        power = int(exponent or 0) - len(decimals)
        p = int(whole + decimals) * 10 ** max(power, 0)
        q = 10 ** max(-power, 0)
    except (ArithmeticError, AttributeError, TypeError, ValueError):
        reason = "not a finite number"
        if isinstance(number, float) and math.isinf(number):
            reason += ". Where there may be no bound, write None"
        raise _refusal(number, name, i, reason) from None
    common = math.gcd(p, q)
    return p // common, q // common


# --- End of what tools/embed wrote. Edit the original instead. ---
