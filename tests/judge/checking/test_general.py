"""Each way in which a proof for a model can be wrong is caught."""

import pytest
from gmpy2 import mpq

from judge.checking import general
from judge.checking.integers import check_standard_form
from judge.checking.outcomes import Rejected
from tests.support.models import read

MODEL = read("max 3x + 2y + 1 st top: x + y <= 4 low: x - y >= -1 bounds x <= 3 end").model
TINY = mpq(1, 10**40)


def test_a_right_proof_gives_the_rows_and_the_reduced_costs():
    assert general.check_point(MODEL, {"x": 3, "y": 1}) == {"top": 4, "low": 2}
    assert general.check_prices(MODEL, {"top": 2, "low": 0}, 12) == {"x": 1, "y": 0}


@pytest.mark.parametrize(
    ("check", "arguments", "message"),
    [
        (general.check_point, [{"x": 3, "y": 1 + TINY}], "row top"),
        (general.check_point, [{"x": 0, "y": 1 + TINY}], "row low"),
        (general.check_point, [{"x": 3 + TINY, "y": 0}], "variable x"),
        (general.check_point, [{"x": 0, "y": -TINY}], "variable y"),
        (general.check_prices, [{"top": 2, "low": 0}, 12 - TINY], "do not prove"),
        (general.check_prices, [{"top": 2 - TINY, "low": 0}, 12], "that y does not have"),
        (general.check_prices, [{"top": 3, "low": TINY}, 13], "that low does not have"),
        (general.check_conflict, [{"top": 1, "low": -1}], "no.* contradiction"),
        (general.check_conflict, [{"top": 0, "low": 0}], "no.* contradiction"),
        (general.check_ray, [{"x": 0, "y": 1}], "the ray breaks"),
        (general.check_ray, [{"x": 0, "y": 0}], "does not improve"),
    ],
)
def test_a_wrong_proof(check, arguments, message):
    with pytest.raises(Rejected, match=message):
        check(MODEL, *arguments)


@pytest.mark.parametrize(
    "change",
    [
        lambda form: form._replace(b=[form.b[0] - 1, *form.b[1:]]),
        lambda form: form._replace(A=[[a + 1 for a in form.A[0]], *form.A[1:]]),
        lambda form: form._replace(c=[form.c[0] - 1, *form.c[1:]]),
    ],
)
def test_a_standard_form_that_is_not_the_models(change):
    model = read("max 3a + 2b st 2a + 3b <= 14, 2a + b <= 9 end").model
    form = model.standard_form()
    check_standard_form(model, ["a"], form, [0])
    with pytest.raises(Rejected):
        check_standard_form(model, ["a"], change(form), [0])
    with pytest.raises(Rejected):
        check_standard_form(model, ["a"], form, [0, 1])
