import sys
from argparse import Namespace

from judge.cli import status
from judge.cli.options import working_on
from judge.cli.screen import Screen, print_source, show_notes
from judge.errors import UserError
from judge.packages.loading import find_problem
from judge.packages.translations import nearest_tag
from judge.site.documents import document
from judge.site.markdown import editorial_text, statement_text


def run(arguments: Namespace) -> int:
    problem = find_problem(arguments.problem, arguments.within)
    with working_on(problem.name, arguments) as options:
        shown = document(problem, options, arguments.lang)
    text = shown.editorial if arguments.editorial else shown.statement
    if text and not nearest_tag(arguments.lang, [text.language]):
        show_notes(Screen(sys.stderr), [f"{problem.name} has no such text in {arguments.lang}."])
    if not arguments.editorial:
        print_source(statement_text(shown))
    elif shown.editorial:
        print_source(editorial_text(shown, shown.editorial))
    else:
        raise UserError(f"{problem.name} has no editorial")
    return status.AS_EXPECTED
