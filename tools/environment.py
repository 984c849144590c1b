"""Make .venv and install the named files of requirements/ into it."""

import fcntl
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / "bin" / "python"


def create() -> None:
    print(f"Making a virtual environment in {VENV}", flush=True)
    if subprocess.call([sys.executable, "-I", "-m", "venv", "--clear", VENV]):
        sys.exit("Could not make it. On Debian and Ubuntu, install python3-venv first.")
    [packages] = VENV.glob("lib/*/site-packages")
    # A relative path keeps working when the checkout is moved.
    (packages / "lpjudge.pth").write_text(os.path.relpath(ROOT, packages) + "\n")


def install(group: str) -> None:
    pins, installed = ROOT / "requirements" / f"{group}.txt", VENV / f"{group}.txt"
    if installed.exists() and installed.read_bytes() == pins.read_bytes():
        return
    print(f"Installing requirements/{pins.name}", flush=True)
    pip = [str(PYTHON), "-I", "-m", "pip", "--disable-pip-version-check", "--quiet"]
    if subprocess.call([*pip, "install", "--no-deps", "--requirement", pins]):
        sys.exit("The installation failed, see above. The next run will try again.")
    shutil.copyfile(pins, installed)  # Last, so that an interrupted installation is redone.


def main(groups: list[str]) -> None:
    with (ROOT / ".venv.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (PYTHON.exists() and any(VENV.glob("lib/*/site-packages/lpjudge.pth"))):
            create()
        for group in groups:
            install(group)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except OSError as error:
        sys.exit(f"Could not set up {VENV}: {error}")
    except KeyboardInterrupt:
        sys.exit("Interrupted. The next run will carry on.")
