import re
import sys
from argparse import Namespace

from judge.cli import status
from judge.cli.options import working_on
from judge.cli.screen import Screen, counted, show_notes
from judge.packages.export import Files, kattis_files
from judge.packages.loading import find_problem
from judge.site.documents import Document, document, languages_of
from judge.writing import write_tree


def run(arguments: Namespace) -> int:
    problem = find_problem(arguments.problem, arguments.within)
    folder, screen = arguments.output, Screen(sys.stdout)
    with working_on(problem.name, arguments) as options:
        first, cases = document(problem, options), problem.cases(options)
        authored = first.authored
        languages = languages_of(authored) | languages_of(authored, "editorial")
        others = [tag for tag in languages if tag != first.statement.language]
        documents = [first, *(document(problem, options, tag) for tag in others)]
        if problem.groups:
            problem.groups(cases, options)  # It refuses subtasks that do not fit the cases.
    titles = {shown.statement.language: shown.title for shown in documents}
    texts = _texts(documents)
    files = kattis_files(problem, authored, cases, texts, titles, arguments.format_version)
    write_tree(folder, files, replace_all=True)
    screen.line(f"Wrote {counted(len(cases), 'case')} to {folder}, as {arguments.format_version}")
    if not re.fullmatch("[a-z0-9]+", folder.resolve().name):
        show_notes(screen, ["The format wants a folder name of only a to z and 0 to 9."])
    return status.AS_EXPECTED


def _texts(documents: list[Document]) -> Files:
    files: Files = {}
    for shown in documents:
        for folder, stem, prose in (
            ("statement", "problem", shown.statement),
            ("solution", "solution", shown.editorial),
        ):
            if prose:
                files[f"{folder}/{stem}.{prose.language}.md"] = prose.markdown.encode()
                files |= {f"{folder}/{name}": data for name, data in prose.pictures.items()}
    return files
