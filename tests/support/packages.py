"""Parts of the small packages that test other judges' formats. Each problem is a + b."""

from tests.support.folders import write

READS = "a, b = map(int, input().split())\n"
RIGHT = READS + "print(a + b)\n"
PARTIAL = READS + "print(abs(a) + b)\n"  # It is too large where a is negative.
ECHOES = "import sys\nprint(*sys.argv[1:])\n"  # A generator.
ASKS = """
    import sys
    a, b = open(sys.argv[1]).read().split()
    print(a, b, flush=True)
    said = input()
"""


def sums(given, answer, firsts, start=1):
    """A case for each first summand. In the two names, {} stands for its number."""
    files = {}
    for number, a in enumerate(firsts, start):
        files |= {given.format(number): f"{a} 10\n", answer.format(number): f"{a + 10}\n"}
    return files


def judged(lpjudge, problem, code, *flags, name="mine.py"):
    """The JSON of `lpjudge test`."""
    mine = write(lpjudge.folder / name, code)
    outcome = lpjudge("test", problem, mine, "--json", *flags)
    assert outcome.out, outcome.err
    return outcome.json


def scored(report):
    return report["verdict"], report["score"], report["max_score"]


def group_scores(report):
    return {group["name"]: (group["verdict"], group["score"]) for group in report["groups"]}


def verdicts(report):
    return {case["name"]: case["verdict"] for case in report["cases"]}


def verified(lpjudge, problem):
    """The report on the problem, and for each solution what was unexpected."""
    [report] = lpjudge("verify", problem, "--json").json["problems"]
    return report, {each["solution"]: each["message"] for each in report["solutions"]}
