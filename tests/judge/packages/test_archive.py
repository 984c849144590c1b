import stat
import zipfile

import pytest

from judge.errors import UserError
from judge.packages import archive
from tests.support.folders import ADDS, KATTIS, PLAIN, write


def zipped(path, files, links=None):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as opened:
        for name, destination in (links or {}).items():
            member = zipfile.ZipInfo(name)
            member.external_attr = stat.S_IFLNK << 16
            opened.writestr(member, destination)
        for name, content in files.items():
            opened.writestr(name, content)
    return path


@pytest.mark.parametrize("prefix", ["", "sums/", "sums\\"])
def test_a_package_with_or_without_a_folder_around_it(lpjudge, tmp_path, prefix):
    files = {prefix + name: text for name, text in KATTIS.items()} | {"__MACOSX/._x": ""}
    links = {f"{prefix}data/secret/2.{kind}": f"../sample/1.{kind}" for kind in ("in", "ans")}
    outcome = lpjudge("verify", zipped(tmp_path / "sums.ZIP", files, links))
    assert (outcome.status, outcome.out.partition(",")[0]) == (0, "sums: 3 cases")


def test_plain_cases(lpjudge, tmp_path):
    mine = write(tmp_path / "mine.py", ADDS)
    assert lpjudge.verdicts(zipped(tmp_path / "samples.zip", PLAIN), mine) == {"1": "AC"}


def test_a_set_of_folders_and_zips(lpjudge, tmp_path):
    files = {f"day/a/{name}": text for name, text in KATTIS.items()} | {"day/talk/slides.txt": ""}
    zipped(tmp_path / "set.zip", files | {"day/b.zip": zipped(tmp_path / "b", PLAIN).read_bytes()})
    report = lpjudge("verify", "set.zip", "--json").json
    assert [(p["path"], p["status"]) for p in report["problems"]] == [
        ("set.zip/a", "ok"),
        ("set.zip/b.zip", "ok"),
    ]
    assert [note.partition(":")[0] for note in report["notes"]] == ["set.zip/talk is left out"]
    assert "such as set.zip/a." in lpjudge.refuses("test", "set.zip")
    assert lpjudge.verdicts("set.zip/b.zip", write(tmp_path / "mine.py", ADDS)) == {"1": "AC"}


def test_names_in_utf_8_that_are_not_marked_so(tmp_path):
    path = zipped(tmp_path / "names.zip", {"XX.in": "", "YY.in": ""})
    path.write_bytes(path.read_bytes().replace(b"XX", "é".encode()).replace(b"YY", b"\x81b"))
    assert {file.name for file in archive.unpacked(path).iterdir()} == {"é.in", "üb.in"}


def test_nothing_is_written_or_linked_outside(tmp_path, own_cache):
    victim = tmp_path / "victim"
    victim.mkdir()
    for files, links in [
        ({"../../../../victim/new": "x"}, {}),
        ({"..\\..\\..\\..\\victim\\new": "x"}, {}),
        ({f"{victim}/new": "x"}, {}),
        ({"door/new": "x"}, {"door": str(victim)}),
        ({}, {"door": str(victim), "door/new": "x"}),
        ({}, {"1.in": str(victim)}),
        ({}, {".hidden/1.in": str(victim), "test": ".hidden"}),
    ]:
        with pytest.raises(UserError, match=r"bad.zip: .*(leads out|two different things)"):
            archive.unpacked(zipped(tmp_path / "bad.zip", files, links))
    assert [*victim.iterdir(), *own_cache.glob("archives/*/")] == []


def test_the_size_is_bounded_also_if_the_archive_lies(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "MAX_UNPACKED_MIB", 1)
    path = zipped(tmp_path / "big.zip", {"1.in": bytes(2**21)})
    with pytest.raises(UserError, match="more than 1 MiB"):
        archive.unpacked(path)
    path.write_bytes(path.read_bytes().replace((2**21).to_bytes(4, "little"), b"\1\0\0\0"))
    with pytest.raises(UserError, match="cannot be unpacked"):
        archive.unpacked(path)


def test_a_file_that_is_no_zip(lpjudge, tmp_path):
    assert "cannot be unpacked" in lpjudge.refuses("verify", write(tmp_path / "page.zip", "<html>"))
