import pytest

from tests.support.folders import ADDS, KATTIS, resavings, write, write_files, write_package

NEW = "problem_format_version: 2025-09\nlimits: {time_limit: 0.5}\n"
DRAFT = "problem_format_version: 2023-07-draft\nlimits: {time_limit: 1}\n"
BURN = "import time\nwhile time.process_time() < {}: pass\n"
ON_SECRET = "a, b = map(int, input().split())\nif a > 1: {}\nprint(a + b)"
BUILD = "#!/bin/sh\n(echo '#!/usr/bin/env python3'; cat check.txt) > run\nchmod +x run build\n"
VALIDATOR = """
    import sys
    given, answer, feedback, *arguments = sys.argv[1:]
    with open(feedback + "judgemessage.txt", "w") as message:
        print(*open(given).read().split(), *arguments, file=message)
    sys.exit(42 if int(input()) == int(open(answer).read()) else 43)
"""


@pytest.fixture
def package(tmp_path):
    return lambda files=None: write_package(tmp_path / "sums", files)


@pytest.fixture
def verified(lpjudge, package):
    return lambda files=None: lpjudge("verify", package(files), "--json").json["problems"][0]


def surprises(report):
    return sorted(s["solution"] for s in report["solutions"] if not s["as_expected"])


@pytest.mark.parametrize("way", resavings(""))
def test_a_package_may_be_saved_in_any_usual_way(verified, way):
    files = {name.upper(): resavings(text)[way] for name, text in KATTIS.items()}
    report = verified(dict.fromkeys(KATTIS) | files)
    assert (report["status"], report["notes"], len(report["solutions"])) == ("ok", [], 1)


def test_limits_are_those_of_the_package(lpjudge, package):
    folder = package({"problem.yaml": "limits: {memory: 50, output: 1}", ".timelimit": "2.5\n"})
    assert "sums: 2 cases, 2.5 s, 50 MiB" in lpjudge("test", folder).out
    assert (
        lpjudge.first_case(folder, write(folder / "a.py", "print('x' * 2**21)"))["verdict"] == "OLE"
    )


@pytest.mark.parametrize(
    ("metadata", "seconds"),
    [
        ("name: Legacy", 3),
        ("limits: {time_multiplier: 3}", 2),
        ("problem_format_version: 2025-09", 1),
        ("problem_format_version: 2025-09\nlimits: {time_resolution: 0.7}", 1.4),
    ],
)
def test_the_time_limit_is_inferred(verified, metadata, seconds):
    files = {"problem.yaml": metadata, "submissions/accepted/slow.py": BURN.format(0.41) + ADDS}
    assert verified(files | {"data/sample/1.in": None})["time_limit"] == seconds


def test_without_a_solution_to_infer_from(lpjudge, package):
    folder = package({"problem.yaml": "", "submissions/accepted/add.py": None, "mine.py": ADDS})
    assert "Give --time-limit" in lpjudge.refuses("test", folder, folder / "mine.py")
    assert lpjudge("test", folder, folder / "mine.py", "--time-limit", 1).status == 0


def test_solutions_near_the_limit_get_a_warning(verified):
    report = verified(
        {
            "problem.yaml": "limits: {time_limit: 1}",
            "data/sample/1.in": None,
            "submissions/accepted/slow.py": BURN.format(0.55) + ADDS,
            "submissions/time_limit_exceeded/fast.py": BURN.format(1.2) + ADDS,
        }
    )
    assert report["status"] == "ok"
    assert [w.split()[0] for w in report["warnings"]] == [
        "accepted/slow.py",
        "time_limit_exceeded/fast.py",
    ]


