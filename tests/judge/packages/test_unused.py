"""What could change a verdict, and is not used, gets a note."""

import pytest

from judge.packages import unused
from judge.packages.loading import built_in_folders, load_problem
from tests.support.folders import ADDS, PLAIN, write, write_files, write_package, write_problem

KINDS = {
    "plain": lambda folder: write_files(folder, PLAIN),
    "kattis": write_package,
    "native": write_problem,
}


def notes(folder, names=""):
    write_files(folder, dict.fromkeys(names.split(), ""))
    return " ".join(note.text for note in load_problem(folder).notes)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("names", "named"),
    [
        ("negative.input negative.output", "negative.input, negative.output"),
        ("hidden/large/1.in hidden/large/1.ans", "hidden/large holds 1.ans, 1.in"),
        ("a/b/c/d/e/2.in", "a/b/c/d/e holds"),
        ("big_in.txt big_out.txt", "big_in.txt"),
        ("in2.txt out2.txt", "in2.txt"),
        ("sum.in.x2 sum.out.x2", "sum.in.x2"),
        ("2.dat 2.sol", "2.dat"),
        ("2.txt 2.expected", "2.expected"),
        ("inputs/big.txt outputs/big.txt", "inputs holds"),
        ("7.ans", "7.ans"),
        ("tests/02", "tests holds 02"),
        ("more.zip", "more.zip is not opened"),
        ("spj.cpp", "spj.cpp is used only if"),
        ("Checker.java", "Checker.java"),
        ("files/check.cpp", "check.cpp"),
        ("prog/sumchk.cpp", "sumchk.cpp"),
        ("interactor.cpp", "interactor.cpp looks like"),
        ("init.yml", "init.yml is a manifest of DMOJ"),
        ("Problem.XML", "Problem.XML is a manifest of Polygon"),
        ("problem.conf", "problem.conf"),
    ],
)
def test_it_is_named(tmp_path, kind, names, named):
    assert named in notes(KINDS[kind](tmp_path), names)


@pytest.mark.parametrize("kind", KINDS)
def test_what_lies_about_in_a_working_folder_is_not(tmp_path, kind):
    names = "main.cpp main.o main a.out input.txt output.txt notes/2.txt .cph/1.in 2.in~ 2024"
    names += " README.md fig1.png fig1.svg sol1.py sol1.cpp sol1 checklist.py"
    assert notes(KINDS[kind](tmp_path), names) == ""


def test_no_built_in_problem_has_a_note():
    assert "".join(map(notes, built_in_folders())) == ""


def test_in_a_package_of_kattis(tmp_path):
    assert notes(write_package(tmp_path), "generators/manual/1.in attachments/1.in") == ""
    assert "data holds 2.ans, 2.in" in notes(tmp_path, "data/2.in data/2.ans")
    assert "secret holds 3.ans" in notes(tmp_path, "data/secret/3.ans")
    assert "old.py is not used" in notes(tmp_path, "output_validator/v.py output_validators/old.py")


def test_what_a_generator_reads_is_used(sums):
    generator = (sums / "generator.py").read_text()
    write(sums / "generator.py", f"{generator}import check\nfolder = here / 'stored'\n")
    assert notes(sums, "stored/1.in check.py") == ""


def test_a_search_that_is_cut_short_says_so(plain, monkeypatch):
    monkeypatch.setattr(unused, "SEARCHED_ENTRIES", 2)
    assert "may hold more cases" in notes(plain, "a b c")


@pytest.mark.parametrize(
    ("flags", "left"),
    [
        ("", "more check.cpp init.yml problem.xml"),
        ("--case 1", "check.cpp init.yml problem.xml"),
        ("--tests other --tolerance 1e-6", "check.cpp problem.xml other"),
        ("--checker yes --time-limit 1", "more problem.xml"),
        ("--checker yes --time-limit 1 --memory-limit 99", "more"),
    ],
)
def test_the_users_options_cover_notes(lpjudge, plain, tmp_path, flags, left):
    manifests = {"problem.xml": "<time-limit/><memory-limit/><checker/>", "init.yml": "floats"}
    write_files(plain, manifests | {"check.cpp": "", "more/2.in": "", "judge.py": ADDS})
    write_files(tmp_path, {"yes": "#!/bin/sh", "other/2.input": ""})
    write_files(tmp_path / "other", PLAIN)
    outcome = lpjudge("test", plain, plain / "judge.py", *flags.split())
    named = [line.split()[1].rpartition("/")[2] for line in outcome.err.splitlines()]
    assert (outcome.status, named) == (0, left.split())


def test_no_option_covers_an_interactor(lpjudge, plain):
    write(plain / "init.yml", "interactive: {files: talk.cpp}")
    assert "init.yml" in lpjudge("verify", plain, "--time-limit", 1, "--memory-limit", 99).out
