"""A small random use of each public call of the templates.

It runs on every interpreter, back to CPython 3.8. As a script it reads {call: code} as JSON, and
prints what each call returns for each seed.
"""

import json
import sys
from random import Random
from types import SimpleNamespace

USES = {}
EXACT = "{}/{}".format


class Dice:
    """Makes arguments. `number`, `index` and `many` choose the types in which they are given."""

    def __init__(self, seed, number=int, index=int, many=None):
        self.rng = Random(seed)
        self.size = self.rng.randint
        self.as_number = number
        self.as_index = index
        self.many = many or (list, tuple)[seed % 2]

    def number(self, low=-4, high=6, gaps=0.0):
        return None if self.rng.random() < gaps else self.as_number(self.size(low, high))

    def index(self, n, gaps=0.0):
        return None if self.rng.random() < gaps else self.as_index(self.rng.randrange(n))

    def vector(self, n, *limits):
        return self.many([self.number(*limits) for _ in range(n)])

    def matrix(self, m, n, *limits):
        return self.many([self.vector(n, *limits) for _ in range(m)])

    def program(self):
        m, n = self.size(1, 4), self.size(1, 4)
        return self.matrix(m, n), self.vector(m, -2, 9), self.vector(n)

    def edges(self, n, *limits, gaps=0.0):
        """Each has two ends, and then a number for each of the limits."""
        rows = []
        for _ in range(self.size(0, 3 * n)):
            ends = [self.index(n, gaps), self.index(n, gaps)]
            rows.append(self.many(ends + [self.number(*limit) for limit in limits]))
        return self.many(rows)

    def graph(self, *limits, gaps=0.0):
        n = self.size(2, 7)
        return self.as_index(n), self.edges(n, *limits, gaps=gaps)

    def metric(self):
        points = [(self.size(0, 9), self.size(0, 9)) for _ in range(self.size(2, 7))]
        rows = ([abs(x - p) + abs(y - q) for p, q in points] for x, y in points)
        return self.many([self.many(list(map(self.as_number, row))) for row in rows])


def use(*names):
    return lambda function: USES.update(dict.fromkeys(names, function))


@use("simplex", "fast_simplex", "dual_simplex", "primal_dual", "two_phase", "big_m")
def linear_program(call, dice, _):
    return call(*dice.program(), EXACT)


@use("guided_simplex")
def program_with_a_guess(call, dice, _):
    m, n = dice.rng.choice([(2, 3), (3, 2), (13, 12), (7, 22), (22, 7)])
    return call(dice.matrix(m, n), dice.vector(m, -1, 9), dice.vector(n), EXACT)


@use("Polyhedron")
def polyhedron(call, dice, _):
    m, n = dice.rng.choice([(2, 3), (3, 2), (3, 3), (51, 3)])
    region = call(dice.matrix(m, n), dice.vector(m, -(m < 9), 9))
    best = region.maximize(dice.vector(n), EXACT), region.minimize(dice.vector(n), EXACT)
    return region.empty, best, sorted(region.vertices(EXACT))


@use("SimplexTableau")
def tableau(call, dice, _):
    t = call(*dice.program())
    return t.result(t.optimize(), EXACT) if t.initialize() else t.dual(EXACT)


@use("DualSimplex")
def growing_program(call, dice, _):
    program = call(dice.matrix(2, 3), dice.vector(2, 0, 9), dice.vector(3))
    first = program.solve(EXACT)
    program.add_row(dice.vector(3), dice.number())
    return first, program.solve(EXACT)


@use("BoundedSimplex")
def bounded_program(call, dice, _):
    bounds = dice.vector(5, -5, 0, 0.3), dice.vector(5, 0, 5, 0.3)
    return call(dice.matrix(2, 3), dice.vector(3), *bounds).solve(EXACT)


@use("LinearModel")
def model(call, dice, _):
    program = call(dice.rng.choice(["min", "max"]), dict(zip("ab", dice.vector(2))), dice.number())
    program.variable("a", dice.number(-3, 0, 0.3), dice.number(0, 5, 0.3))
    for name in "pq":
        relation = dice.rng.choice(["<=", ">=", "="])
        program.row(name, dict(zip("ab", dice.vector(2))), relation, dice.number())
    program.row("r", {"b": 1}, "in", dice.many([dice.number(-3, 0), dice.number(1, 9)]))
    faults = program.slackness_faults({"a": 0, "b": 1}, {"p": 1})
    slack_form = len(program.standard_form().slack_form()[0])
    return program.solve(ratio=EXACT), program.dual().solve(ratio=EXACT), faults, slack_form


@use("HalfPlanes")
def region(call, dice, _):
    planes = call(dice.matrix(dice.size(0, 6), 3))
    p, q = dice.number(), dice.number()
    return planes.empty, planes.maximize(p, q, EXACT), planes.maximum(p, q, EXACT)


