"""Compare an output with the answer token by token, for problems that have no checker."""

from typing import BinaryIO

from judge.checking.outcomes import Rejected, quoted
from judge.checking.stream import BLOCK_SIZE, TokenStream


def compare(output_file: BinaryIO, answer_file: BinaryIO) -> None:
    """Raise Rejected at the first difference. The amount and kind of whitespace is ignored."""
    output, answer = TokenStream(output_file), TokenStream(answer_file)
    while True:
        found = output.peek(BLOCK_SIZE)
        expected = answer.peek(max(1, len(found)))
        if not found and not expected:
            return
        if not found:
            raise Rejected(f"the output ends where {quoted(expected[0])} should be")
        if expected and found[: len(expected)] == expected:
            output.skip(len(expected))
            answer.skip(len(expected))
            continue
        for token in found:
            output.skip(1)
            if (due := answer.next()) is None:
                reason = f"{quoted(token)} follows where it should end"
            elif token != due:
                reason = f"found {quoted(token)}, expected {quoted(due)}"
            else:
                continue
            raise Rejected(f"output line {output.line}: {reason}")
