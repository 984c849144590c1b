"""How the solution of a model is shown: as text, and as JSON."""

from collections.abc import Iterable
from typing import Any

from judge.cli.screen import Screen, counted
from judge.models.notation import decimal, percentage
from judge.models.reading.draft import ModelFile
from judge.models.showing.steps import Step, Table
from judge.models.solving.solution import Solution, Values
from templates.lp.model import LinearModel

_WIDEST_FRACTION = 40


def answer_json(solution: Solution) -> dict[str, object]:
    def exact(values: Values | None) -> dict[str, str] | None:
        return None if values is None else {name: str(v) for name, v in values.items()}

    infeasible = solution.status == "infeasible"
    rows = [name for name, weight in (solution.y or {}).items() if weight]
    return {
        "status": solution.status,
        "value": None if solution.value is None else str(solution.value),
        "x": exact(solution.x),
        "y": exact(solution.y),
        "reduced_costs": None if infeasible else exact(solution.reduced),
        "ray": exact(solution.ray),
        "conflict": (solution.crossed or rows) or None if infeasible else None,
        "bound": None if solution.bound is None else str(solution.bound),
        "gap": None if solution.gap is None else str(solution.gap),
        "method": solution.method,
    }


def show_answer(screen: Screen, file: ModelFile, solution: Solution) -> None:
    model = file.model
    size = f"{counted(len(model.variables), 'variable')} and {counted(len(model.rows), 'row')}"
    screen.line(f"{file.name}: {model.sense}imise over {size}, by {solution.method}")
    screen.line(f"status: {_status(solution)}", "bold")
    if solution.value is not None:
        screen.line(f"value: {_with_decimal(solution.value)}", "bold")
    if solution.status == "limit" and solution.bound is not None:
        screen.line(f"bound: {_with_decimal(solution.bound)}, and no solution is better")
    if solution.status == "limit" and solution.gap is not None:
        screen.line(f"gap: {percentage(solution.gap)}")
    if solution.status == "infeasible":
        _show_conflict(screen, model, solution)
    elif solution.status == "unbounded":
        screen.line("From this point the objective improves for ever along the ray.")
        _show_table(screen, "variable", {"value": solution.x, "ray": solution.ray})
    else:
        _show_table(screen, "variable", {"value": solution.x, "reduced cost": solution.reduced})
        _show_table(screen, "row", {"value": solution.activity, "shadow price": solution.y})


def show_steps(screen: Screen, steps: Iterable[Step]) -> None:
    for step in steps:
        if isinstance(step, Table):
            widths = [max(map(len, column)) for column in zip(step.header, *step.rows)]
            for row in (step.header, *step.rows):
                screen.line("  ".join(map(str.rjust, row, widths)))
        else:
            screen.line(step)
    screen.line()


def _status(solution: Solution) -> str:
    kind = "cut" if solution.method == "gomory" else "node"
    if solution.status == "limit":
        found = (
            "No solution was found" if solution.x is None else "This solution may not be optimal"
        )
        return f"limit. The search stopped at {solution.limit}. {found}"
    effort = "" if solution.effort is None else f" of {counted(solution.effort, kind)}"
    return f"{solution.status}, and the proof{effort} is verified"


def _with_decimal(value: Any) -> str:
    return str(value) if value.denominator == 1 else f"{value} = {decimal(value)}"


def _cell(value: Any) -> str:
    """A fraction of a thousand digits would hide the table. JSON has them all."""
    return text if len(text := str(value)) <= _WIDEST_FRACTION else f"~{decimal(value)}"


def _show_table(screen: Screen, kind: str, columns: dict[str, Values | None]) -> None:
    given = {title: values for title, values in columns.items() if values}
    if given:
        names = next(iter(given.values()))
        screen.line()
        screen.table([kind, *given], [[n, *(_cell(v[n]) for v in given.values())] for n in names])


def _show_conflict(screen: Screen, model: LinearModel, solution: Solution) -> None:
    if solution.y is None and not solution.crossed:
        screen.line("No integer point meets all rows. With --relax, see whether any point does.")
        return
    if solution.crossed:
        screen.line(f"The lower bound is above the upper bound of: {', '.join(solution.crossed)}")
        return
    screen.line("These conflict. Times their weights, they add up to 0 <= a negative number.")
    lines = [("row", n, w, model.rows[n][1:]) for n, w in (solution.y or {}).items()]
    lines += [("variable", n, w, model.variables[n]) for n, w in (solution.reduced or {}).items()]
    rows = [
        (kind, name, f"<= {_cell(upper)}" if weight > 0 else f">= {_cell(lower)}", _cell(weight))
        for kind, name, weight, (lower, upper) in lines
        if weight
    ]
    screen.line()
    screen.table(("", "name", "bound", "weight"), rows)