@pytest.mark.parametrize(
    ("metadata", "settings", "key"),
    [
        ("limits: {time_limit: 1}", "testdata.yaml", "output_validator_flags: {}"),
        (DRAFT, "testdata.yaml", "output_validator_args: {}"),
        (NEW, "test_group.yaml", "output_validator_args: [{}]"),
    ],
)
def test_groups_inherit_their_arguments(lpjudge, package, metadata, settings, key):
    def flags(value):
        return key.format(("," if "[" in key else " ").join(["float_absolute_tolerance", value]))

    files = {"problem.yaml": metadata, "mine.py": "print(3.5)"}
    files |= {f"data/secret/{settings}": flags("1"), f"data/secret/b/{settings}": flags("0.1")}
    for name in ("1", "a/deep/1", "b/1"):
        files |= {f"data/secret/{name}.in": "1 2", f"data/secret/{name}.ans": "3"}
    folder = package(files)
    assert [*lpjudge.verdicts(folder, folder / "mine.py").items()] == [
        ("sample/1", "WA"),
        ("secret/1", "AC"),
        ("secret/a/deep/1", "AC"),
        ("secret/b/1", "WA"),
    ]


def test_a_case_has_arguments_and_files_and_a_solution_has_included_ones(lpjudge, package):
    source = "import sys, helper; print(helper.K + int(sys.argv[1]) + int(open('n').read()))"
    folder = package(
        {
            "problem.yaml": NEW + "constants: {k: 40}",
            "data/secret/1.yaml": "args: [7]",
            "data/secret/1.files/n": "3",
            "include/python3/helper.py": "K = {{k}}",
            "mine.py": source,
        }
    )
    assert lpjudge.verdicts(folder, folder / "mine.py") == {"sample/1": "RE", "secret/1": "AC"}


def test_constants_reach_validators_submissions_and_groups(verified):
    report = verified(
        {
            "problem.yaml": NEW + "constants: {eps: 0.5, top: {value: 30, tex: 3e1}}",
            "data/test_group.yaml": "output_validator_args: [float_tolerance, {{eps}}]",
            "input_validators/top.py": "exit(42 * (int(input().split()[1]) <= {{top.value}}))",
            "submissions/accepted/off.py": ADDS.replace("print(", "print({{top.tex}} / 99 + "),
        }
    )
    assert (report["status"], report["faults"], report["notes"]) == ("ok", [], [])


@pytest.mark.parametrize(
    "files",
    [
        {
            "problem.yaml": "validation: custom\nvalidator_flags: a\nlimits: {time_limit: 1}",
            "data/testdata.yaml": "output_validator_flags: b",
            "output_validators/mine/check.py": VALIDATOR,
        },
        {"data/sample/1.yaml": "output_validator_args: [a, b]", "output_validator/v.py": VALIDATOR},
        {
            "data/sample/test_group.yaml": "output_validator_args: [a, b]",
            "output_validator/check.txt": VALIDATOR,
            "output_validator/build": BUILD.replace("\n", "\r\n"),
        },
    ],
)
def test_a_custom_output_validator(lpjudge, package, files):
    folder = package(files | {"mine.py": "print('03')"})
    sample, secret = lpjudge("test", folder, folder / "mine.py", "--json").json["cases"]
    assert (sample["verdict"], sample["message"], secret["verdict"]) == ("AC", "1 2 a b", "WA")


@pytest.mark.parametrize("validator", ["pass", "1 / 0"])
def test_a_validator_that_gives_no_verdict(lpjudge, package, validator):
    assert lpjudge.first_case(package({"output_validator/v.py": validator}))["verdict"] == "JE"


@pytest.mark.parametrize(
    ("files", "fault"),
    [
        ({"data/secret/1.in": "20 30 0\n"}, "secret/1.in: two.py rejects it"),
        ({"input_validators/zero.py": "pass"}, "exited with 0"),
        ({"data/secret/2.in": "1 1\n"}, "2.in has no .ans file"),
        ({"data/invalid_input/1.in": "1 1\n"}, "no input validator rejects it"),
        ({f"data/invalid_output/1.{k}": "1 1" for k in ("in", "ans", "out")}, "gets AC"),
        ({"data/sample/1.out": "4"}, "gets WA"),
        (
            {
                "data/secret/test_group.yaml": "input_validator_args: {argued: [no]}",
                "input_validators/argued.py": "import sys; exit(42 + (sys.argv[1:] == ['no']))",
            },
            "secret/1.in: argued.py rejects it",
        ),
    ],
)
def test_faults_in_the_data(verified, files, fault):
    report = verified(files)
    assert (report["status"], fault in report["faults"][0]) == ("broken", True)


