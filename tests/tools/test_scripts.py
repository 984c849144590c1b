import subprocess

from judge import __version__
from judge.locations import IMPORT_ROOT


def test_lpjudge_works_from_any_folder_and_through_a_link(tmp_path):
    (tmp_path / "judge.py").write_text("raise SystemExit('the wrong judge')")
    (tmp_path / "link").symlink_to(IMPORT_ROOT / "tools" / "lpjudge")
    shown = subprocess.check_output(["./link", "--version"], cwd=tmp_path, text=True)
    assert shown == f"lpjudge {__version__}\n"
