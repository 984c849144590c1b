# Routes each kind by a maximum flow in what the earlier ones left. They may have taken a road that
# they did not need, and then the cut that it offers as its proof is none.
from templates.network.max_flow import max_flow


def main() -> None:
    n, m, k = map(int, input().split())
    roads = [list(map(int, input().split())) for _ in range(m)]
    plan = []
    for _ in range(k):
        s, t, demand = map(int, input().split())
        sent, flow, cut = max_flow(n + 1, [*roads, [0, s, demand]], 0, t)
        if sent < demand:
            print("no", *(int(u in cut and v not in cut) for u, v, _ in roads))
            return
        plan += flow[:m]
        roads = [[u, v, capacity - f] for (u, v, capacity), f in zip(roads, flow)]
    print("yes", *plan)


main()
