from tests.support.folders import ADDS, PLAIN, write, write_files, write_package, write_problem


def test_a_rejected_solution_may_be_what_is_expected(lpjudge, sums):
    write(sums / "solutions/wrong_answer/zero.py", "print(0)")
    outcome = lpjudge("verify", sums)
    assert outcome.status == 0
    assert "sample-1: output line 1: found '0', expected '3'" in outcome.out


def test_a_wrong_solution_that_passes_fails_the_problem(lpjudge, sums):
    write(sums / "solutions/wrong_answer/right.py", ADDS)
    outcome = lpjudge("verify", sums)
    assert outcome.status == 1
    assert "UNEXPECTED: expected WA" in outcome.out


def test_a_broken_problem_does_not_stop_the_others(lpjudge, tmp_path):
    write_problem(tmp_path / "set/a", {"problem.toml": "format = 1"})
    write_problem(tmp_path / "set/b")
    outcome = lpjudge("verify", "set")
    assert outcome.status == 2
    assert "title is missing" in outcome.err
    assert "b: 3 cases" in outcome.out
    assert "Failed 1 of 2: a" in outcome.out


def test_a_set_of_mixed_kinds(lpjudge, tmp_path):
    write_problem(tmp_path / "set/day1/native")
    write_package(tmp_path / "set/day1/kattis", {"submissions/wrong_answer/right.py": ADDS})
    write_files(tmp_path / "set/plain/test", PLAIN)
    write(tmp_path / "set/torn.zip", "PK")
    outcome = lpjudge("verify", "set", "--json")
    statuses = {report["problem"]: report["status"] for report in outcome.json["problems"]}
    assert (outcome.status, outcome.json["status"]) == (2, "broken")
    assert statuses == {"kattis": "failed", "native": "ok", "plain": "ok", "torn.zip": "broken"}
    assert "kattis    failed  2\n" in lpjudge("verify", "set").out


def test_a_statement_that_does_not_render_is_a_fault(lpjudge, sums):
    write(sums / "statement.md.j2", "{{ tpo }}")
    outcome = lpjudge("verify", sums)
    assert (outcome.status, "line 1: 'tpo' is undefined" in outcome.out) == (2, True)
