from random import Random

import networkx as nx

from templates.lp.simplex import simplex
from templates.network.dijkstra import dijkstra, dijkstra_rounds


def drawn(rng, n, m, top):
    return [(rng.randrange(n), rng.randrange(n), rng.randint(0, top)) for _ in range(m)]


def test_distances_are_the_optima_of_the_dual():
    rng = Random(1)
    for _ in range(2000):
        n = rng.randint(1, 5)
        edges, source = drawn(rng, n, rng.randint(0, 7), 2), rng.randrange(n)
        A = [[(t == v) - (t == u) for t in range(n)] for u, v, _ in edges]
        A, b = [*A, [t == source for t in range(n)]], [w for _, _, w in edges] + [0]
        optima = [simplex(A, b, [t == target for t in range(n)]).value for target in range(n)]
        assert dijkstra(n, edges, source).dist == optima


def test_agrees_with_networkx_and_the_parents_form_a_tree():
    edges = drawn(Random(2), 2000, 5000, 5)
    graph = nx.MultiDiGraph()
    graph.add_weighted_edges_from(edges)
    dist, parent = dijkstra(2000, iter(edges), 0)
    reached = {v: d for v, d in enumerate(dist) if d is not None}
    assert reached == nx.single_source_dijkstra_path_length(graph, 0)
    tree = [(u, v, dist[v] - dist[u]) for v, u in enumerate(parent) if u is not None]
    assert (len(tree), set(tree) <= set(edges)) == (len(reached) - 1, True)
    assert nx.is_arborescence(nx.DiGraph([edge[:2] for edge in tree]))


def test_each_round_keeps_the_dual_feasible_and_makes_a_new_edge_tight():
    rng = Random(3)
    for _ in range(1000):
        edges = drawn(rng, 6, 12, 3)
        dist, before = dijkstra(6, edges, 0).dist, [0] * 6
        for tight, step, potential in dijkstra_rounds(6, edges, 0):
            assert tight == [v for v in range(6) if dist[v] == before[v]]
            assert potential == [p + step * (v not in tight) for v, p in enumerate(before)]
            slacks = {(u, v, w): potential[u] + w - potential[v] for u, v, w in edges}
            assert step > 0 <= min(slacks.values())
            assert any(s == 0 and u in tight and v not in tight for (u, v, _), s in slacks.items())
            before = potential
        assert all(d in (None, p) for d, p in zip(dist, before))
