"""Equilibria, checked by best responses."""

from random import Random

import numpy as np
import pytest
from gmpy2 import mpq
from scipy.optimize import linprog

from judge.checking.certificates import dot
from templates.games.bimatrix import bimatrix_game
from templates.games.matrix_game import matrix_game
from tests.support.programs import exact, reported


def negated(A):
    return [[-a for a in row] for row in A]


def check_equilibrium(A, B, row_value, col_value, row, col):
    assert (sum(row), sum(col), min(row + col) >= 0) == (1, 1, True)
    of_rows, of_columns = [dot(line, col) for line in A], [dot(line, row) for line in zip(*B)]
    assert max(of_rows) == row_value == dot(row, of_rows)
    assert max(of_columns) == col_value == dot(col, of_columns)


def zero_sum_value(A):
    value, row, col = matrix_game(A, mpq)
    check_equilibrium(A, negated(A), value, -value, row, col)
    return value


def games(count, top):
    rng = Random(top)
    for _ in range(count):
        m, n = rng.randint(1, 6), rng.randint(1, 6)
        yield [[[mpq(rng.randint(-top, top), 2) for _ in range(n)] for _ in range(m)] for _ in "AB"]


def test_textbook_answers():
    assert matrix_game([[-2, 3], [3, -4]], mpq) == (mpq(1, 12), *[[mpq(7, 12), mpq(5, 12)]] * 2)
    for label in range(4):
        assert bimatrix_game([[3, 0], [4, 1]], [[3, 4], [0, 1]], label=label) == (
            1,
            1,
            [0, 1],
            [0, 1],
        )


@pytest.mark.parametrize(("source", "game", "expected"), reported("game"))
def test_a_game_that_broke_another_solver(source, game, expected):
    A = game["payoff"]
    assert zero_sum_value(A) == exact(expected["value"])
    for label in range(2 * len(A)):
        check_equilibrium(A, negated(A), *bimatrix_game(A, negated(A), mpq, label))


@pytest.mark.parametrize("top", [0, 1, 100])
def test_random_and_degenerate_games_from_every_label(top):
    for A, B in games(200, top):
        assert bimatrix_game(A, negated(A), mpq).row_value == zero_sum_value(A)
        for label in range(len(A) + len(A[0])):
            check_equilibrium(A, B, *bimatrix_game(A, B, mpq, label))


def test_a_game_with_ties_at_every_step():
    A, B = [[0, 0, 0], [0, 1, 1], [1, 1, 0]], [[1, 0, 1], [1, 1, 0], [0, 0, 2]]
    for label in range(6):
        check_equilibrium(A, B, *bimatrix_game(A, B, mpq, label))


def test_labels_lead_to_different_equilibria():
    found = {bimatrix_game([[2, 0], [0, 1]], [[1, 0], [0, 2]], label=k)[:2] for k in range(4)}
    assert found == {(2, 1), (1, 2)}


def test_against_scipy():
    A = np.random.default_rng(1).integers(1, 100, (20, 30))
    assert matrix_game(A).value == pytest.approx(-1 / linprog([-1] * 30, A, [1] * 20).fun)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: matrix_game([]), "no strategy"),
        (lambda: matrix_game([[1, 2], [3]]), r"payoff\[1\] has 1 entries"),
        (lambda: bimatrix_game([[1]], [[np.nan]]), r"B\[0\]\[0\] is nan"),
        (lambda: bimatrix_game([[1]], [[1, 2]]), "A is 1 x 1, but B is 1 x 2"),
        (lambda: bimatrix_game([[1]], [[1]], label=2), r"label is 2, not in range\(2\)"),
    ],
)
def test_mistakes(mistake, message):
    with pytest.raises(ValueError, match=message):
        mistake()
