"""The rules by which a scoring problem is scored: those of `legacy`, or those of 2025-09."""

import io
from collections.abc import Iterator
from functools import cache, partial
from itertools import groupby

from gmpy2 import mpq

from judge.errors import BrokenProblem
from judge.files import create
from judge.packages.conventions import KATTIS, exact_number, left_text, read_kattis
from judge.packages.groups import (
    Combine,
    Grade,
    Group,
    Leaf,
    Points,
    VerdictRule,
    as_decimal,
    groups_in,
)
from judge.packages.kattis.data import JUDGED_GROUPS, Entry, TestData, members
from judge.packages.kattis.metadata import Metadata
from judge.packages.kattis.validators import built
from judge.packages.problem import Award, Convention, Options, Reply, Ruling, Verdict
from judge.packages.settings import Settings
from judge.running.program import Program
from judge.running.runner import Call, Runner

_LEGACY_KEYS = {"on_reject", "grading", "grader_flags", "accept_score", "reject_score", "range"}
_MODERN_KEYS = {"max_score", "score_aggregation", "require_pass", "scoring"}
_SCORE_FLAGS = {"sum": Combine.SUM, "avg": Combine.AVERAGE, "min": Combine.MIN, "max": Combine.MAX}
_VERDICT_FLAGS = {
    "worst_error": VerdictRule.WORST_ERROR,
    "first_error": VerdictRule.FIRST_ERROR,
    "always_accept": VerdictRule.ALWAYS_ACCEPT,
}
_FLAGS = (*_SCORE_FLAGS, *_VERDICT_FLAGS, "ignore_sample", "accept_if_any_accepted")
_AGGREGATIONS = {"pass-fail": Combine.ALL, "sum": Combine.SUM, "min": Combine.MIN}
_GRADER_CODES = {"AC": Verdict.AC, "WA": Verdict.WA, "TLE": Verdict.TLE, "RTE": Verdict.RE}
_DRAFT_NAMES = {
    "score": "max_score",
    "aggregation": "score_aggregation",
    "require-pass": "require_pass",
}


def follows_legacy(metadata: Metadata, data: TestData) -> bool:
    """Packages of the drafts kept to the old keys for as long as their tools did."""
    keys = {key for chain in data.settings.values() for each in chain for key in each.values}
    return metadata.legacy or bool(keys & _LEGACY_KEYS and not keys & _MODERN_KEYS)


def scoring_convention(is_legacy: bool) -> Convention:
    return KATTIS._replace(read=partial(_read_score, is_legacy))


def _read_score(is_legacy: bool, reply: Reply) -> Ruling:
    ruling = read_kattis(reply)
    names = ["score.txt"] if is_legacy else ["score.txt", "score_multiplier.txt"]
    texts = {name: text for name in names if (text := left_text(reply.folder / name)) is not None}
    if not texts or ruling.verdict is Verdict.JE or (is_legacy and ruling.verdict is Verdict.WA):
        return ruling
    name, *others = texts
    amount, is_share = exact_number(texts[name]), name != "score.txt"
    if others or ruling.verdict is not Verdict.AC:
        fault = f"wrote {name} and {others[0] if others else 'rejected the output'}"
    elif amount is None or (amount < 0 and not is_legacy) or (is_share and amount > 1):
        fault = f"wrote {texts[name][:40]!r} to {name}, which is no valid score"
    else:
        return ruling._replace(award=Award(amount, is_share))
    return Ruling(Verdict.JE, f"the checker {fault}")


def _parts(folder: str, entries: list[Entry]) -> Iterator[tuple[str | None, list[Entry]]]:
    """Each run of entries that lie in one subfolder, with its name, or in the folder itself."""
    start = len(folder) + bool(folder)

    def subfolder(entry: Entry) -> str | None:
        end = entry.name.find("/", start)
        return entry.name[:end] if end >= 0 else None

    return ((name, list(run)) for name, run in groupby(entries, subfolder))


