"""Tell what a trace recorded: in the model's own names and signs, as a student would write it."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from gmpy2 import mpq

from judge.models.notation import linear_sum
from judge.models.solving.account import Account
from judge.models.solving.tracing import EXTRA, MAX_RECORDED, Snapshot


class Table(NamedTuple):
    header: list[str]
    rows: list[list[str]]


Step = str | Table


def steps(account: Account) -> Iterator[Step]:
    yield from _standard_form(account)
    snapshots = account.trace.snapshots
    for before, snapshot in pairwise([None, *snapshots]):
        assert snapshot
        yield ""
        yield from _news(account, before, snapshot)
        yield _table(account, snapshot)
        if snapshot.move:
            yield "{} enters, {} leaves".format(*map(account.name, snapshot.move))
    if account.trace.full:
        yield f"Only the first {MAX_RECORDED:,} tableaux are shown."
    if account.method == "branch-and-bound" and account.proof:
        yield ""
        yield from _tree(account)


def _standard_form(account: Account) -> Iterator[str]:
    form, model = account.form, account.model
    yield "With every variable >= 0:"
    objective = [*account.in_names([model.way * cost for cost in form.c]), ("", model.constant)]
    yield f"  {model.sense} z = {linear_sum(objective)}"
    for i, (row, bound, (name, _)) in enumerate(zip(form.A, form.b, form.rows)):
        slack = (account.name(len(row) + i), int(i not in account.equations))
        yield f"  {name}: {linear_sum([*account.in_names(row), slack])} = {bound}"
    for name in model.variables:
        parts = [(account.name(j), sign) for j, (v, sign) in enumerate(form.columns) if v == name]
        if parts != [(name, 1)]:
            yield f"  where {name} = {linear_sum(parts)}"


def _news(account: Account, before: Snapshot | None, now: Snapshot) -> Iterator[str]:
    """What happened between two tableaux, other than a pivot."""
    method, first_cut = account.method, len(account.form.c) + len(account.form.b)
    had = {*before.rows, *before.nonbasic} if before else set()
    if method == "primal-dual":
        yield from _round(account, before, now)
    elif len(now.objectives) == 2 and (before is None or len(before.objectives) == 1):
        artificials = [(account.name(v), 1) for v in [*now.rows, *now.nonbasic] if v < 0]
        charge = "Big M: z is charged M times" if method == "big-m" else "Phase 1: minimise w ="
        yield f"{charge} {linear_sum(artificials)}"
    elif before and len(now.objectives) < len(before.objectives):
        for v in before.rows.keys() - now.rows.keys():
            yield f"The row of {account.name(v)} says 0 = 0, and is dropped."
        yield "Phase 2"
    elif method == "dual-simplex" and EXTRA in now.rows and not before:
        yield "Some costs improve z, so add the row sum(x) + sM = M, and pivot on the best of them."
    for v in now.rows.keys() - had if method == "gomory" else ():
        if 0 <= v - first_cut < len(account.cuts):
            row, bound, _ = account.cuts[v - first_cut]
            yield f"Cut {v - first_cut + 1}: {linear_sum(account.in_names(row))} <= {bound}"


def _round(account: Account, before: Snapshot | None, now: Snapshot) -> Iterator[str]:
    if before and before.program != now.program:
        before = None
    if before is None and now.program:
        yield "First, find feasible prices: solve with each bound 0 and a last row sum(x) <= 1."
    elif before is None:
        yield "The restricted primal minimises w, the sum of the artificial variables."
    if before and before.prices and now.prices and before.prices != now.prices:
        v = next(v for v, old in enumerate(before.prices) if old != now.prices[v])
        step = (now.prices[v] - before.prices[v]) / now.objectives[1][v]
        yield f"The prices move by the step {step}."
    if now.prices and (before is None or before.prices != now.prices):
        y = ", ".join(map(str, now.prices[len(account.form.c) :]))
        admissible = (account.name(v) for v, reduced in enumerate(now.prices) if not reduced)
        yield f"y = ({y}), admissible: {', '.join(admissible) or 'none'}"


def _table(account: Account, snapshot: Snapshot) -> Table:
    """Each row reads: its basic variable + the entries times their variables = the last entry."""
    phase_1, way = len(snapshot.objectives) == 2, account.model.way
    variables = [v for v in [*snapshot.rows, *snapshot.nonbasic] if phase_1 or v >= EXTRA]
    variables.sort(key=lambda v: (v < 0, abs(v)))

    def line(label: str, row: dict[Any, Any], sign: int = 1, by_m: Any = None) -> list[str]:
        by_m = by_m or ({None: row.get(EXTRA, 0)} if account.depends_on_m(snapshot) else {})
        parts = (
            (("M", sign * by_m.get(v, 0)), ("", sign * row.get(v, 0))) for v in [*variables, None]
        )
        return [label, *map(_cell, parts)]

    rows = []
    for v, row in snapshot.rows.items():
        bounding = v == EXTRA and not account.trace.extra_is_x0
        rows.append(line(account.name(v), row | {v: 1}, by_m={None: 1} if bounding else None))
    z, *w = snapshot.objectives
    z = z | {None: z[None] + way * account.model.constant}
    if account.method == "big-m":
        rows.append(line("z", z, way, *w))
    else:
        rows += [line("z", z, way)] * (account.method != "primal-dual")
        rows += [line("w", sum_, -1) for sum_ in w]
    return Table(["", *map(account.name, variables), "="], rows)


def _cell(part: Any) -> str:
    return re.sub(r"(\d+/\d+)M", r"(\1)M", linear_sum(part).replace(" ", ""))


def _tree(account: Account) -> Iterator[str]:
    nodes, tableaux = account.proof, iter([account.trace.made[0], *account.trace.copies])
    children: dict[int | None, list[int]] = {}
    outcomes = []
    for i, node in enumerate(nodes[:MAX_RECORDED]):
        children.setdefault(node.parent, []).append(i)
        if node.y is None:
            outcomes.append("too far out to be needed")
        elif node.parent is not None and node.y is nodes[node.parent].y:
            outcomes.append("not solved, and no better than the node above")
        else:
            outcomes.append(_outcome(account, node.value, next(tableaux)))
    stack = [(0, 0)]
    while stack:
        i, depth = stack.pop()
        yield f"{'  ' * depth}{i + 1}. {_branch(account, nodes[i].branch)}: {outcomes[i]}"
        stack += [(child, depth + 1) for child in reversed(children.get(i, []))]
    if len(nodes) > MAX_RECORDED:
        yield f"Only the first {MAX_RECORDED:,} nodes are shown."


def _outcome(account: Account, value: Any, t: Any) -> str:
    if value is None:
        return "infeasible"
    x = account.point({v: mpq(level, t.d) for v, level in zip(t.basic, t.T[-1])})
    z = account.model.way * value + account.model.constant
    return f"z = {z} at ({', '.join(map(str, x.values()))})"


def _branch(account: Account, branch: Any) -> str:
    if branch is None:
        return "relaxation"
    v, sign, bound = branch
    name, part = account.form.columns[v[0] if isinstance(v, tuple) else v]
    return f"{name} <= {bound}" if sign * part > 0 else f"{name} >= {-bound}"
