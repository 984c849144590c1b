"""Time whole commands on a folder of tiny cases and a compiled a+b."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from random import Random

from tools.bench.comparisons import Measurement, Unavailable, installed

_ADD = """
#include <stdio.h>
int main() {
    long a, b, lines = 1;
    scanf("%ld %ld %ld", &a, &b, &lines);
    while (lines--) printf("%ld\\n", a + b);
}
"""
# It reports its own peak, which a parent could not tell from that of the compiler or the solution.
_REPORTING_JUDGE = """
import sys
from judge.cli.main import main
status = main()
print(open("/proc/self/status").read().partition("VmHWM:")[2].split()[0], file=sys.stderr)
sys.exit(status)
"""


@dataclass(frozen=True)
class Command:
    """`lines` is the length of each output, of ten bytes a line."""

    judge: str
    flags: tuple[str, ...] = ()
    cases: int = 200
    lines: int = 1
    in_bytes: bool = False

    def __call__(self, seed: int) -> Measurement:
        with self._folder(seed) as folder:
            environment = os.environ | {"LPJUDGE_CACHE": str(folder / "cache")}
            command, began = self._words(), time.perf_counter()
            done = subprocess.run(command, cwd=folder, env=environment, capture_output=True)
            seconds = time.perf_counter() - began
        if done.returncode or b"unconfined" in done.stderr:
            raise Unavailable(f"{self.judge} said {done.stderr.decode()[-200:].strip()}")
        return Measurement(int(done.stderr) * 1024 if self.in_bytes else seconds, self.cases)

    def _words(self) -> list[str]:
        if self.judge == "oj":
            return [installed("oj"), "test", "--command", "./add"]
        start = ["-c", _REPORTING_JUDGE] if self.in_bytes else ["-m", "judge"]
        return [sys.executable, "-I", *start, "test", ".", "add", "-j", "1", *self.flags]

    @contextmanager
    def _folder(self, seed: int) -> Iterator[Path]:
        rng = Random(seed)
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            compiler = [installed("gcc"), "-O2", "-o", "add", "-x", "c", "-"]
            subprocess.run(compiler, input=_ADD.encode(), cwd=folder, check=True)
            (folder / "test").mkdir()
            for case in range(self.cases):
                a, b = (rng.randrange(10**8, 4 * 10**8) for _ in range(2))
                (folder / f"test/{case}.in").write_text(f"{a} {b} {self.lines}\n")
                (folder / f"test/{case}.out").write_text(f"{a + b}\n" * self.lines)
            yield folder
