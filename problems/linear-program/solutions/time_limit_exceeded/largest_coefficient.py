# Exact, but it always takes the largest coefficient, with no guard. It cycles for ever on
# Beale's example, and would need 2^39 pivots for the taller Klee-Minty cube.
from typing import Optional

from templates.lp.simplex import SimplexTableau


class Unguarded(SimplexTableau):
    def entering(self, z: list[int], bland: bool) -> Optional[int]:
        improving = [j for j in range(len(z)) if z[j] < 0]
        return min(improving, key=lambda j: (z[j], self.nonbasic[j]), default=None)


def main() -> None:
    _, m = map(int, input().split())
    c = list(map(int, input().split()))
    rows = [list(map(int, input().split())) for _ in range(m)]
    tableau = Unguarded([row[:-1] for row in rows], [row[-1] for row in rows], c)
    fraction = "{}/{}".format
    if not tableau.initialize():
        print("infeasible", *tableau.dual(fraction))
        return
    status, value, x, y, ray = tableau.result(tableau.optimize(), fraction)
    print(status, value or "", *(x or []), *(y or ray or []))


main()
