import os
import shutil

import pytest
from hypothesis import settings

from tests.support.command import Command
from tests.support.folders import write_problem

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def shared_cache(tmp_path_factory):
    """One cache for all workers, so that each problem's tests are made once."""
    base = tmp_path_factory.getbasetemp()
    root = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LPJUDGE_CACHE", str(root / "cache"))
        patch.delenv("LPJUDGE_COMMAND", raising=False)
        yield


@pytest.fixture
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("LPJUDGE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture(scope="session")
def installed():
    """Finds a program. Without it a test is skipped, except in CI, where it fails."""

    def find(name):
        if path := shutil.which(name):
            return path
        return (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")

    return find


@pytest.fixture
def pypy(installed):
    return installed("pypy3")


@pytest.fixture
def lpjudge(tmp_path):
    return Command(tmp_path)


@pytest.fixture
def sums(tmp_path):
    """A small problem: print the sum of two numbers."""
    return write_problem(tmp_path / "sums")
