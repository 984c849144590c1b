"""Numbers and sums as they are written down."""

from collections.abc import Iterable, Iterator
from typing import Any

from gmpy2 import mpfr, remove


def decimal(value: Any, digits: int = 12) -> str:
    return f"{mpfr(value, 100):.{digits}g}".removesuffix(".0")


def percentage(share: Any) -> str:
    return f"{decimal(100 * share, 3)}%"


def exact_decimal(value: Any) -> str:
    """As a decimal if that ends, or else as a fraction."""
    rest, twos = remove(value.denominator, 2)
    rest, fives = remove(rest, 5)
    if rest != 1 or not (places := max(twos, fives)):
        return str(value)
    digits = str(abs(value) * 10**places).zfill(places + 1)
    return f"{'-' * (value < 0)}{digits[:-places]}.{digits[-places:]}"


def signed_terms(terms: Iterable[tuple[str, Any]], number: Any = str) -> Iterator[str]:
    """Such as "- 2 x" and "+ y". The name of a constant is empty."""
    for name, a in terms:
        size = "" if abs(a) == 1 and name else number(abs(a))
        yield " ".join(filter(None, ("-" if a < 0 else "+", size, name)))


def linear_sum(terms: Iterable[tuple[str, Any]]) -> str:
    text = " ".join(signed_terms((name, a) for name, a in terms if a))
    return f"-{text[2:]}" if text.startswith("-") else text[2:] or "0"


def unused(name: str, taken: Any, mark: str = "'") -> str:
    while name in taken:
        name += mark
    return name
