"""Typeset TeX as MathML, which browsers show with no script and no download."""

import re
from html import escape, unescape
from itertools import pairwise
from xml.etree.ElementTree import Element

from latex2mathml.commands import MATRICES
from latex2mathml.converter import convert_to_element

# TeX can ask for links, classes and styles. Only what shapes mathematics is kept.
_ATTRIBUTES = {
    *("display", "displaystyle", "scriptlevel", "mathvariant", "mathsize", "mathcolor", "accent"),
    *("stretchy", "fence", "form", "minsize", "maxsize", "lspace", "rspace", "movablelimits"),
    *("width", "height", "depth", "linethickness", "columnalign", "columnspacing", "largeop"),
}
_ENVIRONMENT = re.compile(r"\\(begin|end)\s*\{([^{}]*)\}(\{\d+\})?")
_STAND_INS = {
    **dict.fromkeys(("aligned", "alignedat"), "align*"),
    **dict.fromkeys(("gathered", "gather", "gather*", "equation", "equation*"), "matrix"),
}
_LARGE_OPERATORS = "∑∏"
_SIGNS = ("+", "\N{MINUS SIGN}", "±")
_CLOSING = ")]}|!…⋯"


def mathml(tex: str, *, display: bool) -> str:
    """Raises ValueError with what is wrong."""
    bare = re.sub(r"\\[\\{}]", "", tex)
    if bare.count("{") != bare.count("}"):
        raise ValueError("its braces do not match")
    tex = _ENVIRONMENT.sub(_convertible, tex)
    try:
        root = convert_to_element(tex, display="block" if display else "inline")
        return _serialized(root, display)
    except ValueError:
        raise
    except Exception as error:  # The converter has a class for each mistake, and no base class.
        reason = re.sub(r"(?<!^)([A-Z])", r" \1", type(error).__name__.removesuffix("Error"))
        known = type(error).__module__.startswith("latex2mathml")
        raise ValueError(reason.lower() if known else "something is missing") from None


def _convertible(environment: re.Match[str]) -> str:
    """The converter would typeset one that it does not know as a single line."""
    word, name, columns = environment.groups("")
    if f"\\{_STAND_INS.get(name, name)}" not in MATRICES:
        raise ValueError(f"the environment {name} is unknown")
    return f"\\{word}{{{_STAND_INS.get(name, name)}}}{'' if 'edat' in name else columns}"


def _mark_signs(row: Element) -> None:
    """A plus or minus that follows an operator is a sign, with no space after it."""
    for before, this in pairwise(row):
        follows_operator = before.tag == "mo" and unescape(before.text or "") not in _CLOSING
        if this.tag == "mo" and unescape(this.text or "") in _SIGNS and follows_operator:
            this.set("form", "prefix")


def _serialized(element: Element, display: bool) -> str:
    text, tag = unescape(element.text or ""), element.tag
    if tag != "mtext" and (unknown := re.fullmatch(r"\\[A-Za-z]+", text)):
        raise ValueError(f"the command {unknown[0]} is unknown")
    if tag in ("mfrac", "msub", "msup") and len(element) != 2:
        raise ValueError("something is missing")
    attributes = {name: value for name, value in element.attrib.items() if name in _ATTRIBUTES}
    has_limits = display and tag in ("msub", "msubsup")
    if has_limits and unescape(element[0].text or "?") in _LARGE_OPERATORS:
        tag = "munder" if tag == "msub" else "munderover"
    if tag == "mo" and text in ("/", "|"):
        attributes |= {"lspace": "0", "rspace": "0"}
    _mark_signs(element)
    shown = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items())
    inside = "".join(_serialized(child, display) for child in element)
    return f"<{tag}{shown}>{escape(text)}{inside}</{tag}>"
