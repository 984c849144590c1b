import sys
from argparse import Namespace
from collections import Counter

from judge.cli import status
from judge.cli.options import working_on
from judge.cli.screen import Screen, counted, show_leftovers, show_notes
from judge.errors import UserError
from judge.packages.loading import find_problems, load_problem
from judge.packages.translations import nearest_tag
from judge.pasting.templates import find_call
from judge.site.documents import document
from judge.site.markdown import markdown_files
from judge.site.pages import site_files
from judge.writing import write_tree


def run(arguments: Namespace) -> int:
    notebook = [find_call(name) for name in arguments.notebook]
    paths, notes, fence = find_problems(arguments.problems, arguments.within)
    problems = [load_problem(path, fence) for path in paths]
    if any(problem.authored for problem in problems):
        notes += [
            f"{p.name} is in another format, and is left out." for p in problems if not p.authored
        ]
        problems = [problem for problem in problems if problem.authored]
    show_notes(Screen(sys.stderr), notes)
    [(name, count)] = Counter(problem.name.casefold() for problem in problems).most_common(1)
    if count > 1:
        raise UserError(f"two problems are named {name}, and would have the same page")
    documents = []
    for problem in problems:
        with working_on(problem.name, arguments) as options:
            documents.append(document(problem, options, arguments.lang))
    lacking = [
        d.problem.name for d in documents if not nearest_tag(arguments.lang, [d.statement.language])
    ]
    if lacking:
        note = f"These have no statement in {arguments.lang}: {', '.join(lacking)}."
        show_notes(Screen(sys.stderr), [note])
    if arguments.format == "html":
        files = site_files(documents, notebook, arguments.team, arguments.lang)
        start = arguments.output / "index.html"
    else:
        files = {name: data for each in documents for name, data in markdown_files(each).items()}
        start = arguments.output / (next(iter(files)) if len(documents) == 1 else "")
    rewritten = {name.partition("/")[0] for name in files}
    left = [n for n in write_tree(arguments.output, files) if n.partition("/")[0] in rewritten]
    show_leftovers(Screen(sys.stderr), [arguments.output / name for name in left])
    Screen(sys.stdout).line(f"Rendered {counted(len(documents), 'problem')}: {start}")
    return status.AS_EXPECTED
