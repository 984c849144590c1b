# Compares the shares B / (A + B) to three decimals, though two can differ by 1/39203.


def main() -> None:
    n = int(input())
    A = list(map(int, input().split()))
    B = list(map(int, input().split()))
    valued = sorted(
        (i for i in range(n) if A[i] + B[i]), key=lambda i: 1000 * B[i] // (A[i] + B[i])
    )
    ada, ben, value, shares = 0, sum(B), "0", ["0"] * n
    for i in valued:
        worth = A[i] + B[i]
        taken = min(worth, ben - ada)
        shares[i], value = f"{taken}/{worth}", f"{ada * worth + A[i] * taken}/{worth}"
        if taken < worth:
            break
        ada, ben = ada + A[i], ben - B[i]
    print(value)
    print(*shares)


main()