def legacy_groups(metadata: Metadata, data: TestData, options: Options | None) -> Group:
    """Without options the settings are only checked, and no grader is built."""
    graders = members(metadata.fence, metadata.find("graders"))
    program = cache(lambda: options and built(metadata, options, graders[0]))

    def group(name: str, entries: list[Entry]) -> Group:
        def setting(key: str) -> Settings:
            """The nearest that has the key."""
            empty = Settings(metadata.folder, {})
            return next((each for each in data.settings[name] if key in each), empty)

        accept = setting("accept_score").exact("accept_score", 1)
        reject = setting("reject_score").exact("reject_score", 0)
        flags = setting("grader_flags").words("grader_flags")
        is_custom = setting("grading").choice("grading", "default", "custom") == "custom"
        if is_custom and len(graders) != 1:
            raise BrokenProblem(
                f"{setting('grading').path}: grading is custom, so graders/ must hold one program"
            )
        if not is_custom and not set(flags) <= set(_FLAGS):
            setting("grader_flags").refuse("grader_flags", f"some of {', '.join(_FLAGS)}")
        ignores_sample = not name and not is_custom and "ignore_sample" in flags
        inside: list[Group | Leaf] = []
        for inner, run in _parts(name, entries):
            if inner:
                inside.append(
                    group(inner, run)._replace(counts=not (ignores_sample and inner == "sample"))
                )
            else:
                inside += [Leaf(entry.name, accept, reject) for entry in run]
        bounds = _range(setting("range"))
        rules = [_VERDICT_FLAGS[flag] for flag in ("worst_error", *flags) if flag in _VERDICT_FLAGS]
        ways = [_SCORE_FLAGS[flag] for flag in ("sum", *flags) if flag in _SCORE_FLAGS]
        grader = program() if is_custom else None
        return Group(
            name,
            tuple(inside),
            combine=ways[-1],
            max_score=bounds[1],
            stops=setting("on_reject").choice("on_reject", "break", "continue") == "break",
            verdict_rule=rules[-1],
            any_accepts="accept_if_any_accepted" in flags,
            on_failure=reject,
            bounds=bounds,
            lower_is_better=metadata.minimises,
            grader=partial(_ask_grader, metadata, options, grader, flags)
            if grader and options
            else None,
        )

    return group("", data.entries(*JUDGED_GROUPS))


def _range(settings: Settings) -> tuple[Points | None, Points | None]:
    words = settings.words("range") or ("-inf", "inf")
    ends = [exact_number(word) for word in words]
    infinite = [word.lower().lstrip("+-.") == "inf" for word in words]
    if len(words) != 2 or any(end is None and not is_inf for end, is_inf in zip(ends, infinite)):
        settings.refuse("range", "two numbers, such as 0 100 or 0 inf")
    return ends[0], ends[1]


def _ask_grader(
    metadata: Metadata,
    options: Options,
    grader: Program,
    flags: tuple[str, ...],
    grades: list[Grade],
) -> Grade:
    codes = {verdict: code for code, verdict in _GRADER_CODES.items()}
    lines = (f"{codes.get(verdict, 'RTE')} {as_decimal(points)}\n" for verdict, points in grades)
    with Runner(options.confine) as runner:
        with create(given := runner.desk / "grades") as file:
            file.write("".join(lines).encode())
        printed = io.BytesIO()
        run = runner.run(Call(grader, metadata.validator_limits, flags), given, printed)
    if run.failure:
        raise BrokenProblem(f"the grader failed: {run.complaint}")
    text = printed.getvalue()[:200].decode(errors="replace")
    code, *amounts = text.split() or [""]
    if code not in _GRADER_CODES or len(amounts) != 1 or exact_number(amounts[0]) is None:
        raise BrokenProblem(f"the grader printed {text[:40]!r}, and not a verdict and a score")
    return _GRADER_CODES[code], exact_number(amounts[0])


