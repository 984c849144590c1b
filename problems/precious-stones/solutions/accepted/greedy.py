# The method that the dual proves: Ada takes stones by falling A / B, and one is cut.


def main() -> None:
    n = int(input())
    A = list(map(int, input().split()))
    B = list(map(int, input().split()))
    valued = [i for i in range(n) if A[i] + B[i]]
    valued.sort(key=lambda i: (B[i] << 64) // (A[i] + B[i]))  # 64 bits tell any two ratios apart.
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
