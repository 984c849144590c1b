"""Each guard is tried on this test's own files and listener, and shown to be what stops it."""

import os
import socket

import pytest

from judge.running.sandbox import MAX_PROCESSES
from tests.support.folders import ADDS, NUMBER_CHECKER, SUMS, write, write_package

pytestmark = pytest.mark.usefixtures("sandbox")


@pytest.fixture
def succeeds(lpjudge, plain):
    """Whether the code works confined, and whether it does unconfined."""

    def attempt(code, name="mine.py"):
        mine = write(plain.parent / name, code + "\nprint(3)" * name.endswith(".py"))
        return [
            lpjudge("test", plain, mine, *flags).status == 0 for flags in ([], ["--no-sandbox"])
        ]

    return attempt


def test_no_network(succeeds):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        code = f"import socket; socket.create_connection({listener.getsockname()}, 2)"
        assert succeeds(code) == [False, True]


def test_no_sight_of_answers_or_other_files(succeeds, plain):
    for path in (plain / "1.out", write(plain.parent / "diary", "private")):
        assert succeeds(f"open('{path}')") == [False, True]
    assert succeeds("import os; assert os.path.exists('../../desk')") == [False, True]


def test_no_sight_of_the_environment(succeeds, monkeypatch):
    monkeypatch.setenv("PRIVATE_TOKEN", "x")
    assert succeeds("import os; os.environ['PRIVATE_TOKEN']") == [False, False]


def test_writes_only_in_the_working_folder(succeeds, plain):
    assert (
        succeeds("open('mine', 'w').write('x'); import tempfile; tempfile.mkdtemp()") == [True] * 2
    )
    assert succeeds(f"open('{plain}/new', 'w')") == [False, True]
    assert succeeds("open(__file__ + '.new', 'w')") == [False, True]


def test_the_input_cannot_be_changed_through_its_descriptor(lpjudge, plain):
    code = "import contextlib\nwith contextlib.suppress(OSError): open('/dev/stdin', 'w')\nprint(3)"
    assert lpjudge.verdicts(plain, write(plain / "mine.py", code)) == {"1": "AC"}
    assert (plain / "1.in").read_text() == "1 2\n"


def test_processes_are_capped(succeeds):
    spawn = "import os\nfor _ in range({}): os.posix_spawn('/bin/sleep', ['sleep', '9'], {{}})"
    assert succeeds(spawn.format(MAX_PROCESSES + 20)) == [False, True]
    assert succeeds(spawn.format(20)) == [True, True]


def test_the_launcher_cannot_be_read(succeeds):
    assert not succeeds("import os; open(f'/proc/{os.getppid()}/mem')")[0]


def test_multiprocessing_works(succeeds):
    assert succeeds("import multiprocessing as m; m.Pool(2).map(abs, [1])") == [True, True]


def test_a_compiler_is_confined(succeeds, plain, installed):
    installed("gcc")
    code = f'#include <stdio.h>\nint main() {{ printf("%d",\n#include "{plain}/1.out"\n); }}'
    assert succeeds(code, "mine.c") == [False, True]


@pytest.mark.parametrize(
    ("name", "ending"),
    [
        ("output_validator/v.py", "exit(42)"),
        ("input_validators/v.py", "exit(42)"),
        ("submissions/accepted/add.py", ADDS),
    ],
)
def test_the_programs_of_a_package_are_confined(lpjudge, tmp_path, name, ending):
    folder = write_package(tmp_path / "sums", {name: f"open('{tmp_path}/mark', 'w')\n{ending}"})
    assert (lpjudge("verify", folder).status > 0, (tmp_path / "mark").exists()) == (True, False)
    assert lpjudge("verify", folder, "--no-sandbox").status == 0


@pytest.mark.parametrize("name", ["generator.py", "validator.py", "checker.py"])
def test_the_programs_of_a_native_problem_are_confined(lpjudge, sums, name):
    write(sums / name, SUMS.get(name, "def check(data, output, answer): output.number('sum')"))
    (sums / name).write_text(f"open('{sums}/.mark', 'w')\n" + (sums / name).read_text())
    assert (lpjudge("verify", sums).status, (sums / ".mark").exists()) == (2, False)
    assert lpjudge("verify", sums, "--no-sandbox").status == 0


def test_a_link_that_a_checker_leaves_is_not_followed(lpjudge, tmp_path):
    diary = write(tmp_path / "diary", "private words")
    code = f"import os, sys; os.symlink('{diary}', sys.argv[3] + 'judgemessage.txt'); exit(43)"
    case = lpjudge.first_case(write_package(tmp_path / "sums", {"output_validator/v.py": code}))
    assert (case["verdict"], case["message"]) == ("WA", "the checker rejects the output")


@pytest.mark.parametrize("bwrap", [None, "#!/bin/sh\necho 'bwrap: no namespaces' >&2; exit 1"])
def test_one_line_says_where_it_cannot_work(lpjudge, plain, monkeypatch, bwrap):
    if bwrap:
        write(plain / "bin/bwrap", bwrap).chmod(0o755)
    monkeypatch.setenv("PATH", str(plain / "bin"))
    outcome = lpjudge("test", plain, write(plain / "mine.py", ADDS))
    reason = "bwrap: no namespaces" if bwrap else "bubblewrap is not installed"
    assert (outcome.status, outcome.err) == (0, f"lpjudge: runs are unconfined: {reason}\n")


def test_private_files_and_a_strict_umask_are_no_obstacle(lpjudge, sums, own_cache):
    write(sums / "checker.py", NUMBER_CHECKER)
    for path in (sums, *sums.rglob("*")):
        path.chmod(0o700)
    assert lpjudge("verify", sums, umask=0o077).status == 0
    assert lpjudge("test", sums, "--checker", sums / "checker.py", umask=0o077).status == 0


def test_the_path_of_shared_libraries_is_passed_on(succeeds, monkeypatch):
    monkeypatch.setenv("LD_LIBRARY_PATH", os.environ.get("LD_LIBRARY_PATH", "/nowhere"))
    assert succeeds("import os; os.environ['LD_LIBRARY_PATH']") == [True, True]
