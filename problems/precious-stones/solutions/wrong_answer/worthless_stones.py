# Sorts by cross products. A stone worth 0 to both ties with every other, and breaks the order.
from functools import cmp_to_key


def main() -> None:
    n = int(input())
    A = list(map(int, input().split()))
    B = list(map(int, input().split()))

    def compared(i: int, j: int) -> int:
        return A[j] * B[i] - A[i] * B[j]

    order = sorted(range(n), key=cmp_to_key(compared))
    valued = [i for i in order if A[i] + B[i]]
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
