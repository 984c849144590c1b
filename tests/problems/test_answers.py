"""Hold reference answers against SciPy, on models that are written straight from the statements.

The other problems need no such test: their outputs hold a proof, or two methods are accepted.
"""

from bisect import bisect_left
from itertools import combinations, permutations

import networkx as nx
import numpy as np
import pytest
from gmpy2 import mpq
from scipy.optimize import linear_sum_assignment, linprog
from scipy.sparse import coo_array, eye_array, hstack, vstack
from scipy.sparse.csgraph import minimum_spanning_tree
from sympy import QQ
from sympy.polys.matrices import DomainMatrix

from tests.support.problems import solved_cases


def test_precious_stones():
    for name, (n, *values), answer in solved_cases("precious-stones"):
        A, B = np.array(values[:n]), np.array(values[n:])
        best = -linprog(-A, A_eq=[A + B], b_eq=[B.sum()], bounds=(0, 1)).fun
        assert float(mpq(answer[0])) == pytest.approx(best), name


def test_flight_distance():
    fractional = 0
    for name, (n, m, *numbers), answer in solved_cases("flight-distance"):
        # A distance for each pair of cities, then a bound on the change of each flight.
        unit = np.eye(n * n + m)
        d = {(u, v): unit[min(u, v) * n + max(u, v)] for u in range(n) for v in range(n)}
        rows = [(d[u, v] - d[u, k] - d[k, v], 0) for u, v, k in permutations(range(n), 3)]
        for change, (u, v, w) in zip(unit[n * n :], np.reshape(numbers, (m, 3))):
            rows += [(d[u - 1, v - 1] - change, w), (-d[u - 1, v - 1] - change, -w)]
        best = linprog(unit[n * n :].sum(axis=0), *zip(*rows)).fun
        assert float(mpq(answer[0])) == pytest.approx(best), name
        fractional += mpq(answer[0]).denominator > 1
    assert fractional


def differences(first, second, n):
    """The matrix whose row i is x[first[i]] - x[second[i]]."""
    m = len(first)
    places = np.tile(np.arange(m), 2), np.array([*first, *second], dtype=int)
    return coo_array(([1] * m + [-1] * m, places), shape=(m, n))


def test_chefbook():
    replies = set()
    for name, (n, m, *numbers), answer in solved_cases("chefbook"):
        u, v, length, low, high = np.reshape(numbers, (m, 5)).T
        A = differences(u - 1, n + v - 1, 2 * n)
        peer = linprog(-A.sum(axis=0), vstack([A, -A]), [*(high - length), *(length - low)])
        assert answer[0] == {0: "possible", 2: "impossible"}[peer.status], name
        assert peer.status or int(answer[1]) == round(length.sum() - peer.fun), name
        replies.add(answer[0])
    assert len(replies) == 2


def test_defend_the_line():
    for name, (n, m, *numbers), answer in solved_cases("defend-the-line"):
        left, right, demand = np.reshape(numbers[n:], (m, 3)).T
        # The towers, then their prefix sums: a row for each site of each order would be slow.
        sums = hstack([eye_array(n), differences(range(n), range(1, n + 1), n + 1)])
        orders = differences(n + left - 1, n + right, 2 * n + 1)
        best = linprog(numbers[:n] + [0] * (n + 1), orders, -demand, sums, [0] * n).fun
        assert int(answer[0]) == round(best), name


@pytest.mark.parametrize(("problem", "width"), [("inverse-mst", 3), ("weighted-inverse-mst", 5)])
def test_inverse_spanning_trees(problem, width):
    for name, (n, m, *numbers), answer in solved_cases(problem):
        u, v, w, *prices = np.reshape(numbers, (m, width)).T
        tree = nx.Graph((u[t], v[t], {"index": t}) for t in range(n - 1))
        paths = {e: nx.shortest_path(tree, u[e], v[e]) for e in range(n - 1, m)}
        pairs = [(tree.edges[s]["index"], e) for e in paths for s in nx.utils.pairwise(paths[e])]
        A = differences([t for t, _ in pairs], [e for _, e in pairs], m)
        # The rise of each edge, then its fall.
        cost = np.concatenate(prices or np.ones((2, m)))
        assert int(answer[0]) == round(linprog(cost, hstack([A, -A]), -(A @ w)).fun), name


