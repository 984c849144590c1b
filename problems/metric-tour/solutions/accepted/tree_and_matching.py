from templates.approx.tsp import christofides, hamiltonian_path


def main() -> None:
    n, kind, _ = map(int, input().split())
    dist = [list(map(int, input().split())) for _ in range(n)]
    start, end = 0 if kind >= 2 else None, n - 1 if kind == 3 else None
    route = hamiltonian_path(dist, start, end) if kind else christofides(dist)
    print(*(v + 1 for v in route.order))


main()