@pytest.mark.parametrize(
    ("metadata", "unexpected"),
    [("limits: {time_limit: 0.5}", []), (NEW, ["run_time_error/also_wrong.py"])],
)
def test_each_folder_has_the_rules_of_its_version(verified, metadata, unexpected):
    wrong_then_crashes = ON_SECRET.format("1 / 0").replace("a + b", "0")
    submissions = {
        "wrong_answer/wrong.py": "print(0)",
        "wrong_answer/also_crashes.py": wrong_then_crashes,
        "run_time_error/also_wrong.py": wrong_then_crashes,
        "run_time_error/greedy.py": "[0] * 10**15",
        "rejected/right.py": ADDS,
        "brute_force/slow.py": ON_SECRET.format("any(iter(int, 1))"),
        "accepted/folder/__main__.py": "import add",
        "accepted/folder/add.py": ADDS,
    }
    report = verified(
        {"problem.yaml": metadata} | {f"submissions/{k}": v for k, v in submissions.items()}
    )
    assert surprises(report) == sorted(
        [*unexpected, "rejected/right.py", "wrong_answer/also_crashes.py"]
    )


def test_submissions_yaml(verified):
    rules = """
        "*/{early,late}.py":
          sample: {permitted: [AC]}
        wrong_answer/{late,other}.*:
          message: "expected '50'"
        wrong_answer/other.py:
          secret/*: {required: [TLE]}
        accepted/plain.txt: {language: python3}
    """
    late = ON_SECRET.format("a = 0")
    files = {"submissions.yaml": rules, "accepted/plain.txt": ADDS, "wrong_answer/early.py": ""}
    files |= {"wrong_answer/late.py": late, "wrong_answer/other.py": late}
    report = verified({f"submissions/{name}": text for name, text in files.items()})
    assert (surprises(report), report["skipped"]) == (
        ["wrong_answer/early.py", "wrong_answer/other.py"],
        [],
    )


def test_a_rule_that_matches_nothing_is_named(verified):
    rules = "add.py: {permitted: [WA]}\naccepted/*:\n  secrets: {permitted: [WA]}\nrejected: {}"
    notes = verified({"submissions/submissions.yaml": rules})["notes"]
    assert [note.partition(": ")[2] for note in notes] == [
        "add.py matches no submission.",
        "secrets matches no case.",
    ]


def test_names_that_start_with_a_dash_are_ignored_and_underscores_are_not(verified):
    ignored = ("submissions/accepted/-old.py", "input_validators/-old.py", "data/-old/1.in")
    files = dict.fromkeys((*ignored, "submissions/accepted/Thumbs.db"), "")
    files |= {"data/secret/__2.in": "1 1\n", "data/secret/__2.ans": "2\n"}
    files |= {f"output_validator/{name}.py": "" for name in ("__init__", "parts/unused")}
    report = verified(files | {"output_validator/__main__.py": VALIDATOR})
    assert (report["status"], report["notes"], report["skipped"]) == ("ok", [], [])
    [solution] = report["solutions"]
    assert [case["name"] for case in solution["cases"]] == ["sample/1", "secret/1", "secret/__2"]


def test_an_older_package_of_domjudge(verified):
    files = {"problem.yaml": "", "data/secret/1.ans": None, "data/secret/1.out": "50\n"}
    report = verified(files | {"domjudge-problem.ini": "timelimit='2'\nspecial_compare='float'"})
    assert (report["status"], report["time_limit"]) == ("ok", 2)
    assert "names a script" in report["notes"][0]


def test_what_is_left_out_is_named(lpjudge, package):
    folder = package(
        {
            "problem.yaml": NEW + "licence: cc0",
            "input_validators/check.ctd": "",
            "static_validator/lint.py": "",
            "submissions/accepted/add.kt": "",
        }
    )
    outcome = lpjudge("verify", folder)
    assert outcome.status == 0
    for part in (
        "Did you mean license?",
        "Checktestdata",
        "static_validator",
    ):
        assert part in outcome.out
    assert "Skipped 1 solution" in outcome.out
    assert "Did you mean license?" in lpjudge("test", folder).err