@use("branch_and_bound")
def mixed_program(call, dice, _):
    return call(*dice.program(), EXACT, dice.rng.choice([None, dice.many([0])]), dice.as_index(20))


@use("gomory")
def integer_program(call, dice, _):
    return call(*dice.program(), EXACT, dice.as_index(20))


@use("matrix_game")
def game(call, dice, _):
    return call(dice.matrix(dice.size(1, 4), 3), EXACT)


@use("bimatrix_game")
def two_games(call, dice, _):
    return call(dice.matrix(2, 3), dice.matrix(2, 3), EXACT, dice.index(5))


@use("kuhn_munkres")
def assignment(call, dice, _):
    weights = dice.matrix(dice.size(1, 5), dice.size(1, 5), -4, 6, dice.rng.choice([0, 0.4]))
    return call(weights, dice.rng.random() < 0.7)


@use("dijkstra", "dijkstra_rounds")
def paths(call, dice, _):
    return list(call(*dice.graph((0, 9)), dice.index(2)))


@use("difference_constraints")
def differences(call, dice, _):
    return call(*dice.graph((-2, 9), gaps=0.1))


@use("max_flow")
def flow(call, dice, _):
    return call(*dice.graph((0, 9, 0.1)), dice.as_index(0), dice.as_index(1))


@use("bipartite_matching")
def matching(call, dice, _):
    n, edges = dice.graph()
    return call(n, n, edges)


@use("maximum_matching")
def general_matching(call, dice, _):
    return call(*dice.graph())


@use("min_cost_slope")
def slope(call, dice, _):
    n, edges = dice.graph((0, 9, 0.1), (-1, 9))
    return call(n, edges, dice.as_index(0), dice.as_index(1), dice.number(0, 9, 0.5))


@use("select_projects")
def projects(call, dice, _):
    limits = [(0, 5, 0.3)][: dice.size(0, 1)]
    return call(dice.vector(4), dice.edges(4, *limits))


@use("lagrangian")
def priced_count(call, dice, _):
    choices = [(dice.size(-4, 6), count) for count in range(5)]

    def oracle(p, q):
        return min(choices, key=lambda choice: q * choice[0] + p * choice[1])

    return call(oracle, dice.index(6), EXACT)


def one_of_each(kinds):
    """A partition matroid, for a short form that has no function to make one."""
    return lambda chosen: lambda e: [old for old in chosen if kinds[old] == kinds[e]] or None


@use("heaviest_common", "largest_common")
def two_matroids(call, dice, _):
    matroids = [one_of_each([dice.size(0, 3) for _ in range(6)]) for _ in range(2)]
    if call.__name__ == "largest_common":
        return call(dice.as_index(6), *matroids)
    return call(dice.vector(6), *matroids, dice.rng.random() < 0.5)


CIRCUIT_ARGUMENTS = {
    "partition_circuits": lambda dice: (
        dice.many([dice.index(2) for _ in range(4)]),
        dice.vector(2, 0, 2),
    ),
    "graphic_circuits": lambda dice: (
        dice.as_index(4),
        dice.many([dice.many([dice.index(4), dice.index(4)]) for _ in range(4)]),
    ),
    "linear_circuits": lambda dice: (dice.matrix(4, 2), dice.rng.choice([None, 3])),
}


@use(*CIRCUIT_ARGUMENTS)
def circuits(call, dice, _):
    given = call(*CIRCUIT_ARGUMENTS[call.__name__](dice))
    chosen, found = [], []
    for e in range(4):
        found.append(given(chosen)(e))
        if found[-1] is None:
            chosen.append(e)
    return found


@use("perfect_matching", "max_weight_matching")
def pairing(call, dice, _):
    return call(*dice.graph((-4, 9)), EXACT)


@use("min_cost_flow")
def circulation(call, dice, _):
    supply = dice.many(list(map(dice.as_number, [2, -1, 0, -1])))
    return call(supply, dice.edges(4, (-1, 1), (1, 6, 0.3), (-3, 6)))


@use("min_cost_max_flow")
def cheapest_flow(call, dice, _):
    return call(*dice.graph((0, 9, 0.1), (-1, 9)), dice.as_index(0), dice.as_index(1))


@use("dual_flow")
def difference_program(call, dice, _):
    limits = [(-2, 9), (0, 9, 0.5)][: dice.size(1, 2)]
    return call(dice.vector(3, -2, 2), dice.edges(3, *limits, gaps=0.3))


@use("lp_as_flow")
def network_program(call, dice, _):
    runs = [sorted([dice.size(0, 4), dice.size(0, 4)]) for _ in range(3)]
    A = [[int(start <= j < stop) for j in range(4)] for start, stop in runs]
    A = dice.many([dice.many(row) for row in A])
    return call(A, dice.vector(3, -1, 9), dice.vector(4), dice.rng.choice([None, EXACT]))


