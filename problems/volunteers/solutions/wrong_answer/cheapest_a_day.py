# Fills each day's gap with the kind that costs the least for each day that it has left to work.
# That pays for later days whether or not they need anybody.


def main() -> None:
    n, m = map(int, input().split())
    need = [0, *map(int, input().split())]
    kinds = [list(map(int, input().split())) for _ in range(m)]
    hired = [0] * m
    for day in range(1, n + 1):
        if (gap := need[day]) > 0:
            offers = [(c / (t - day + 1), j) for j, (s, t, c) in enumerate(kinds) if s <= day <= t]
            best = min(offers)[1]
            hired[best] += gap
            for later in range(day, kinds[best][1] + 1):
                need[later] -= gap
    print(sum(count * kind[2] for count, kind in zip(hired, kinds)))
    print(*hired)


main()