def test_growing_program():
    for name, (n, m, *numbers), answer in solved_cases("growing-program"):
        c, rows = np.array(numbers[:n]), np.reshape(numbers[n:], (m, n + 1))
        for count in range(m, 0, -1 - m // 10):
            best = linprog(-c, rows[:count, :n], rows[:count, n], options={"presolve": False})
            if best.status:
                assert answer[count - 1] == {2: "infeasible", 3: "unbounded"}[best.status], name
            else:
                assert float(mpq(answer[count - 1])) == pytest.approx(-best.fun), name


def least_whole(cost, A, b, upper=None):
    best = linprog(cost, A, b, bounds=(0, upper), integrality=1, options={"mip_rel_gap": 0})
    return None if best.status else round(best.fun)


def test_integer_program():
    for name, (n, m, *numbers), answer in solved_cases("integer-program"):
        rows = np.reshape(numbers[n:], (m, n + 1))
        best = least_whole(-np.array(numbers[:n]), rows[:, :n], rows[:, n], 20)
        assert answer[0] == ("infeasible" if best is None else str(-best)), name


def test_split_shifts():
    for name, (n, m, *numbers), answer in solved_cases("split-shifts"):
        rest, cost, works = iter(numbers[n:]), [], np.zeros((n, m))
        for j in range(m):
            cost.append(next(rest))
            for _ in range(next(rest)):
                works[next(rest) - 1 : next(rest), j] = 1
        assert int(answer[0]) == least_whole(cost, -works, -np.array(numbers[:n])), name


def test_matroid_basis():
    """Greedy keeps exactly the pivot columns of the vectors in order of weight."""
    for name, (n, d, *numbers), answer in solved_cases("matroid-basis"):
        order = sorted(range(n), key=lambda i: -numbers[i])
        columns = [[QQ(numbers[n + i * d + k]) for i in order] for k in range(d)]
        _, pivots = DomainMatrix(columns, (d, n), QQ).rref()
        assert int(answer[0]) == sum(numbers[order[j]] for j in pivots), name


def test_perfect_matching():
    for name, (n, m, *numbers), answer in solved_cases("perfect-matching"):
        u, v, w = np.reshape(numbers, (m, 3)).T
        if m and m < 2000:
            at_node = abs(differences(u - 1, v - 1, n)).T
            best = linprog(w, A_eq=at_node, b_eq=[1] * n, integrality=1, options={"mip_rel_gap": 0})
            assert answer[0] == ("impossible" if best.status else str(int(w @ best.x.round()))), (
                name
            )


def test_analytic_center():
    """The Newton decrement bounds the gap."""
    for name, (n, m, *numbers), answer in solved_cases("analytic-center"):
        rows = np.reshape(numbers, (m, n + 1))
        scaled = rows[:, :n] / (rows[:, n] - rows[:, :n] @ np.array(answer, float))[:, None]
        assert np.linalg.norm(scaled @ np.linalg.lstsq(scaled, np.ones(m))[0]) < 1e-5, name


def test_collecting():
    for name, (n, m, k, *numbers), answer in solved_cases("collecting"):
        if n > 1000:
            continue
        doors = nx.empty_graph(range(1, n + 1), nx.DiGraph)
        doors.add_edges_from(zip(numbers[n::2], numbers[n + 1 :: 2]))
        parts = nx.condensation(doors)
        network = nx.MultiDiGraph((("out", p), ("in", q)) for p, q in parts.edges)
        for p, members in parts.nodes(data="members"):
            gain = sum(numbers[v - 1] for v in members)
            network.add_edge(("in", p), ("out", p), capacity=1, weight=-gain)
            network.add_edges_from([(("in", p), ("out", p)), (("out", p), "home")])
        network.add_node(("in", parts.graph["mapping"][1]), demand=-k)
        network.add_node("home", demand=k)
        assert int(answer[0]) == -nx.network_simplex(network)[0], (name, m)


def test_teams_of_each_size():
    for name, (_, *numbers), answer in solved_cases("teams-of-each-size"):
        a, b, power = np.reshape(numbers, (-1, 3)).T
        side, found = max(*a, *b), []
        for size in range(1, side + 1):
            # Extra rows and columns take all but `size` of the real ones.
            gains = np.full((2 * side - size,) * 2, -1e13)
            gains[side:, :side] = gains[:side, side:] = 0
            np.maximum.at(gains, (a - 1, b - 1), power)
            found.append(int(gains[linear_sum_assignment(gains, maximize=True)].sum()))
        possible = [total for total in found if total > 0]
        assert list(map(int, answer)) == [len(possible), *possible], name


def test_rainbow_tree():
    for name, (n, m, *numbers), answer in solved_cases("rainbow-tree"):
        if m > 20:
            continue
        costs = []
        for offers in combinations(np.reshape(numbers, (m, 4)).tolist(), n - 1):
            roads = nx.empty_graph(range(1, n + 1))
            roads.add_edges_from(offer[:2] for offer in offers)
            if len({offer[2] for offer in offers}) == n - 1 and nx.is_connected(roads):
                costs.append(sum(offer[3] for offer in offers))
        assert answer[0] == str(min(costs, default="impossible")), name


def test_white_edges():
    for name, (n, m, k, *numbers), answer in solved_cases("white-edges"):
        u, v, weight, white = np.reshape(numbers, (m, 4)).T

        def bound(price, n=n, k=k, u=u, v=v, weight=weight, white=white):
            lifted = weight + price * white + 1000  # SciPy takes a weight of 0 for no edge.
            order = np.argsort(lifted)
            kept = order[np.unique((u * (n + 1) + v)[order], return_index=True)[1]]
            graph = coo_array((lifted[kept], (u[kept], v[kept])), (n + 1, n + 1))
            return int(minimum_spanning_tree(graph).sum()) - 1000 * (n - 1) - price * k

        best = bisect_left(range(-102, 102), True, key=lambda p: bound(p + 1) <= bound(p)) - 102
        is_unbounded = bound(102) > bound(101) or bound(-102) > bound(-101)
        assert answer == ["impossible" if is_unbounded else str(bound(best))], name


def test_road_times():
    replies = set()
    for name, (_, m, r, q, *numbers), answer in solved_cases("road-times"):
        roads = np.reshape(numbers[: 3 * m], (m, 3))
        trips = np.reshape(numbers[3 * m : -2 * q], (r, 3))
        graph = nx.DiGraph()
        for e in np.argsort(-roads[:, 2]):
            graph.add_edge(*roads[e, :2], length=roads[e, 2], road=e)

        def route(s, d, graph=graph, m=m):
            path = nx.shortest_path(graph, s, d, "length")
            return np.bincount([graph.edges[e]["road"] for e in nx.utils.pairwise(path)], None, m)

        log = np.reshape([route(s, d) for s, d, _ in trips], (r, m))
        region = {"A_eq": log, "b_eq": trips[:, 2], "bounds": np.outer(roads[:, 2], [1, 2])}
        is_impossible = linprog(np.zeros(m), **region).status == 2
        assert (answer == ["impossible"]) == is_impossible, name
        replies.add(is_impossible)
        for i, ends in enumerate(
            np.reshape(numbers[-2 * q :], (q, 2))[: 0 if is_impossible else 15]
        ):
            times = [sign * linprog(sign * route(*ends), **region).fun for sign in (1, -1)]
            assert [float(mpq(t)) for t in answer[2 * i : 2 * i + 2]] == pytest.approx(times), name
    assert len(replies) == 2
