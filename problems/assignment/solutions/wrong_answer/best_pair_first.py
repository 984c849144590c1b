# Takes the best pair that is left, again and again. That can force a bad pair at the end.


def main() -> None:
    n = int(input())
    w = [list(map(int, input().split())) for _ in range(n)]
    job, taken = [0] * n, set()
    for _, i, j in sorted((-w[i][j], i, j) for i in range(n) for j in range(n)):
        if not job[i] and j not in taken:
            job[i] = j + 1
            taken.add(j)
    earned = [w[i][job[i] - 1] for i in range(n)]
    print(sum(earned))
    print(*job)
    print(*earned)
    print(*(max(w[i][j] - earned[i] for i in range(n)) for j in range(n)))


main()
