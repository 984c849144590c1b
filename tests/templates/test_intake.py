"""Every call takes what a contestant has at hand, and names the place of what it refuses."""

import importlib
import re
from itertools import count

import numpy as np
import pytest
from gmpy2 import mpq, mpz

from judge.pasting.templates import all_templates, is_named_tuple
from tests.support.random_calls import USES, Dice, outcome

MODULES = {
    name: importlib.import_module(template.module)
    for template in all_templates()
    for name, node in template.public.items()
    if not is_named_tuple(node)
}
WITHOUT_NUMBERS = {"as_differences", "rank_quotient", "dual_matroid", "common_independent"}
WITHOUT_NUMBERS |= {"worst_out_quotient", "circuits", "circuit_matroids", "dual_system"}
SEEDS = range(6)

pytestmark = pytest.mark.filterwarnings("error")


def shown(name, dice):
    return repr(outcome(name, MODULES[name], dice))


def test_every_call_has_a_random_use():
    assert sorted(USES) == sorted(MODULES)


@pytest.mark.parametrize("name", MODULES)
def test_any_iterable_and_any_type_of_integer_gives_the_same(name):
    for seed in SEEDS:
        expected = shown(name, Dice(seed, many=list))
        assert shown(name, Dice(seed, many=iter)) == expected
        assert shown(name, Dice(seed, number=np.int8, index=np.int8)) == expected
        assert shown(name, Dice(seed, index=float)) == expected
        assert shown(name, Dice(seed, index=mpz)) == expected


@pytest.mark.parametrize("name", MODULES)
def test_the_arguments_stay_as_they_were(name):
    given = []

    def remembered(items):
        given.append((items, list(items)))
        return items

    for seed in SEEDS:
        shown(name, Dice(seed, many=remembered))
    assert [items for items, _ in given] == [copy for _, copy in given]


@pytest.mark.parametrize("bad", ["one", float("nan"), [1, 2], np.ones(1), 1j, {}], ids=repr)
@pytest.mark.parametrize("name", sorted(MODULES.keys() - WITHOUT_NUMBERS))
def test_a_bad_number_anywhere_is_a_value_error(name, bad):
    """Each number and index of a call is spoilt in turn."""
    for spoilt in count():
        made = count()

        def spoil(value, made=made, spoilt=spoilt):
            return bad if next(made) == spoilt else value

        error = outcome(name, MODULES[name], Dice(3, number=spoil, index=spoil))
        if next(made) <= spoilt:
            break
        if name != "hamiltonian_path":  # Its use makes ends that it may not pass.
            assert isinstance(error, ValueError), (spoilt, error)
            assert re.search(
                r"\[\d+\]|'\w'|^\w+ is|the start|G needs|row 0|the constant", str(error)
            )
    assert spoilt > 0


def test_a_row_that_is_no_list_is_named():
    simplex = MODULES["simplex"].simplex
    with pytest.raises(ValueError, match=r"A\[1\] cannot be read as a list"):
        simplex([[1], 2], [1, 1], [1])
    with pytest.raises(ValueError, match=r"A\[0\] is the text '1 2', not a list"):
        simplex(["1 2"], [1], [1, 1])
    with pytest.raises(ValueError, match=r"A\[0\] cannot be read .* 'x'"):
        simplex([map(int, ["x"])], [1], [1])


def test_a_transposed_matrix_and_a_column_of_bounds():
    simplex = MODULES["simplex"].simplex
    assert simplex(zip([1, 4], [2, 2]), [4, 10], [1, 1], mpq).value == 3
    with pytest.raises(ValueError, match=r"b\[0\] is \[1\]"):
        simplex([[1]], np.array([[1]]), [1])


def test_a_size_in_a_narrow_type_does_not_overflow():
    edges = [(v, v + 1, 1) for v in range(0, 64, 2)]
    assert MODULES["perfect_matching"].perfect_matching(np.int8(64), edges).value == 32


def test_max_flow_reads_floats_as_they_print():
    assert MODULES["max_flow"].max_flow(2, [(0, 1, 0.1), (0, 1, 0.2)], 0, 1).value == 0.3
