"""A largest matching in a general graph, by Edmonds' blossoms without weights.

>>> maximum_matching(5, [(0, 1), (1, 2), (2, 0), (2, 3), (2, 4)])
GeneralMatching(value=2, mate=[1, 0, 3, 2, None], barrier=[2])

An edge is (u, v), and has no direction. mate[v] is None if v is left out. For weights
take blossom. If the graph is bipartite, the template bipartite is faster.

Certificate: without the nodes in barrier, some number k of parts have odd size. Each
leaves a node that only a node of barrier can match, so no matching has more than
(n + len(barrier) - k) / 2 edges (Tutte and Berge). That is value.

Cost: O(nm), and far less on most graphs.
In two seconds: 80,000 nodes and 120,000 edges on PyPy, on the worst family known: a
shuffled triangular matrix. So does a dense graph of 3,000 nodes.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, Optional, SupportsFloat

_Number = SupportsFloat  # An int, a float or a rational, of Python, numpy or gmpy2.
_Edge = Iterable[Optional[_Number]]  # Its two ends, and then its numbers.

# The labels of the nodes in a tree.
_EVEN, _ODD = -1, 1


class GeneralMatching(NamedTuple):
    value: int
    mate: list[Optional[int]]
    barrier: list[int]


def maximum_matching(n: int, edges: Iterable[_Edge]) -> GeneralMatching:
    """As many edges (u, v) as share no node. mate[v] is None if v is left out."""
    n = _read_size(n, "n")
    edges = _read_pairs(edges, n, n)
    neighbours: list[list[int]] = [[] for _ in range(n)]
    for u, v in edges:
        neighbours[u].append(v)
        neighbours[v].append(u)
    mate = [-1] * n
    label = [0] * n
    # From an even node v, the path to the root goes to mate[v], then to the link of
    # that, and so on.
    link = [-1] * n
    above = list(range(n))  # These lead from each node to the base of its blossom.

    def base(v: int) -> int:
        while above[v] != v:
            above[v] = above[above[v]]
            v = above[v]
        return v

    def common_base(u: int, v: int) -> int:
        """Where the paths to the root meet. The two climb in turns."""
        seen = set()
        while True:
            if u >= 0:
                u = base(u)
                if u in seen:
                    return u
                seen.add(u)
                u = link[mate[u]] if mate[u] >= 0 else -1
            u, v = v, u

    def shrink(u: int, v: int, stem: int, even: list[int]) -> list[int]:
        """Let the nodes from u up to the stem reach the root the other way, over v."""
        passed: list[int] = []
        while base(u) != stem:
            link[u] = v
            v = mate[u]
            if label[v] == _ODD:
                label[v] = _EVEN
                even.append(v)
            passed += u, v
            u = link[v]
        return passed

    def augment(root: int) -> list[int]:
        """Grow a tree. If it finds a free node, flip the path and return the tree."""
        label[root] = _EVEN
        even = [root]
        odd: list[int] = []
        for u in even:
            for v in neighbours[u]:
                if label[v] == _EVEN and base(u) != base(v):
                    stem = common_base(u, v)
                    for w in shrink(u, v, stem, even) + shrink(v, u, stem, even):
                        above[base(w)] = stem
                elif not label[v]:
                    link[v] = u
                    if mate[v] < 0:
                        while v >= 0:
                            u = mate[v] = link[v]
                            mate[u], v = v, mate[u]
                        return even + odd
                    label[v] = _ODD
                    label[mate[v]] = _EVEN
                    odd.append(v)
                    even.append(mate[v])
        return []

    # No later path can use a tree that failed, so it keeps its labels.
    for root in sorted(range(n), key=lambda v: len(neighbours[v])):
        if mate[root] < 0:
            for v in augment(root):
                label[v] = 0
                above[v] = v
    return GeneralMatching(
        (n - mate.count(-1)) // 2,
        [v if v >= 0 else None for v in mate],
        [v for v in range(n) if label[v] == _ODD],
    )


# --- Embedded from intake.py: _read_size, _read_pairs ---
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


def _read_rows(
    rows: Iterable[object], name: str, width: Optional[int] = None
) -> list[Sequence[Any]]:
    """Rows of one width, which is by default that of the first."""
    given = _read_list(rows, name, keys=True)
    for row in given:
        if (type(row) is not tuple and type(row) is not list) or len(row) != width:
            break
    else:
        return given
    listed: list[Sequence[Any]] = []
    for i, row in enumerate(given):
        listed.append(_read_list(row, f"{name}[{i}]", width))
        width = len(listed[i])
    return listed


def _read_columns(rows: Iterable[object], name: str, width: int) -> list[list[Any]]:
    listed = _read_rows(rows, name, width)
    return [[row[k] for row in listed] for k in range(width)]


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


def _read_denominator(denominators: Iterable[int], count: int, name: str) -> int:
    """Their least common multiple, unless so many numbers over it would fill 1 GiB."""
    common = 1
    for q in denominators:
        common = math.lcm(common, q)
        if common.bit_length() * count > 2**33:
            name = name.partition("[")[0]
            cause = "have too long a common denominator. Round them, or pass floats"
            raise ValueError(f"the numbers of {name} {cause}")
    return common


def _read_integers(
    numbers: Iterable[object],
    name: str,
    size: Optional[int] = None,
    optional: bool = False,
) -> tuple[list[Any], int]:
    """The numbers times their least common denominator, and that scale.

    Each comes back as an int, or as None if it was None and `optional` allows that.
    """
    given = _read_list(numbers, name, size)
    for number in given:
        if type(number) is not int and not (optional and number is None):
            break
    else:
        return given, 1
    pairs = [
        (None, 1) if optional and number is None else _read_fraction(number, name, i)
        for i, number in enumerate(given)
    ]
    scale = _read_denominator({q for _, q in pairs}, len(pairs), name)
    return [p and p * (scale // q) for p, q in pairs], scale


def _read_indices(
    numbers: Iterable[object], n: int, name: str, optional: bool = False
) -> list[Any]:
    """Each as an int in range(n), or as None if `optional` allows that."""
    given = _read_list(numbers, name, keys=True)
    indices, scale = _read_integers(given, name, None, optional)
    for i, index in enumerate(indices):
        if index is not None and (index % scale or not 0 <= index < n * scale):
            raise _refusal(given[i], name, i, f"not in range({n})")
    return indices


def _read_count(number: object, name: str) -> int:
    p, q = _read_fraction(number, name)
    if p < 0 or q > 1:
        raise _refusal(number, name, None, "not a whole number from 0 up")
    return p


def _read_size(number: object, name: str) -> int:
    """How many nodes there are. Each gets its place in some lists."""
    size = _read_count(number, name)
    if size > 10**8:
        advice = "too many to list. Number only the nodes that occur, from 0 up"
        raise _refusal(number, name, None, advice)
    return size


def _read_pairs(edges: Iterable[object], n: int, m: int) -> list[tuple[int, int]]:
    """Edges (u, v), with u in range(n) and v in range(m)."""
    tails, heads = _read_columns(edges, "edges", 2)
    tails = _read_indices(tails, n, "edges[*][0]")
    heads = _read_indices(heads, m, "edges[*][1]")
    return list(zip(tails, heads))


# --- End of what tools/embed wrote. Edit the original instead. ---
