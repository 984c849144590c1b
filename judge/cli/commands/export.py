import re
import sys
from argparse import Namespace

from judge.cli import status
from judge.cli.options import working_on
from judge.cli.screen import Screen, counted, show_notes
from judge.packages.export import Files, kattis_files
from judge.packages.loading import find_problem
from judge.site.documents import document
from judge.writing import write_tree


def run(arguments: Namespace) -> int:
    problem = find_problem(arguments.problem, arguments.within)
    folder, screen = arguments.output, Screen(sys.stdout)
    with working_on(problem.name, arguments) as options:
        shown, cases = document(problem, options), problem.cases(options)
        if problem.groups:
            problem.groups(cases, options)  # It refuses subtasks that do not fit the cases.
    texts: Files = {}
    for start, prose in (
        ("statement/problem", shown.statement),
        ("solution/solution", shown.editorial),
    ):
        if prose:
            texts[f"{start}.en.md"] = prose.markdown.encode()
            texts |= {f"{start.partition('/')[0]}/{n}": data for n, data in prose.pictures.items()}
    files = kattis_files(problem, shown.authored, cases, texts, arguments.format_version)
    write_tree(folder, files, replace_all=True)
    screen.line(f"Wrote {counted(len(cases), 'case')} to {folder}, as {arguments.format_version}")
    if not re.fullmatch("[a-z0-9]+", folder.resolve().name):
        show_notes(screen, ["The format wants a folder name of only a to z and 0 to 9."])
    return status.AS_EXPECTED
