from argparse import Namespace

from judge.cli import status
from judge.cli.screen import print_source
from judge.running.bundle import join_templates
from judge.running.templates import find_template


def run(arguments: Namespace) -> int:
    print_source(join_templates(map(find_template, arguments.names)).text)
    return status.AS_EXPECTED
