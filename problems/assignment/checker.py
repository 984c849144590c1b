from judge.authoring import Rejected, Tokens, check_best, require


def check(data: Tokens, output: Tokens, answer: Tokens) -> None:
    n = data.integer("n")
    w = data.rows("w", n, n)
    claimed, jobs = output.number("the total"), output.integers("job", n, 1, n)
    require(len(set(jobs)) == n, f"job {max(jobs, key=jobs.count)} is given twice")
    total = sum(row[job - 1] for row, job in zip(w, jobs))
    require(total == claimed, f"the workers earn {total}, not {claimed}")
    check_best(total, answer.number("the total"), maximise=True)
    u, v = output.numbers("u", n), output.numbers("v", n)
    for i in range(n):
        for j in range(n):
            if u[i] + v[j] < w[i][j]:
                raise Rejected(f"u[{i + 1}] + v[{j + 1}] is {u[i] + v[j]} < {w[i][j]}")
    require(sum(u + v) == total, f"the labels add up to {sum(u + v)}, not {total}")