def modern_groups(metadata: Metadata, data: TestData) -> Group:
    """Samples never score, but a group may require them."""
    samples = tuple(Leaf(entry.name) for entry in data.entries("sample"))
    if not data.entries("secret"):
        raise BrokenProblem(f"{metadata.folder}: a scoring problem needs cases in data/secret")
    secret = _modern_group(metadata, data, "secret", data.entries("secret"), 100)
    names = {"sample", *(group.name for group in groups_in(secret))}
    for group in groups_in(secret):
        if not set(group.requires) <= names - {group.name}:
            _own_settings(data, group.name).refuse(
                "require_pass", "other groups, such as sample or secret/g1"
            )
    sample = Group("sample", samples, Combine.ALL, 0, counts=False)
    return Group("", (sample, secret) if samples else (secret,), max_score=secret.max_score)


def _modern_group(
    metadata: Metadata, data: TestData, name: str, entries: list[Entry], usual: Points | None
) -> Group:
    settings = _own_settings(data, name)
    most = _max_score(settings, usual)
    ways = ("sum", "pass-fail", "min") if name == "secret" else tuple(_AGGREGATIONS)
    combine = _AGGREGATIONS[settings.choice("score_aggregation", *ways)]
    if combine is Combine.ALL and most is None:
        settings.refuse("max_score", "a number, since the group is pass-fail")
    # Only a folder with settings of its own is a group.
    inner = {n: run for n, run in _parts(name, entries) if n and n in data.own_settings}
    inside: list[Group | Leaf] = []
    if inner and sum(map(len, inner.values())) < len(entries):
        raise BrokenProblem(
            f"{metadata.folder / 'data' / name}: it has both groups and cases that are in none"
        )
    if inner:
        share = _implied_share(metadata, data, list(inner), most, combine)
        inside += [_modern_group(metadata, data, n, run, share) for n, run in inner.items()]
        for member in inside:
            if isinstance(member, Group) and member.max_score is None and most is not None:
                _own_settings(data, member.name).refuse(
                    "max_score", f"a number, since {name} has one"
                )
    else:
        points = most and (mpq(most) / len(entries) if combine is Combine.SUM else most)
        objection = partial(_objection, points, combine)
        inside += [Leaf(entry.name, points or 0, objection=objection) for entry in entries]
    requires = settings.words("require_pass")
    return Group(name, tuple(inside), combine, most, requires, bounds=(None, most))


def _own_settings(data: TestData, name: str) -> Settings:
    """A group inherits none of its scoring. Early drafts have it under the key `scoring`."""
    settings = data.own_settings.get(name) or Settings(data.root / name / "test_group.yaml", {})
    early = settings.section("scoring").values
    return settings.with_values(**{_DRAFT_NAMES.get(key, key): early[key] for key in early})


def _max_score(settings: Settings, usual: Points | None) -> Points | None:
    if "max_score" not in settings:
        return usual
    return None if settings.text("max_score") == "unbounded" else settings.points("max_score", 0)


def _implied_share(
    metadata: Metadata, data: TestData, names: list[str], most: Points | None, combine: Combine
) -> Points | None:
    """In the drafts, groups that state no score share what the others leave."""
    if most is None or not metadata.is_draft:
        return None
    if combine is not Combine.SUM:
        return most
    settings = [_own_settings(data, name) for name in names]
    left = most - sum(_max_score(each, 0) or 0 for each in settings)
    return mpq(max(left, 0)) / max(sum("max_score" not in each for each in settings), 1)


def _objection(points: Points | None, combine: Combine, award: Award | None) -> str | None:
    if combine is Combine.ALL:
        return "the checker gave a score, but the group is pass-fail" if award else None
    if points is None:
        is_given = award and not award.is_share
        return None if is_given else "the group is unbounded, so the checker must write score.txt"
    if award and not award.is_share and award.amount > points:
        given, worth = map(as_decimal, (award.amount, points))
        return f"the checker gave {given}, but the case is worth {worth}"
    return None
