from templates.approx.scheduling import schedule_jobs


def main() -> None:
    n, _, _ = map(int, input().split())
    times = [list(map(int, input().split())) for _ in range(n)]
    print(*(i + 1 for i in schedule_jobs(times).machine))


main()
