from templates.lp.simplex import simplex


def fraction(p: int, q: int) -> str:
    return f"{p}/{q}" if q > 1 else str(p)


def main() -> None:
    n = int(input())
    A = list(map(int, input().split()))
    B = list(map(int, input().split()))

    # Ada receives at most what Ben does, and at most the whole of each stone.
    rows = [[a + b for a, b in zip(A, B)]] + [[int(i == j) for j in range(n)] for i in range(n)]
    result = simplex(rows, [sum(B)] + [1] * n, A, ratio=fraction)
    assert result.x

    # If she can have all that she values and Ben is still ahead, she takes what levels them.
    shares, spare = result.x, sum(b for a, b in zip(A, B) if a == 0)
    if spare > sum(A):
        shares = ["1" if a else f"{spare - sum(A)}/{spare}" for a in A]
    print(result.value)
    print(*shares)


main()
