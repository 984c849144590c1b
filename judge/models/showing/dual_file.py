"""Write the dual of a model in the LP format."""

import re
from collections.abc import Collection

from judge.models.notation import exact_decimal, signed_terms, unused
from judge.models.reading.algebra import INFINITIES
from judge.models.reading.lp_headings import SECTIONS
from templates.lp.model import LinearModel

_WIDTH = 90
_PLAIN_NAME = re.compile(r"(?!\d)\w[\w.#']*(\(\w+\)|\[[\w,]+\])?")
_RESERVED = {*INFINITIES, "free", *(word for phrase in SECTIONS for word in phrase.split())}


def dual_text(model: LinearModel) -> str:
    dual = model.dual()
    variables, rows = _legal_names(dual.variables), _legal_names(dual.rows)
    objective = [(variables[name], dual.objective[name]) for name in variables]
    lines = [
        "\\ The dual: a variable for each row and bound of the model, a row for each variable.",
        f"{dual.sense.capitalize()}imize",
        _wrapped(
            unused("dual", rows.values(), "_"),
            objective + [("", dual.constant)] * bool(dual.constant),
        ),
        "Subject To",
    ]
    for name, (terms, lower, upper) in dual.rows.items():
        relation = "<=" if lower is None else ">=" if upper is None else "="
        written = [(variables[v], a) for v, a in terms.items()] or [
            (v, 0) for v, _ in objective[:1]
        ]
        bound = exact_decimal(upper if lower is None else lower)
        lines.append(f"{_wrapped(rows[name], written)} {relation} {bound}")
    bounds = {(None, None): " {} free", (None, 0): " -inf <= {} <= 0", (0, 0): " {} = 0"}
    signs = [
        bounds[sign].format(variables[v]) for v, sign in dual.variables.items() if sign in bounds
    ]
    return "\n".join([*lines, *["Bounds"] * bool(signs), *signs, "End\n"])


def _legal_names(names: Collection[str]) -> dict[str, str]:
    """MPS allows names that the LP format does not."""
    legal = {n: n for n in names if _PLAIN_NAME.fullmatch(n) and n.casefold() not in _RESERVED}
    taken = set(legal)
    for name in names:
        if name not in legal:
            legal[name] = unused("_" + re.sub(r"\W", "_", name), taken, "_")
            taken.add(legal[name])
    return {name: legal[name] for name in names}


def _wrapped(label: str, terms: list[tuple[str, object]]) -> str:
    lines = [f" {label}:"]
    for count, term in enumerate(signed_terms(terms or [("", 0)], exact_decimal)):
        if count and len(lines[-1]) + len(term) > _WIDTH:
            lines.append("  ")
        lines[-1] += f" {term if count else term.removeprefix('+ ')}"
    return "\n".join(lines)
