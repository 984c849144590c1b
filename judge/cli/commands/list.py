import sys
from argparse import Namespace

from judge.cli import status
from judge.cli.screen import Screen
from judge.packages.loading import built_in_folders, load_problem
from judge.running.templates import all_templates


def run(arguments: Namespace) -> int:
    screen = Screen(sys.stdout)
    templates = [(t.name, t.path.parent.name, t.summary) for t in all_templates()]
    screen.table(("template", "folder", "solves"), templates)
    screen.line()
    problems = [
        (p.name, p.title, ", ".join(p.topics)) for p in map(load_problem, built_in_folders())
    ]
    screen.table(("problem", "title", "topics"), problems)
    return status.AS_EXPECTED
