from judge.authoring import Drawing, Tokens
from templates.network.dual_flow import dual_flow


def draw(data: Tokens) -> Drawing:
    """The flow that is the dual: supplies at the nodes, costs on the edges."""
    n, m = data.integer("n"), data.integer("m")
    supply, rows = [0] * (2 * n), []
    for u, v, length, low, high in data.rows("tie", m, 5):
        rows += [(u - 1, n + v - 1, high - length), (n + v - 1, u - 1, length - low)]
        supply[u - 1] += 1
        supply[n + v - 1] -= 1
    places = [(x, -2 * member) for x in (0, 3) for member in range(n)]
    drawing = Drawing((-0.7, -2 * n + 1.6), (3.7, 0.4))
    for (u, v, cost), flow in zip(rows, dual_flow(supply, rows).y or []):
        drawing.edge(places[u], places[v], str(cost), "strong" if flow else "faint")
    for node, (x, y) in enumerate(places):
        drawing.node((x, y), f"{'PQ'[node // n]}{node % n + 1}")
        drawing.text((x + (0.42 if x else -0.42), y), f"{supply[node]:+}")
    return drawing
