"""What the formats would read as a new variable or a number, but a person means otherwise."""

import re
import unicodedata
from collections import Counter
from collections.abc import Container

from judge.models.reading.draft import Draft, shown
from judge.models.reading.tokens import FRACTION_SIGNS, Token, Tokens

_FUNCTIONS = "abs|sqrt|log|ln|exp|min|max|sin|cos|floor|ceil|sum|pow"
_NOT_LINEAR = "is not linear"
_NEVER_A_NAME = [
    (re.compile(pattern, re.IGNORECASE), cause)
    for pattern, cause in [
        (r"^[%$][\d.,]*$|^%", "is no variable. Write a number alone, such as 0.4 for 40%"),
        (r"^[\W_]+$", "is no variable, for it has no letter"),
        (r"[\u00b2\u00b3\u00b9\u02b0-\u02b8\u02e2\u02e3\u2070-\u207f]", _NOT_LINEAR),
        (rf"^\||^(?:{_FUNCTIONS})\(|.\^", _NOT_LINEAR),
        (rf"[{FRACTION_SIGNS}]", "has a fraction in it. Put that before the variable"),
    ]
]
_TUPLE = re.compile(r"\([^()]*,[^()]*\)")
_DIVIDED = re.compile(r"(.+)/[\d.]+")


def is_odd(name: str) -> bool:
    """Whether a person can hardly have meant it as a name."""
    return any(pattern.search(name) for pattern, _ in _NEVER_A_NAME)


def splits_into_others(name: str, known: Container[str]) -> bool:
    """Whether it reads as a list or a quotient of known variables, or as one with a mark."""
    if name.isidentifier():
        return False
    pieces = re.split(r"[,;/*^]", name)
    if len(pieces) > 1 and all(piece in known for piece in pieces):
        return True
    divided = _DIVIDED.fullmatch(name)
    stem = divided[1] if divided else name.strip('().!?%$#&"')
    return stem != name and stem in known


class Doubts:
    """Some can be settled only when all names are known, at the end of the file."""

    def __init__(self, tokens: Tokens, draft: Draft) -> None:
        self._tokens, self._draft = tokens, draft
        self._first: dict[str, Token] = {}
        self._mentions: Counter[str] = Counter()
        self._as_unit: Counter[str] = Counter()
        self._exponents: dict[str, Token] = {}

    def variable(self, token: Token) -> str:
        """Its name. The first mention makes it."""
        name = token.text
        self._mentions[name] += 1
        if name not in self._first:
            self._first[name] = token
            self._refuse_if_no_name(token)
            self._draft.variable(name)
        return name

    def number(self, token: Token) -> None:
        """2e1 is 20 and 2e+3 is 2000, but not to one who has a variable e1 or e."""
        if exponent := re.search(r"[eE]\d*", token.text):
            self._exponents.setdefault(exponent[0], token)
        following = self._tokens.next
        if token.touches(following) and re.match(r",\d|[_'\u2019]\d", self._text_at(following)):
            cause = f"a number has a point in it, and never {shown(following.text[0])}"
            raise self._tokens.error(following, cause)

    def may_be_unit(self, name: str) -> None:
        """It follows the only number on one side of a row, as in "<= 40 hours"."""
        self._as_unit[name] += 1

    def settle(self) -> None:
        for name, count in self._as_unit.items():
            if count == self._mentions[name]:
                remedy = "Leave out a unit, or put a variable with the others"
                raise self._error(name, f"would be a variable that is nowhere else. {remedy}")
        for name, token in self._exponents.items():
            if name in self._first:
                cause = f"is one number, though {shown(name)} is a variable"
                remedy = "Put in a blank, or write the number out"
                raise self._tokens.error(token, f"{shown(token.text)} {cause}. {remedy}")
        self._settle_spellings()

    def _settle_spellings(self) -> None:
        spellings: dict[str, str] = {}
        cases: dict[str, str] = {}
        for name in self._first:
            if splits_into_others(name, self._first) or self._is_list(name):
                raise self._error(name, "would be a new variable, apart from those in its name")
            divided = _DIVIDED.fullmatch(name)
            plain = _look_of(divided[1] if divided else name)
            if (other := spellings.setdefault(plain, name)) != name:
                raise self._error(name, f"would be a new variable, apart from {shown(other)}")
            if (other := cases.setdefault(name.casefold(), name)) != name:
                self._draft.note(f"{shown(other)} and {shown(name)} are two variables")

    def _is_list(self, name: str) -> bool:
        """As in "x,y <= 1", even if y is new."""
        pieces = name.split(",")
        is_plain = len(pieces) > 1 and all(piece.isidentifier() for piece in pieces)
        return is_plain and self._mentions[name] == 1 and not self._first.keys().isdisjoint(pieces)

    def _refuse_if_no_name(self, token: Token) -> None:
        name = token.text
        if name.isascii() and name.isidentifier():
            return
        is_bracket = name.startswith("(") and not _TUPLE.fullmatch(name)
        if is_bracket or name.count("(") != name.count(")"):
            raise self._tokens.error(token, "brackets are not read. Multiply them out")
        for pattern, cause in _NEVER_A_NAME:
            if pattern.search(name):
                raise self._error(name, cause)

    def _text_at(self, token: Token) -> str:
        return self._tokens.text[token.offset : token.offset + 2]

    def _error(self, name: str, cause: str) -> Exception:
        return self._tokens.error(self._first[name], f"{shown(name)} {cause}")


# Cyrillic letters that are drawn as Latin ones are.
_TWINS = str.maketrans("\u0430\u0441\u0435\u043e\u0440\u0445\u0443\u0425", "aceopxyX")


def _look_of(name: str) -> str:
    return name if name.isascii() else unicodedata.normalize("NFKC", name).translate(_TWINS)