@use("as_differences")
def sparse_rows(call, dice, _):
    rows = [[(0, 1), (dice.size(1, 3), dice.rng.choice([1, -1]))] for _ in range(3)]
    return call(rows, 4, "row")


@use("knapsack")
def choice(call, dice, _):
    return call(dice.vector(5, 0, 9), dice.vector(5, 0, 9), dice.number(0, 20))


@use("first_fit", "karmarkar_karp")
def packing(call, dice, _):
    return call(dice.vector(dice.size(1, 20), 0, 9), dice.number(9, 15), EXACT)


@use("configuration_lp")
def patterns(call, dice, _):
    return call(dice.vector(3, 1, 9), dice.vector(3, 0, 9), dice.number(9, 15), EXACT)


@use("schedule_jobs")
def schedule(call, dice, _):
    return call(dice.matrix(dice.size(1, 5), 3, 0, 9, 0.2))


@use("steiner_tree")
def tree(call, dice, _):
    return call(*dice.graph((0, 9)), dice.many([dice.index(2), dice.as_index(1)]))


@use("double_tree", "christofides")
def tour(call, dice, _):
    return call(dice.metric())


@use("hamiltonian_path")
def route(call, dice, _):
    start, end = (dice.rng.choice([None, dice.as_index(v)]) for v in (0, 1))
    return call(dice.metric(), start, end)


@use("cover_by_matching")
def cover(call, dice, _):
    return call(*dice.graph())


@use("cover_by_primal_dual", "cover_by_rounding")
def weighted_cover(call, dice, _):
    return call(dice.vector(5, 0, 9), dice.edges(5))


def pairs_of_five(names):
    return names.IndependenceSystem(5, lambda chosen: len(chosen) <= 2, 1, lambda s: min(len(s), 2))


@use("best_in", "worst_out")
def greedy(call, dice, names):
    return call(dice.vector(5, 0, 9), pairs_of_five(names))


@use("rank_quotient", "worst_out_quotient")
def quotient(call, dice, names):
    sizes = [dice.size(1, 4) for _ in range(4)]
    return call(names.IndependenceSystem(4, lambda s: sum(sizes[e] for e in s) <= 4), EXACT)


@use("circuits", "circuit_matroids")
def small_circuits(call, dice, names):
    sizes = [dice.size(1, 4) for _ in range(4)]
    found = call(names.IndependenceSystem(4, lambda s: sum(sizes[e] for e in s) <= 4))
    return [part.rank([0, 1, 2]) if hasattr(part, "rank") else part for part in found]


MATROID_ARGUMENTS = {
    "matroid": lambda dice, _: (dice.as_index(4), len),
    "uniform_matroid": lambda dice, _: (dice.as_index(5), dice.index(5)),
    "graphic_matroid": lambda dice, _: dice.graph(),
    "linear_matroid": lambda dice, _: [dice.matrix(4, 3, -1, 1)],
    "dual_matroid": lambda _, names: [pairs_of_five(names)],
    "dual_system": lambda _, names: [names.IndependenceSystem(4, lambda s: sum(s) <= 3)],
    "common_independent": lambda _, names: [pairs_of_five(names)] * 2,
}


@use(*MATROID_ARGUMENTS)
def system(call, dice, names):
    made = call(*MATROID_ARGUMENTS[call.__name__](dice, names))
    return [made.independent(list(range(k))) for k in range(made.n + 1)], made.matroids


def bowl(dice):
    centre = [dice.size(-3, 3), dice.size(-3, 3)]
    return lambda x: ((x - centre) @ (x - centre), 2 * (x - centre), [[2, 0], [0, 2]])


@use("gradient_descent", "newton_descent")
def descent(call, dice, _):
    return call(bowl(dice), dice.vector(2))


@use("steepest_descent")
def normed_descent(call, dice, _):
    return call(bowl(dice), dice.vector(2), dice.rng.choice([1, 2, [[2, 1], [1, 2]]]))


@use("log_barrier")
def barrier(call, dice, _):
    return call(bowl(dice), dice.vector(2), (), dice.matrix(1, 2, 1, 5), dice.vector(1))


def outcome(name, names, dice):
    try:
        return USES[name](getattr(names, name), dice, names)
    except ValueError as error:
        return error


def outcomes(name, code, seeds):
    names = {}
    exec(code, names)
    return [repr(outcome(name, SimpleNamespace(**names), Dice(seed))) for seed in range(seeds)]


if __name__ == "__main__":
    codes = json.load(sys.stdin)
    json.dump({name: outcomes(name, codes[name], int(sys.argv[1])) for name in codes}, sys.stdout)
