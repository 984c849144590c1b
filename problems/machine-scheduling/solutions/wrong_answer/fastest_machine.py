# Sends each job where it is quickest. That can be the same machine for all.
def main() -> None:
    n, _, _ = map(int, input().split())
    times = [list(map(int, input().split())) for _ in range(n)]
    print(*(row.index(min(row)) + 1 for row in times))


main()
