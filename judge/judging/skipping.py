"""Tell which cases can no longer change a score, and need not be run."""

from collections import defaultdict
from math import inf

from judge.judging.case import CaseResult
from judge.judging.scoring import earns_nothing
from judge.packages.groups import Group, groups_in, requirements
from judge.packages.problem import Case, Verdict

_Chain = tuple[Group, ...]  # From the root down to the group that holds a case.


class Skipper:
    """Only an earlier case makes a later one idle, so the outcome does not depend on timing."""

    def __init__(self, root: Group, cases: list[Case]) -> None:
        self._position = {case.name: i for i, case in enumerate(cases)}
        self._chains: dict[str, list[_Chain]] = defaultdict(list)
        self._add((root,))
        by_name = {group.name: group for group in groups_in(root)}
        self._required = {id(group): requirements(group, by_name) for group in groups_in(root)}
        # By the id of a group, the position of the first case that failed it or stopped it.
        self._failed_at: dict[int, float] = defaultdict(lambda: inf)
        self._stopped_at: dict[int, float] = defaultdict(lambda: inf)

    def record(self, result: CaseResult) -> None:
        if result.verdict is Verdict.AC:
            return
        position = self._position[result.name]
        for chain in self._chains[result.name]:
            for key in map(id, chain):
                self._failed_at[key] = min(self._failed_at[key], position)
            if chain[-1].stops and earns_nothing(result):
                key = id(chain[-1])
                self._stopped_at[key] = min(self._stopped_at[key], position)

    def skips(self, case: str) -> bool:
        position = self._position[case]

        def is_closed(group: Group) -> bool:
            failures = (self._failed_at[id(each)] for each in self._required[id(group)])
            return min([self._stopped_at[id(group)], *failures]) < position

        chains = self._chains[case]
        return bool(chains) and all(any(map(is_closed, chain)) for chain in chains)

    def _add(self, chain: _Chain) -> None:
        for member in chain[-1].members:
            if isinstance(member, Group):
                self._add((*chain, member))
            else:
                self._chains[member.case].append(chain)
