from templates.approx.steiner import steiner_tree


def main() -> None:
    n, m, t, _ = map(int, input().split())
    rows = (map(int, input().split()) for _ in range(m))
    edges = [(u - 1, v - 1, w) for u, v, w in rows]
    laid = steiner_tree(n, edges, range(t)).edges
    print(len(laid))
    print(*(e + 1 for e in laid))


main()
