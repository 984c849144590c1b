from argparse import Namespace

from judge.cli import status
from judge.cli.screen import print_source
from judge.running.bundle import bundle_solution


def run(arguments: Namespace) -> int:
    print_source(bundle_solution(arguments.file).text)
    return status.AS_EXPECTED
