"""Runs a validator or checker by the rules of a Kattis package, into which this file is copied.

validate VALIDATOR < INPUT
check CHECKER INPUT ANSWER FEEDBACK/ < OUTPUT
"""

import shutil
import sys
import tempfile
from pathlib import Path

from judge.authoring import roles

_STATUSES = {roles.PASSED: 42, roles.REJECTED: 43}


def main(role: str, script: str, *arguments: str) -> int:
    with tempfile.NamedTemporaryFile() as received:
        shutil.copyfileobj(sys.stdin.buffer, received)
        received.flush()
        if role == "validate":
            return _STATUSES.get(roles.main(role, script, received.name), 1)
        given, answer, feedback, *_ = arguments
        with Path(feedback, "judgemessage.txt").open("w", errors="replace") as sys.stderr:
            status = roles.main(role, script, given, received.name, answer)
        sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
        return _STATUSES.get(status, 1)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