@pytest.mark.parametrize(
    ("metadata", "message"),
    [
        (NEW + "type: [submit-answer]", "submit-answer problems are not supported"),
        (NEW + "type: submit-answer", "submit-answer problems are not supported"),
        (NEW + "type: interactive", "the output validator is missing"),
        ("problem_format_version: 2099-01", "problem_format_version must be"),
        ("limits: {memory: lots}", "limits.memory must be a number"),
        ("limits: [1]", "limits must be a map"),
        ("name: a\n b: c", "problem.yaml, line 2: not valid YAML"),
        ("validator_flags: float_tolerence 1", "has no flag float_tolerence"),
    ],
)
def test_a_broken_or_unsupported_package_is_refused(lpjudge, package, metadata, message):
    assert message in lpjudge.refuses("test", package({"problem.yaml": metadata}))


@pytest.mark.parametrize("rule", ["languages: [cpp]", "limits: {time_limit: 1, code: 0.01}"])
def test_a_solution_that_the_package_does_not_allow(lpjudge, package, rule):
    folder = package({"problem.yaml": rule, ".timelimit": "1"})
    report = lpjudge("test", folder, "--json").json
    assert (report["verdict"], "add.py: " in report["message"]) == ("CE", True)


def test_the_flags_may_stand_where_code_jam_has_them(lpjudge, package):
    metadata = "output_validator_flags: float_tolerance 1e-6\nlimits: {time_limit: 1}"
    folder = package({"problem.yaml": metadata, "mine.py": "print(3.0000001)"})
    outcome = lpjudge("test", folder, folder / "mine.py", "--case", "sample/1")
    assert (outcome.status, outcome.err) == (0, "")


def test_a_doubtful_tolerance_gets_a_warning(verified):
    files = {"data/test_group.yaml": "output_validator_args: [float_tolerance, 1e6]"}
    warnings = verified(files | {"submissions/accepted/zero.py": "print(0)"})["warnings"]
    assert [warning.split()[:3] for warning in warnings] == [
        ["the", "tolerance", "1e+06"],
        ["accepted/zero.py:", "on", "sample/1,"],
    ]


def test_a_checker_may_replace_one_in_python(lpjudge, package):
    folder = package({"output_validator/v.py": VALIDATOR, "mine": "#!/bin/sh\nexit 1"})
    assert lpjudge.first_case(folder, "--checker", folder / "mine")["verdict"] == "WA"


def test_a_package_of_hydro_is_not_taken_for_one(lpjudge, tmp_path):
    write_files(tmp_path / "sum", {"problem.yaml": "pid: P1000", "testdata/1.in": "1 2"})
    assert "testdata holds no cases" in lpjudge.refuses("test", "sum")


def test_fail_fast_stops_only_where_the_conclusion_is_certain(lpjudge, package):
    wrong_then_crashes = "#!/bin/sh\nread a b; [ $a = 1 ]"
    folders = ("run_time_error", "wrong_answer", "rejected", "brute_force")
    files = {f"submissions/{folder}/late": wrong_then_crashes for folder in folders}
    files |= {"problem.yaml": "limits: {time_limit: 1}", "submissions/accepted/add.py": None}
    files |= {"data/secret/2.in": "1 1\n", "data/secret/2.ans": "2\n"}

    def conclusions(*flags):
        [report] = lpjudge("verify", package(files), "--json", *flags).json["problems"]
        counts = [len(solution["cases"]) for solution in report["solutions"]]
        return report["status"], surprises(report), counts

    unexpected = ["brute_force/late", "wrong_answer/late"]
    assert conclusions() == ("failed", unexpected, [3, 3, 3, 3])
    assert conclusions("--fail-fast") == ("failed", unexpected, [1, 2, 2, 1])

    files["problem.yaml"] += "\nvalidation: custom"
    files["output_validators/v/run"] = '#!/bin/sh\n[ "$(cat "$2")" = 2 ] || exit 43'
    assert conclusions()[0] == conclusions("--fail-fast")[0] == "broken"
